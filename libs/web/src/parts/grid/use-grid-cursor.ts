import { type RefObject, useRef, useState } from 'react';
import { type CellAddress, type GridProps, HEADER } from './grid-types.js';

interface Edit extends CellAddress {
  readonly typed: string | undefined;
}

/** The cell that the keyboard is on, and the edit of it. */
export interface GridCursor {
  readonly at: CellAddress;
  readonly edit: Edit | undefined;
  /** Where a run of Tabs began, to which Enter returns; and the row that a range of rows grows from. */
  readonly marks: { tabStart?: number; anchor?: number; leaving?: boolean };
  moveTo(cell: Partial<CellAddress>): CellAddress;
  canEdit(cell: CellAddress): boolean;
  startEdit(cell: CellAddress, typed?: string): void;
  setDraft(value: unknown): void;
  endEdit(outcome: 'keep' | 'drop', refocus?: boolean): void;
}

const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

export function useGridCursor<R>(props: GridProps<R>, root: RefObject<HTMLElement | null>): GridCursor {
  const { columns, rowCount, rowAt, isEditable, onChange } = props;
  const [wanted, setWanted] = useState<CellAddress>({ row: 0, column: 0 });
  const [edit, setEdit] = useState<Edit>();
  // Ending an edit moves the focus, which ends it again: the second time must find nothing to hand on.
  const open = useRef<{ cell: CellAddress; row: R; draft?: { value: unknown } }>(undefined);
  const marks = useRef({}).current;

  const within = ({ row, column }: CellAddress, rows: number): CellAddress => ({
    row: clamp(row, props.headers ? HEADER : 0, rows - 1),
    column: clamp(column, 0, columns.length - 1),
  });
  const at = within(wanted, rowCount);

  return {
    at,
    edit,
    marks,
    moveTo(cell) {
      // One past the end is allowed: the edit that has just ended may be adding that row.
      const target = within({ ...at, ...cell }, edit ? rowCount + 1 : rowCount);
      // Without rows the cursor shows on the header, and goes to the first row when one arrives.
      setWanted(rowCount ? target : { ...target, row: 0 });
      return target;
    },
    canEdit({ row: index, column }) {
      const row = index >= 0 && index < rowCount ? rowAt(index) : undefined;
      const { key, editor } = columns[column] ?? {};
      return row !== undefined && key !== undefined && Boolean(editor && isEditable?.(row, key, index));
    },
    startEdit(cell, typed) {
      const row = rowAt(cell.row);
      if (row === undefined) return;
      open.current = { cell, row };
      setWanted(cell);
      setEdit({ ...cell, typed });
    },
    setDraft(value) {
      if (open.current) open.current.draft = { value };
    },
    endEdit(outcome, refocus = true) {
      if (!open.current) return;
      const { cell, row, draft } = open.current;
      open.current = undefined;
      if (refocus) root.current?.focus({ preventScroll: true });
      setEdit(undefined);
      const key = columns[cell.column]?.key;
      if (outcome === 'keep' && draft && key) onChange?.(cell.row, key, draft.value, row);
    },
  };
}
