import { type RefObject, useLayoutEffect, useRef } from 'react';
import type { Values } from '#core';
import type { GridHandle } from '../grid/grid-types.js';

const keyOf = (line: Values): unknown => line._key ?? line.id;

/** Keeps the cursor on its line when a newer version adds or removes others. Else the next keys would land in a colleague's line. */
export function useCursorOnLine(
  grid: RefObject<GridHandle | null>,
  lines: readonly Values[],
  base: Values,
): void {
  const last = useRef({ lines, base });
  useLayoutEffect(() => {
    const before = last.current;
    last.current = { lines, base };
    if (!grid.current || before.base.id !== base.id || before.base.version === base.version) return;
    const row = grid.current.cursorRow();
    const line = before.lines[row];
    const now = line ? lines.findIndex((other) => keyOf(other) === keyOf(line)) : lines.length;
    if (row >= 0 && now >= 0 && now !== row) grid.current.showRow(now);
  }, [grid, lines, base]);
}
