import type { Model } from '#core';
import type { Database } from '../database/database.js';
import { StartupError } from '../errors/startup-error.js';
import { quote, raw } from '../sql/sql.js';
import { applyMigration } from './apply/apply-migration.js';
import { withContext } from './apply/migration-context.js';
import { recompute } from './apply/recompute.js';
import { link, unlink } from './links.js';
import { verifyReferences } from './schema/foreign-keys.js';
import type { SchemaEditor } from './schema/schema-editor.js';
import { EMPTY_SCHEMA, joinSchemas, layoutsIn } from './schema/schema.js';
import { type Changes, compareSchemas, moves } from './steps/compare-tables.js';
import { isScript } from './steps/migration.js';
import { renamesIn } from './steps/renames.js';
import { verifySteps } from './steps/required-steps.js';
import { holdingsOf, layoutsAfter } from './tracks/holdings.js';
import { enter, LEDGER_TABLE, type LedgerEntry, pendingIn, readLedger } from './tracks/ledger.js';
import { isUpToDate, nextMigration, type Turn } from './tracks/next-migration.js';
import { APPLICATION, isBuiltIn, KONTOR, ownerOf, type Track } from './tracks/tracks.js';

/** Finds a table or a column that was removed behind the migrations' back. */
export async function verifyPresent(
  database: Database,
  ledger: readonly LedgerEntry[],
  advice = '',
): Promise<void> {
  for (const { name, columns } of layoutsAfter(ledger)) {
    const selection = Object.keys(columns).map((column) => `${quote(name)}.${quote(column)}`);
    await database
      .query(raw(`SELECT ${selection.join()} FROM ${quote(name)} LIMIT 0`))
      .catch((error: Error) => {
        throw new StartupError(
          `The table ${name} is not as its migrations left it (${error.message}).${advice}`,
        );
      });
  }
}

/** The tracks that have something to do: a migration to run, or renames to hear of since they were taken out. */
export const busyTracks = (ledger: readonly LedgerEntry[], tracks: readonly Track[]): Track[] =>
  tracks.filter(
    (track) =>
      pendingIn(ledger, track).length || ledger.some((entry) => entry.track === track.name && entry.missed),
  );

const movesAnything = ({ containers, tables }: Changes): boolean =>
  [
    ...containers,
    ...containers.flatMap(({ fields }) => fields),
    ...tables,
    ...tables.flatMap(({ columns }) => columns),
  ].some(moves);

/** One run of all the migrations that a database lacks. */
class Run {
  /** The fields whose dependents are left to be computed. */
  readonly stale = new Set<string>();
  /** Steps or hooks have written what they liked. */
  hasRunCode = false;
  /** By track, the renames that it has yet to hear of. */
  readonly #unheard = new Map<string, Changes[]>();

  constructor(
    private readonly editor: SchemaEditor,
    private readonly model: Model,
    private readonly tracks: readonly Track[],
    readonly ledger: LedgerEntry[],
  ) {
    for (const { name } of tracks) this.#unheard.set(name, []);
    for (const { track, missed = [] } of ledger) this.#unheard.set(track, [...missed]);
  }

  async apply({ track, position, migration }: Turn): Promise<void> {
    const { editor, model, ledger, stale } = this;
    const previous = track.migrations[position - 1] ?? EMPTY_SCHEMA;
    const { name, snapshot, tables, steps } = migration;
    const entry = { track: track.name, position, name, snapshot, tables };
    const others = holdingsOf([...ledger, entry]).filter((other) => other.track !== track.name);
    verifySteps(compareSchemas(previous, migration, steps), steps);
    verifyNamesAreFree(entry, others);

    // What Kontor's track has made for one of its features is there already.
    const handedOver = holdingsOf(ledger)
      .find((held) => held.track === KONTOR && track.name !== KONTOR && isBuiltIn(track.name))
      ?.tables?.filter((table) => tables?.some((own) => own.name === table.name));
    const from = joinSchemas([previous, { snapshot: {}, tables: handedOver }]);
    const changed = (changes: Changes): Promise<void> => this.#announce(changes, track);
    await applyMigration({ editor, model, others: joinSchemas(others), stale, changed }, from, migration);
    this.hasRunCode ||= steps.some(isScript);
    await enter(editor.database, entry);
    ledger.push(entry);
    await this.deliver();
  }

