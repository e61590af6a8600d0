import { useMemo, useState } from 'react';
import { type AnyRecord, type Id, LIMITS, type Values } from '#core';
import { useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { combineFilters } from '../filters/terms.js';
import { texts } from './texts.js';

interface Picks {
  readonly key: string;
  /** With `all`, the records are those left out. */
  readonly all: boolean;
  readonly records: ReadonlyMap<Id, AnyRecord>;
}

/** Some records picked one by one, or all that match the filter but some. */
export interface Selection {
  readonly count: number;
  readonly isAll: boolean;
  /** The selected records, unless all that match are meant. */
  readonly records: readonly AnyRecord[] | undefined;
  /** Finds exactly what is selected. */
  readonly filter: Values;
  readonly has: (id: Id) => boolean;
  readonly set: (records: readonly AnyRecord[], selected: boolean) => void;
  /** Selects these and no others. */
  readonly replace: (records: readonly AnyRecord[]) => void;
  /** Takes newer versions of selected records, so that what may be done with them stays true. */
  readonly refresh: (records: readonly AnyRecord[]) => void;
  readonly selectAll: () => void;
  readonly clear: () => void;
}

/** A new filter ends the selection, so that nothing out of sight is acted on. */
export function useSelection(filter: Readonly<Values>, total: number | undefined): Selection {
  const t = useTexts(texts);
  const notify = useNotify();
  const none: Picks = { key: JSON.stringify(filter), all: false, records: new Map() };
  const [picks, setPicks] = useState(none);
  if (picks.key !== none.key) setPicks(none);
  const { all, records } = picks;
  const ids = [...records.keys()];
  const picked = useMemo(() => (all ? undefined : [...records.values()]), [all, records]);

  function pick(next: Picks): void {
    if (next.records.size <= LIMITS.listValues) setPicks(next);
    else notify(t('tooManyPicked', { count: LIMITS.listValues }), { kind: 'warning' });
  }

  return {
    count: all ? Math.max(0, (total ?? 0) - ids.length) : ids.length,
    isAll: all && !ids.length,
    records: picked,
    filter: all ? combineFilters(filter, ids.length ? { id: { notIn: ids } } : {}) : { id: ids },
    has: (id) => records.has(id) !== all,
    set(changed, selected) {
      const next = new Map(records);
      for (const record of changed) {
        if (selected === all) next.delete(record.id);
        else next.set(record.id, record);
      }
      pick({ ...picks, records: next });
    },
    replace: (chosen) => pick({ ...none, records: new Map(chosen.map((record) => [record.id, record])) }),
    refresh(loaded) {
      const newer = loaded.filter(({ id, version }) => version > (records.get(id)?.version ?? Infinity));
      if (newer.length)
        setPicks({
          ...picks,
          records: new Map([...records, ...newer.map((record) => [record.id, record] as const)]),
        });
    },
    selectAll: () => setPicks({ ...none, all: total !== undefined }),
    clear: () => setPicks(none),
  };
}
