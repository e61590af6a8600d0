import type { DataContainer, Id, Values } from '#core';

/** One write of a record, with its lines and its hidden cells. A write of a line is a write of its parent. */
export interface Write {
  readonly id: Id;
  /** `create`, `update`, `delete`, `restore`, or the name of one of the container's actions. */
  readonly action: string;
  /** The record as it was stored before; absent where it is new or comes back. */
  readonly previous: Readonly<Values> | undefined;
  /** The record as it is stored now; absent where it was deleted. */
  readonly record: Readonly<Values> | undefined;
}

/** Writes that were made together, in the order in which they were asked for. */
export interface WriteBatch {
  readonly container: DataContainer;
  readonly writes: readonly Write[];
  /** @internal The history rows of these writes. A log has none. */
  readonly historyIds: readonly number[];
}

/** What a feature's `onWrite` provider implements. */
export interface OnWrite {
  /** Runs in the writes' transaction, with the caller's access. Throw a `Refusal` to undo everything. */
  onWrite(batch: WriteBatch): Promise<void> | void;
}