  async #announce(changes: Changes, from: Track): Promise<void> {
    if (!movesAnything(changes)) return;
    for (const queue of this.#unheard.values()) queue.push(changes);
    await this.deliver(from);
  }

  /** A hook is today's code, so a feature hears of renames only once its tables are today's too. */
  async deliver(changing?: Track): Promise<void> {
    for (const track of this.tracks.filter((known) => known !== changing && isUpToDate(this.ledger, known))) {
      const { name, onRename } = track;
      for (const { containers } of this.#unheard.get(name)?.splice(0) ?? []) {
        const renames = renamesIn(containers);
        if (!onRename || !renames.list.length) continue;
        // Other tracks may be halfway, so only the feature's own tables are known.
        await withContext(this.editor, layoutsIn(track), (context) => onRename(renames, context)).catch(
          (error: Error) => {
            throw new StartupError(`The onRename of ${ownerOf(name)}: ${error.message}`, { cause: error });
          },
        );
        this.hasRunCode = true;
      }
    }
  }

  /** Notes what the features that are taken out have missed, and that the others have missed nothing. */
  async noteMissed(): Promise<void> {
    for (const [index, entry] of this.ledger.entries()) {
      const isLast = this.ledger.findLast(({ track }) => track === entry.track) === entry;
      const missed = isLast ? (this.#unheard.get(entry.track) ?? []) : [];
      if (missed.length === (entry.missed?.length ?? 0)) continue;
      this.ledger[index] = { ...entry, missed };
      await enter(this.editor.database, { ...entry, missed });
    }
  }
}

function verifyNamesAreFree(entry: LedgerEntry, others: readonly LedgerEntry[]): void {
  const own = layoutsIn(entry).map(({ name }) => name.toLowerCase());
  for (const other of others) {
    // Kontor's migrations go on listing the tables that its features have taken over.
    if (entry.track === KONTOR && isBuiltIn(other.track)) continue;
    const taken = layoutsIn(other).find(({ name }) => own.includes(name.toLowerCase()));
    if (taken)
      throw new StartupError(
        `The database has a table ${taken.name} already, which belongs to ${ownerOf(other.track)}.`,
      );
  }
}

/** Runs the migrations that the database lacks, inside a change of the schema. */
export async function runPending(
  editor: SchemaEditor,
  model: Model,
  tracks: readonly Track[],
): Promise<void> {
  const { database } = editor;
  // Read only now: another process may have migrated while this one waited for its turn.
  const known = await readLedger(database);
  if (!known) await editor.createTable(LEDGER_TABLE);
  const run = new Run(editor, model, tracks, known ?? []);
  const busy = busyTracks(run.ledger, tracks).map(({ name }) => name);
  if (!busy.length) return;
  // One of its features may take a table over from Kontor, links and all.
  if (busy.some(isBuiltIn)) busy.push(KONTOR);

  let last: Turn | undefined;
  const fail = (error: Error): never => {
    const whose = last && last.track.name !== APPLICATION ? ` of ${ownerOf(last.track.name)}` : '';
    const what = last ? `The migration ${last.migration.name}${whose}` : 'The migration';
    throw new StartupError(`${what} failed, and the database is as it was. ${error?.message ?? error}`, {
      cause: error,
    });
  };
  async function finish(): Promise<void> {
    await run.noteMissed();
    await verifyPresent(database, run.ledger);
    // Formulas are code, and only today's are at hand. They fit the tables once the last migration has run.
    await recompute(database, model, [...run.stale]);
    await link(editor, run.ledger, busy);
    // SQLite has not looked at its foreign keys meanwhile.
    if (run.hasRunCode && database.dialect.name === 'sqlite')
      for (const layout of layoutsAfter(run.ledger)) await verifyReferences(database, layout);
  }

  await unlink(editor, run.ledger, busy).catch(fail);
  await run.deliver().catch(fail);
  for (let turn; (turn = nextMigration(run.ledger, tracks));) await run.apply((last = turn)).catch(fail);
  await finish().catch(fail);
}
