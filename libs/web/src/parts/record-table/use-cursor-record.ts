import { type RefObject, useEffect, useEffectEvent, useRef } from 'react';
import type { AnyRecord, Id } from '#core';
import type { Device, GridHandle } from '../grid/grid-types.js';
import { Group } from '../table-state/groups.js';
import type { Rows } from '../table-state/use-rows.js';

/** Keeps the grid's cursor and the active record together, and gives the function to call when the user moves the cursor. */
export function useCursorRecord(
  grid: RefObject<GridHandle | null>,
  rows: Rows,
  activeId: Id | undefined,
  onCursor: ((record: AnyRecord, by: Device) => void) | undefined,
): (index: number, by: Device) => void {
  const followed = useRef<Id>(undefined);
  const awaited = useRef<number>(undefined);

  function reach(index: number, by: Device): void {
    const row = rows.at(index);
    awaited.current = row || by === 'pointer' ? undefined : index;
    if (!row || row instanceof Group) return;
    followed.current = row.id;
    onCursor?.(row, by);
  }

  // The keys can outrun the loading: the row is reported when it arrives, if the cursor is still on it.
  useEffect(() => {
    if (awaited.current === undefined) return;
    if (awaited.current === grid.current?.cursorRow()) reach(awaited.current, 'keyboard');
    else awaited.current = undefined;
  });

  // The cursor goes to a record that was made active from elsewhere: by a link, by Back, by being saved.
  const activeIndex = activeId === undefined ? undefined : rows.indexOf(activeId);
  const follow = useEffectEvent((id: Id | undefined, index: number | undefined): void => {
    if (id === undefined) followed.current = undefined;
    if (index === undefined || id === followed.current) return;
    followed.current = id;
    grid.current?.showRow(index);
  });
  useEffect(() => follow(activeId, activeIndex), [activeId, activeIndex]);

  return reach;
}
