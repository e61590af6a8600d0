import type { KeyboardEvent } from 'react';
import { isSaveKey } from '../../base/keyboard/save-keys.js';
import { letterOf, shortcutOf } from '../../base/keyboard/shortcuts.js';
import { resized } from './column-widths.js';
import { followLinkIn } from './grid-links.js';
import { type CellAddress, type GridProps, HEADER, type RowLook } from './grid-types.js';
import type { GridCursor } from './use-grid-cursor.js';

export interface KeyContext<R> {
  readonly props: GridProps<R>;
  readonly cursor: GridCursor;
  readonly rowsPerPage: number;
  readonly cellElement: (cell: CellAddress) => HTMLElement | null;
}

/** These are shortcuts of the screen around the grid, so they do not start an edit. */
const RESERVED = [' ', '/', '?'];
const RESIZE_STEP = 20;

/** Acts on a key as a spreadsheet would, and says whether it did. */
export function handleGridKey<R>(event: KeyboardEvent, context: KeyContext<R>): boolean {
  const { cursor } = context;
  if (event.nativeEvent.isComposing || event.key === 'Shift') return false;
  const { leaving } = cursor.marks;
  cursor.marks.leaving = event.key === 'Escape' && !cursor.edit;
  if (cursor.edit) return whileEditing(event, context);
  // Esc and then Tab leaves the grid, so that a long table is no trap.
  if (event.key === 'Tab') return !leaving && tab(event, context);
  const handled = cursor.at.row === HEADER ? onHeader(event, context) : onRow(event, context);
  return handled || navigate(event, context);
}

function go<R>({ props, cursor }: KeyContext<R>, cell: Partial<CellAddress>): true {
  const { row } = cursor.moveTo(cell);
  cursor.marks.anchor = row;
  if (row !== HEADER && cell.row !== undefined && row < props.rowCount) props.onCursor?.(row, 'keyboard');
  return true;
}

