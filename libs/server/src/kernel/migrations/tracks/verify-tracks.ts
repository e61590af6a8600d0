import { DefinitionError, sameValue } from '#core';
import { StartupError } from '../../errors/startup-error.js';
import { EMPTY_SCHEMA, joinSchemas, layoutsIn } from '../schema/schema.js';
import { referenceProblem, tableProblem } from '../schema/verify-table.js';
import { compareSchemas } from '../steps/compare-tables.js';
import { describeStep, requiredSteps } from '../steps/required-steps.js';
import { APPLICATION, generatorFor, isBuiltIn, KONTOR, ownerOf, type Track } from './tracks.js';

/** Throws for the first mistake in the plain tables, or the first name that two things claim. */
export function verifyTables(tracks: readonly Track[]): void {
  const owners = new Map<string, string>();
  for (const track of tracks) {
    for (const name of [...Object.keys(track.snapshot), ...(track.tables ?? []).map((table) => table.name)]) {
      // SQLite does not tell names apart by case.
      const other = owners.get(name.toLowerCase());
      if (other)
        throw new DefinitionError(
          name,
          `${ownerOf(track.name)} uses this name, and ${ownerOf(other)} has taken it`,
        );
      if (/^(kontor)?_/i.test(name) && !isBuiltIn(track.name))
        throw new DefinitionError(
          name,
          `${ownerOf(track.name)} cannot use a name that starts like Kontor's own`,
        );
      owners.set(name.toLowerCase(), track.name);
    }
  }
  const all = joinSchemas(tracks);
  const layouts = layoutsIn(all);
  const problem =
    all.tables?.map(tableProblem).find(Boolean) ??
    all.tables?.map((table) => referenceProblem(table, layouts)).find(Boolean);
  if (problem) throw new StartupError(`The table ${problem}.`);
}

/** The steps that a track's definitions are ahead of its migrations by, or nothing where they agree. */
export function differenceOf(track: Track): string[] | undefined {
  // Its last migration is its definition.
  if (track.name === KONTOR) return undefined;
  const last = track.migrations.at(-1) ?? EMPTY_SCHEMA;
  const steps = requiredSteps(compareSchemas(last, track, [])).map(({ step }) => describeStep(step));
  return steps.length || !sameValue(last.snapshot, track.snapshot) ? steps : undefined;
}

/** Throws unless each track's migrations lead to its definitions. */
export function verifyTracks(tracks: readonly Track[]): void {
  verifyTables(tracks);
  for (const track of tracks) {
    const { name: own, migrations } = track;
    const whose = own === APPLICATION ? '' : ` of ${ownerOf(own)}`;
    const twice = migrations.find(
      ({ name }, index) => migrations.findIndex((other) => other.name === name) < index,
    );
    if (twice) throw new StartupError(`Two migrations${whose} are called ${twice.name}.`);
    const steps = differenceOf(track);
    if (!steps) continue;
    const shown = steps.length > 3 ? [...steps.slice(0, 3), `${steps.length - 3} more`] : steps;
    throw new StartupError(
      `The definitions${whose} differ from the last migration (${shown.join(', ')}). Run ${generatorFor(own)}.`,
    );
  }
}
