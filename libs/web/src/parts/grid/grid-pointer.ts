import type { DOMAttributes, RefObject, SyntheticEvent } from 'react';
import { isCellInput } from './cell-input.js';
import { deferLink, followsLink, keepFocus } from './grid-links.js';
import { type CellAddress, type GridProps, HEADER } from './grid-types.js';
import type { GridCursor } from './use-grid-cursor.js';

interface Hit extends CellAddress {
  readonly part: string | undefined;
  readonly rowElement: HTMLElement;
}

/** The cell under an event. React lets events bubble out of popups, which are no part of a row. */
function hit({ target, currentTarget }: SyntheticEvent): Hit | undefined {
  if (!(target instanceof Element) || !currentTarget.contains(target)) return undefined;
  const rowElement = target.closest<HTMLElement>('[data-row]');
  if (!rowElement) return undefined;
  return {
    rowElement,
    row: Number(rowElement.dataset.row),
    column: Number(target.closest<HTMLElement>('[data-column]')?.dataset.column ?? 0),
    part: target.closest<HTMLElement>('[data-part]')?.dataset.part,
  };
}

/** The mouse and touch handlers of all rows, set once on the grid so that a row is cheap to draw. */
export function gridPointer<R>(
  props: GridProps<R>,
  cursor: GridCursor,
  dragged: RefObject<R | undefined>,
): DOMAttributes<HTMLElement> {
  const { selection, rowAt, lookOf } = props;
  const inBody = (event: SyntheticEvent): (Hit & { record: R }) | undefined => {
    const cell = hit(event);
    const record = cell && cell.row !== HEADER && cell.part !== 'editor' ? rowAt(cell.row) : undefined;
    return cell && record !== undefined ? { ...cell, record } : undefined;
  };

  return {
    onMouseDown: keepFocus,
    onClick(event) {
      if (followsLink(event)) return;
      deferLink(event);
      const cell = inBody(event);
      if (!cell) return;
      const { row, column, part, record } = cell;
      const anchor = cursor.marks.anchor ?? cursor.at.row;
      cursor.moveTo({ row, column });
      cursor.marks.tabStart = undefined;
      if (selection && event.shiftKey) return selection.addRange(Math.max(0, anchor), row);
      cursor.marks.anchor = row;
      if (part === 'fold') props.onExpand?.(row, !lookOf?.(record, row).expanded);
      else if (selection && (part === 'select' || event.ctrlKey || event.metaKey)) selection.toggle(row);
      else props.onCursor?.(row, 'pointer');
    },
    onDoubleClick(event) {
      const cell = inBody(event);
      if (!cell || cell.part || isCellInput(event.target)) return;
      if (cursor.canEdit(cell)) cursor.startEdit({ row: cell.row, column: cell.column });
      else props.onOpen?.(cell.record, cell.row, 'pointer');
    },
    onDragStart(event) {
      dragged.current = inBody(event)?.record;
      // Firefox starts no drag without data.
      if (dragged.current !== undefined) event.dataTransfer.setData('application/x-row', '');
    },
    onDragOver(event) {
      if (dragged.current === undefined) return;
      event.preventDefault();
      hit(event)?.rowElement.setAttribute('data-drop', '');
    },
    onDragLeave: (event) => hit(event)?.rowElement.removeAttribute('data-drop'),
    onDrop(event) {
      const cell = hit(event);
      cell?.rowElement.removeAttribute('data-drop');
      if (cell && dragged.current !== undefined) props.onMoveRow?.(dragged.current, cell.row);
    },
    onDragEnd() {
      dragged.current = undefined;
    },
  };
}
