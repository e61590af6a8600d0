import type { FieldKind, FieldModel } from '#core';
import type { Widths } from './grid-types.js';

const MIN_WIDTH = 48;
const BY_KIND: Partial<Record<FieldKind, number>> = {
  text: 130,
  reference: 170,
  timestamp: 150,
  json: 180,
  choice: 110,
  integer: 70,
  boolean: 60,
};

/** Room for a field's usual values, and for its header. */
export function widthFor(field: FieldModel, header: string, isLabel: boolean): number {
  const isName = field.kind === 'text' && (field.multiline || (isLabel && !field.readOnly));
  const usual = field.name === 'id' ? 76 : isName ? 190 : (BY_KIND[field.kind] ?? 104);
  return Math.max(usual, Math.min(header.length * 7 + 36, 220));
}

/** The widths after a header is resized. Those before it are fixed too, or its edge would run from the pointer. */
export function resized(header: HTMLElement, width: number): Widths {
  const widths: Record<string, number> = {};
  for (let cell: Element | null = header; cell instanceof HTMLElement; cell = cell.previousElementSibling) {
    if (cell.dataset.key)
      widths[cell.dataset.key] = cell === header ? Math.max(MIN_WIDTH, Math.round(width)) : cell.offsetWidth;
  }
  return widths;
}
