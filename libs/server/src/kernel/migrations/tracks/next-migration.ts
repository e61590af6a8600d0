import { StartupError } from '../../errors/startup-error.js';
import type { Migration } from '../steps/migration.js';
import type { LedgerEntry } from './ledger.js';
import { ownerOf, type Track } from './tracks.js';

export interface Turn {
  readonly track: Track;
  readonly position: number;
  readonly migration: Migration;
}

const countRun = (ledger: readonly LedgerEntry[], track: Track): number =>
  ledger.filter((entry) => entry.track === track.name).length;

export const isUpToDate = (ledger: readonly LedgerEntry[], track: Track): boolean =>
  countRun(ledger, track) === track.migrations.length;

/** What a migration must wait for. A track that is not there holds nothing up. */
function awaited(
  ledger: readonly LedgerEntry[],
  tracks: readonly Track[],
  { track, migration }: Turn,
): string[] {
  return tracks.flatMap((other) => {
    if (track.needs.includes(other.name) && !isUpToDate(ledger, other)) return ownerOf(other.name);
    const wanted = migration.after?.[other.name];
    const hasRun = ledger.some((entry) => entry.track === other.name && entry.name === wanted);
    return typeof wanted !== 'string' || hasRun ? [] : `${wanted} of ${ownerOf(other.name)}`;
  });
}

/** The migration to run next: that of the first track which waits for nothing. */
export function nextMigration(ledger: readonly LedgerEntry[], tracks: readonly Track[]): Turn | undefined {
  const turns = tracks.flatMap((track): Turn[] => {
    const position = countRun(ledger, track);
    const migration = track.migrations[position];
    return migration ? [{ track, position, migration }] : [];
  });
  const ready = turns.find((turn) => !awaited(ledger, tracks, turn).length);
  if (ready || !turns.length) return ready;
  const waits = turns.map(
    (turn) =>
      `${turn.migration.name} of ${ownerOf(turn.track.name)} waits for ${awaited(ledger, tracks, turn).join(' and ')}`,
  );
  throw new StartupError(
    `Nothing was migrated: ${waits.join('; ')}. Correct the "after" of these migrations.`,
  );
}
