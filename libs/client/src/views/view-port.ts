import { Observable } from '../state/observable.js';
import type { Trait, View } from './view.js';

/** A place where views are shown. Each view is offered to the ports in turn, until one takes it. */
export interface ViewPort {
  /** `false` declines. A port that takes a view tells its model when it is `shown`. */
  offer(view: View): boolean;
}

/** Takes the views that have all of its traits, and lists them, oldest first, until they close. */
export class StackPort implements ViewPort {
  readonly views = new Observable<readonly View[]>([]);

  constructor(private readonly traits: readonly Trait[]) {}

  offer(view: View): boolean {
    if (!this.traits.every((trait) => view.has(trait))) return false;
    view.isOpen.subscribe(() => this.views.update((views) => views.filter((open) => open !== view)));
    this.views.update((views) => [...views, view]);
    view.model?.shown?.();
    return true;
  }
}
