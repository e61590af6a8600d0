import { type RefObject, useEffect, useEffectEvent } from 'react';
import { isCellInput } from './cell-input.js';
import { formatBlock, parseBlock } from './clipboard.js';
import type { GridProps } from './grid-types.js';
import type { GridCursor } from './use-grid-cursor.js';

/** How far from the cursor a copy looks for selected rows. */
const COPY_REACH = 1000;

/** Copy and paste. A focused element that is not an input gets neither event, so the document is asked. */
export function useGridClipboard<R>(
  { columns, rowAt, rowCount, lookOf, onPaste }: GridProps<R>,
  cursor: GridCursor,
  root: RefObject<HTMLElement | null>,
): void {
  const { at } = cursor;

  const copy = useEffectEvent((event: ClipboardEvent): void => {
    const row = document.activeElement === root.current && at.row >= 0 ? rowAt(at.row) : undefined;
    if (row === undefined) return;
    const selected: string[][] = [];
    const end = Math.min(rowCount, at.row + COPY_REACH);
    for (let index = Math.max(0, at.row - COPY_REACH); index < end; index++) {
      const other = rowAt(index);
      if (other !== undefined && lookOf?.(other, index).selected)
        selected.push(columns.map((column) => column.text?.(other) ?? ''));
    }
    const block = selected.length ? selected : [[columns[at.column]?.text?.(row) ?? '']];
    event.clipboardData?.setData('text/plain', formatBlock(block));
    event.preventDefault();
  });

  const paste = useEffectEvent((event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain');
    if (!onPaste || !text || at.row < 0 || !root.current?.contains(document.activeElement)) return;
    if (isCellInput(document.activeElement)) return;
    const block = parseBlock(text);
    if (cursor.edit && block.flat().length === 1) return;
    event.preventDefault();
    cursor.endEdit('drop');
    const keys = columns.slice(at.column).map(({ key }) => key);
    onPaste(at.row, keys, block);
  });

  useEffect(() => {
    const listening = new AbortController();
    document.addEventListener('copy', (event) => copy(event), listening);
    document.addEventListener('paste', (event) => paste(event), listening);
    return () => listening.abort();
  }, []);
}
