import { type ForeignKey, foreignKeysOf, withForeignKeys } from '../../sql/table-shape.js';
import type { Layout } from '../schema/layout.js';
import { layoutsIn } from '../schema/schema.js';
import { followTarget } from '../steps/compare-tables.js';
import type { LedgerEntry } from './ledger.js';
import { keptByKontor, KONTOR } from './tracks.js';

// What a database holds follows from its ledger alone, also for a feature that has been taken out.

/** The last entry of each track. Kontor's lacks the tables that its features have taken over. */
export function holdingsOf(ledger: readonly LedgerEntry[]): LedgerEntry[] {
  return [...new Map(ledger.map((entry) => [entry.track, entry])).values()].map((entry) =>
    entry.track === KONTOR ? { ...entry, tables: keptByKontor(entry, ledger) } : entry,
  );
}

export interface HeldLayout extends Layout {
  readonly track: string;
}

/** The tables of a database that has run these migrations, other than the ledger itself. */
export function layoutsAfter(ledger: readonly LedgerEntry[]): HeldLayout[] {
  return holdingsOf(ledger).flatMap((entry) => {
    const { track, missed = [] } = entry;
    const follow = (key: ForeignKey): ForeignKey[] =>
      missed.reduce((keys, changes) => keys.flatMap((known) => followTarget(changes, known) ?? []), [key]);
    return layoutsIn(entry).map((layout) => ({
      ...(missed.length ? withForeignKeys(layout, foreignKeysOf(layout).flatMap(follow)) : layout),
      track,
    }));
  });
}
