import type { View, ViewPort } from '#client';
import { sameValue } from '#core';

/** Keeps `titled` and `iconed` views open side by side. What is open already comes to the front instead. */
export class TabPort implements ViewPort {
  views: readonly View[] = [];
  front: View | undefined;

  offer(view: View): boolean {
    if (!view.has('titled') || !view.has('iconed')) return false;
    const twin = this.views.find(
      ({ info }) => info.kind === view.info.kind && sameValue(info.params, view.params),
    );
    if (twin) view.close();
    else {
      this.views = [...this.views, view];
      view.isOpen.subscribe(() => {
        this.views = this.views.filter((other) => other !== view);
        if (this.front === view) this.show(this.views.at(-1));
      });
    }
    this.show(twin ?? view);
    return true;
  }

  show(view: View | undefined): void {
    this.front = view;
    view?.model?.shown?.();
  }

  next(): void {
    if (this.front) this.show(this.views[(this.views.indexOf(this.front) + 1) % this.views.length]);
  }
}
