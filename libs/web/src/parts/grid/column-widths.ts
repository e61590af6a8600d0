import { type FieldModel, isDecimal, isFlag, type Phrase, typeOf } from '#core';
import type { Widths } from './grid-types.js';

const MIN_WIDTH = 48;

/** Room for some characters in a cell. */
export const roomFor = (text: string): number => Math.ceil(text.length * 7.6) + 22;

/** What a state's badge takes beside its text. */
const BADGE = 30;

function usualWidth(field: FieldModel): number {
  const type = typeOf(field);
  if (field.related || type.structured || type.link) return 180;
  if (type.searchable) return 130;
  if (type.notation === 'moment') return 170;
  if (isFlag(field)) return 60;
  // An application's own format may spell a whole number out.
  return type.numeric && !isDecimal(field) && !field.fieldType ? 70 : 104;
}

/** Room for a field's usual values, and for its header. Text may be cut short where room is scarce; figures and dates may not. */
export function widthsFor(
  field: FieldModel,
  say: (phrase: Phrase) => string,
  isLabel: boolean,
): { width: number; minWidth: number } {
  const { searchable } = typeOf(field);
  const isName = searchable && (field.multiline || (isLabel && !field.readOnly));
  const choices = Object.values(field.choices ?? {}).map((label) =>
    Math.min(roomFor(say(label)) + BADGE, 200),
  );
  const usual = field.name === 'id' ? 76 : isName ? 210 : Math.max(usualWidth(field), ...choices);
  const least = searchable || field.related ? Math.round(usual * 0.8) : usual;
  const titled = Math.min(roomFor(say(field.label)) + 8, 200);
  return { width: Math.max(usual, titled), minWidth: Math.max(least, titled) };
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
