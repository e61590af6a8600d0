import type { ComponentType } from 'react';
import type { RecordIn } from '#client';
import type { DataContainer } from '#core';

export interface PrintProps<C extends DataContainer = DataContainer> {
  /** The stored record with its children. A cell that is hidden from the user is absent. */
  readonly record: RecordIn<C>;
}

/** Draws one record on paper. It may be lazy, and may suspend: printing waits for it. */
export type PrintTemplate<C extends DataContainer = DataContainer> = ComponentType<PrintProps<C>>;
