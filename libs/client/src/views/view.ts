import type { Phrase } from '#core';
import { Observable } from '../state/observable.js';
import type { StartupInfo } from './startup-info.js';

/** What a port goes by: the shell is `main`, a dialog is `modal`, and a tab is `titled` and `iconed`. */
export type Trait = 'main' | 'modal' | 'titled' | 'iconed';

/** The state behind a view. It is told of the view's life, and may refuse its end. */
export interface ViewModel {
  initialized?(): void | Promise<void>;
  /** Each time the view comes to the front. */
  shown?(): void;
  /** `false` keeps the view open. */
  closing?(): boolean | Promise<boolean>;
  closed?(): void;
}

/** Says which view answers a kind of start-up info. A front end adds what to draw. */
export interface ViewDefinition<P = unknown, R = unknown> {
  readonly kind: string;
  readonly traits: readonly Trait[];
  /** Narrows it to some parameters, such as one container. */
  accepts?(params: P): boolean;
  title?(params: P): Phrase | undefined;
  model?(view: View<P, R>): ViewModel;
}

type Guard = () => boolean | Promise<boolean>;

/** One open view. */
export class View<P = unknown, R = unknown> {
  static #count = 0;
  readonly id = ++View.#count;
  readonly params: P;
  readonly title: Observable<Phrase | undefined>;
  readonly model: ViewModel | undefined;
  readonly isOpen = new Observable(true);
  /** Settles when the view closes: `undefined` if it was dismissed. */
  readonly result: Promise<R | undefined>;
  readonly #guards = new Set<Guard>();
  #answer: unknown;

  /** @internal */
  constructor(
    readonly definition: ViewDefinition<P, R>,
    readonly info: StartupInfo<P, R>,
  ) {
    this.params = info.params;
    this.title = new Observable(definition.title?.(info.params));
    this.result = new Promise((resolve) => this.isOpen.subscribe(() => resolve(this.#answer as R)));
    this.model = definition.model?.(this);
  }

  has(trait: Trait): boolean {
    return this.definition.traits.includes(trait);
  }

  /** Lets a part of the view refuse its closing. Returns the function that takes the guard away. */
  guard(mayClose: Guard): () => void {
    this.#guards.add(mayClose);
    return () => void this.#guards.delete(mayClose);
  }

  /** Asks the model and the guards, in turn, until one refuses. */
  async mayClose(): Promise<boolean> {
    if ((await this.model?.closing?.()) === false) return false;
    for (const guard of [...this.#guards]) if (!(await guard())) return false;
    return true;
  }

  /** Closes it without a result, unless it refuses. */
  async dismiss(): Promise<boolean> {
    const allowed = await this.mayClose();
    if (allowed) this.close();
    return allowed;
  }

  /** Closes it at once, and answers whoever opened it. */
  close(result?: R): void {
    if (!this.isOpen.get()) return;
    this.#answer = result;
    this.isOpen.set(false);
    this.model?.closed?.();
  }
}