function whileEditing<R>(event: KeyboardEvent, context: KeyContext<R>): boolean {
  const { cursor } = context;
  const { key, shiftKey } = event;
  const { row, column } = cursor.at;
  if (key === 'Escape') {
    cursor.endEdit('drop');
    return true;
  }
  if (key === 'Tab') {
    cursor.endEdit('keep');
    tab(event, context);
    return true;
  }
  // A shortcut of the screen, such as Save, must find what has been typed.

  if (isSaveKey(event) || shortcutOf(event.nativeEvent)) {
    cursor.endEdit('keep');
    return false;
  }
  const step = { Enter: shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[key];
  // Like a spreadsheet's: after typing over a cell the side arrows leave it, after F2 they move the caret.
  const side = cursor.edit?.typed === undefined ? undefined : { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (!step && !side) return false;
  if (key !== 'Enter' && (event.defaultPrevented || shiftKey || event.altKey || event.ctrlKey)) return false;
  const start = key === 'Enter' ? cursor.marks.tabStart : undefined;
  cursor.marks.tabStart = undefined;
  cursor.endEdit('keep');
  return go(context, { row: Math.max(0, row + (step ?? 0)), column: start ?? column + (side ?? 0) });
}

/** To the next cell that can be edited, in this row or the next. With none, Tab leaves the grid. */
function tab<R>({ shiftKey }: KeyboardEvent, context: KeyContext<R>): boolean {
  const { cursor, props } = context;
  const { row, column } = cursor.at;
  const width = props.columns.length;
  const step = shiftKey ? -1 : 1;
  for (
    let place = row * width + column + step;
    Math.abs(Math.floor(place / width) - row) < 2;
    place += step
  ) {
    const next = { row: Math.floor(place / width), column: place % width };
    if (!cursor.canEdit(next)) continue;
    cursor.marks.tabStart = next.row === row ? (cursor.marks.tabStart ?? column) : undefined;
    return go(context, next);
  }
  return false;
}

function onHeader<R>(event: KeyboardEvent, { props, cursor, cellElement }: KeyContext<R>): boolean {
  const { headers, columns } = props;
  const column = columns[cursor.at.column];
  const element = cellElement(cursor.at);
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const neighbour = step && columns[cursor.at.column + step];
  if (!column || !element) return false;
  if (event.key === 'Enter') headers?.sort?.(column.key, event.shiftKey);
  else if (event.key === ' ' || event.key === 'ContextMenu') headers?.openMenu?.(column.key, element);
  else if (step && event.shiftKey)
    headers?.resize?.(resized(element, element.offsetWidth + step * RESIZE_STEP));
  else if (neighbour && (event.ctrlKey || event.metaKey) && headers?.move) {
    headers.move(column.key, neighbour.key);
    cursor.moveTo({ column: cursor.at.column + step });
  } else return false;
  return true;
}

function onRow<R>(event: KeyboardEvent, context: KeyContext<R>): boolean {
  const { props, cursor } = context;
  const { key } = event;
  const { row: index, column } = cursor.at;
  const row = index < props.rowCount ? props.rowAt(index) : undefined;
  if (row === undefined) return false;
  if (key === 'Enter' && event.altKey && followLinkIn(context.cellElement(cursor.at))) return true;
  const { expanded, selected }: RowLook = props.lookOf?.(row, index) ?? {};
  const command = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  const editable = cursor.canEdit(cursor.at);
  const folds = expanded !== undefined && column === 0 && key === (expanded ? 'ArrowLeft' : 'ArrowRight');

  if (key === 'Enter' && cursor.marks.tabStart !== undefined && !command) {
    go(context, { row: index + 1, column: cursor.marks.tabStart });
    cursor.marks.tabStart = undefined;
  } else if ((key === 'Enter' || key === 'F2') && editable && !command) cursor.startEdit(cursor.at);
  else if (key === 'Enter' && !command) props.onOpen?.(row, index, 'keyboard');
  else if (folds) props.onExpand?.(index, !expanded);
  else if (key === ' ' && selected !== undefined) props.selection?.toggle(index);
  else if (command && letterOf(event.nativeEvent) === 'A' && props.selection) props.selection.toggleAll();
  else if (command && letterOf(event.nativeEvent) === 'Z' && !event.shiftKey && props.onUndo) props.onUndo();
  else if (command && key === 'Delete' && props.onRemoveRows) props.onRemoveRows([index]);
  else if ((key === 'Delete' || key === 'Backspace') && editable)
    props.onPaste?.(index, [props.columns[column]?.key ?? ''], [['']]);
  else if (editable && key.length === 1 && !command && !event.altKey && !RESERVED.includes(key))
    cursor.startEdit(cursor.at, key);
  else return false;
  return true;
}

function navigate<R>(event: KeyboardEvent, context: KeyContext<R>): boolean {
  const { props, cursor, rowsPerPage } = context;
  const { row, column } = cursor.at;
  const far = event.ctrlKey || event.metaKey;
  const lastRow = props.rowCount - 1;
  const lastColumn = props.columns.length - 1;
  const targets: Record<string, Partial<CellAddress>> = {
    ArrowUp: { row: far ? 0 : row - 1 },
    ArrowDown: { row: far ? lastRow : row + 1 },
    ArrowLeft: { column: far ? 0 : column - 1 },
    ArrowRight: { column: far ? lastColumn : column + 1 },
    PageUp: { row: Math.max(0, row - rowsPerPage) },
    PageDown: { row: row + rowsPerPage },
    Home: { column: 0, row: far ? 0 : row },
    End: { column: lastColumn, row: far ? lastRow : row },
  };
  const target = targets[event.key];
  if (!target || event.altKey) return false;
  cursor.marks.tabStart = undefined;
  if (!event.shiftKey || !props.selection || row === HEADER) return go(context, target);
  props.selection.addRange(cursor.marks.anchor ?? row, Math.max(0, cursor.moveTo(target).row));
  return true;
}
