import type { Action } from '#client';
import type { Hint, TerminalSession } from '../application/terminal-session.js';
import type { Key } from '../device/keys.js';
import type { Row } from '../drawing/rows.js';

/** What the controls of one view share. */
export interface Form {
  readonly session: TerminalSession;
  run(action: Action): void;
  /** Goes on as after Enter in an input. */
  advance(): void;
  /** Moves the focus as Tab does. */
  step(by: number): void;
}

export interface Slot {
  readonly width: number;
  /** Absent while the layout asks how many rows it needs. */
  readonly height?: number;
  readonly focused: boolean;
  /** The width of the captions, where they stand on the left. At 0 a caption stands above. */
  readonly indent: number;
}

/** A list that opens under a control. */
export interface Popup {
  /** From the control's top left corner. */
  readonly x: number;
  readonly y: number;
  readonly items: readonly { readonly text: string; readonly muted?: boolean }[];
  readonly cursor: number;
}

/** A portable component in the terminal. One with `key` can have the focus. */
export interface Control {
  draw(slot: Slot): Row[];
  /** The columns that it needs in a horizontal layout. */
  width?(): number;
  key?(key: Key): boolean;
  hints?(): Hint[];
  popup?(indent: number): Popup | undefined;
  /** The focus has left it. */
  leave?(): void;
}
