import type { Phrase } from '#core';
import { Observable } from '../state/observable.js';
import { type Bound, derived, read } from './bound.js';

export interface ActionOptions {
  readonly caption: Phrase;
  /** `true` unless given. */
  readonly enabled?: Bound<boolean>;
  /** What it throws is shown to the user. */
  run(): unknown;
}

/** Something that the user can do, from any number of buttons and menu options. */
export class Action {
  readonly caption: Phrase;
  /** Tells of each change of `enabled`. */
  readonly subscribe: (listener: () => void) => () => void;
  readonly #running = new Observable(false);

  constructor(private readonly options: ActionOptions) {
    this.caption = options.caption;
    this.subscribe = derived([options.enabled, this.#running], () => this.enabled).subscribe;
  }

  /** It is disabled while it runs, so a double click books once. */
  get enabled(): boolean {
    return !this.#running.get() && read(this.options.enabled ?? true);
  }

  /** Does nothing while it is disabled. */
  async execute(): Promise<void> {
    if (!this.enabled) return;
    this.#running.set(true);
    try {
      await this.options.run();
    } finally {
      this.#running.set(false);
    }
  }
}
