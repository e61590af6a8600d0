import { LIMITS } from '#core';
import type { GridSelection } from '../grid/grid-types.js';
import { Group } from '../table-state/groups.js';
import type { Rows } from '../table-state/use-rows.js';
import type { Selection } from '../table-state/use-selection.js';

/** The grid selects by index, and a selection holds records: a range is fetched if it reaches past what is loaded. */
export function gridSelection(
  selection: Selection,
  rows: Rows,
  onError: (error: unknown) => void,
): GridSelection {
  return {
    extent: selection.isAll ? 'all' : selection.count ? 'some' : 'none',
    toggleAll: selection.isAll ? selection.clear : selection.selectAll,
    toggle(index) {
      const row = rows.at(index);
      if (row && !(row instanceof Group)) selection.set([row], !selection.has(row.id));
    },
    addRange(from, to) {
      const first = Math.min(from, to);
      // One more than can be picked is enough for the selection to refuse.
      const last = Math.min(Math.max(from, to), first + LIMITS.listValues);
      rows.between(first, last).then((records) => selection.set(records, true), onError);
    },
  };
}
