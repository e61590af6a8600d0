import { buildModel, type DataContainer, DefinitionError, type Model } from '#core';
import { tablesOfEntities } from '../../entities/entity-tables.js';
import type { EntityDefinition } from '../../entities/entity-types.js';
import type { TableShape } from '../../sql/table-shape.js';
import { EMPTY_SCHEMA, type Schema, tidyTable } from '../schema/schema.js';
import { snapshotOf } from '../schema/snapshot.js';
import type { Migration } from '../steps/migration.js';
import type { OnRename } from '../steps/renames.js';
import { SYSTEM_MIGRATIONS } from './system-migrations.js';

/** What a feature keeps in the database. */
export interface FeatureData {
  readonly name: string;
  readonly needs?: readonly { readonly name: string }[];
  /** They have routes and access like the application's, and migrate with the feature. */
  readonly containers?: readonly DataContainer[];
  /** Plain tables, which only the feature's own code reads and writes. */
  readonly tables?: readonly TableShape[];
  /** TypeORM entities, whose tables migrate with the feature. */
  readonly entities?: readonly EntityDefinition[];
  /** Oldest first. `nx g kontor:migration <name> --feature=<feature>` writes them. */
  readonly migrations?: readonly Migration[];
  /** Told, inside the migration, that a container or a field has a new name or is gone. */
  readonly onRename?: OnRename;
}

/** What an application keeps in the database beside its own containers. */
export interface Extras {
  /** The application's plain tables. */
  readonly tables?: readonly TableShape[];
  readonly entities?: readonly EntityDefinition[];
  /** Each after those that it needs. */
  readonly features?: readonly FeatureData[];
}

/** One owner's definitions, and the migrations that must lead to them. Each migrates apart from the others. */
export interface Track extends Schema {
  readonly name: string;
  readonly needs: readonly string[];
  readonly migrations: readonly Migration[];
  readonly onRename?: OnRename;
}

export const KONTOR = 'kontor';
export const APPLICATION = 'application';

/** Whether a track is Kontor's, or that of one of its own features. */
export const isBuiltIn = (track: string): boolean => track === KONTOR || track.startsWith('_');

export function ownerOf(track: string): string {
  if (track === KONTOR) return 'Kontor';
  if (track === APPLICATION) return 'the application';
  return isBuiltIn(track) ? `Kontor (${track})` : `the feature ${track}`;
}

/** What to run to write a migration of a track. */
export function generatorFor(track: string): string {
  const flag = track === APPLICATION ? '' : ` --feature=${track}`;
  return `"npx nx g kontor:migration <name>${flag}"`;
}

/** Kontor's tables without those that one of its features has taken over, by listing it in a migration. */
export function keptByKontor(
  { tables = [] }: Schema,
  migrations: readonly (Pick<Schema, 'tables'> & { readonly track: string })[],
): TableShape[] {
  const takenOver = migrations
    .filter(({ track }) => isBuiltIn(track) && track !== KONTOR)
    .flatMap((migration) => migration.tables ?? []);
  return tables.filter(({ name }) => !takenOver.some((other) => other.name === name));
}

/** The model of an application's containers and its features'. */
export const modelOf = (containers: readonly DataContainer[], features: readonly FeatureData[] = []): Model =>
  buildModel([...containers, ...features.flatMap((feature) => feature.containers ?? [])]);

/** The track of a container: the feature that lists it, and for children that of their parent. */
export function trackOf(model: Model, features: readonly FeatureData[], name: string): string {
  const [feature, other] = features.filter(({ containers }) =>
    containers?.some((known) => known.name === name),
  );
  if (feature && other)
    throw new DefinitionError(
      name,
      `both ${ownerOf(feature.name)} and ${ownerOf(other.name)} list this container`,
    );
  const container = model.get(name);
  const parent = container?.owner?.container.name;
  if (!parent) return feature?.name ?? (container?.definition.system ? KONTOR : APPLICATION);
  const track = trackOf(model, features, parent);
  if (feature && feature.name !== track)
    throw new DefinitionError(
      name,
      `children migrate with their parent, and ${parent} belongs to ${ownerOf(track)}`,
    );
  return track;
}

/** Kontor's track, each feature's, and the application's: the order that they migrate in. */
export function tracksOf(model: Model, migrations: readonly Migration[], extras: Extras = {}): Track[] {
  const { features = [] } = extras;
  const track = ({ name, needs = [], tables = [], migrations = [], onRename }: FeatureData): Track => ({
    name,
    needs: needs.map((needed) => needed.name),
    snapshot: snapshotOf(model, (container) => trackOf(model, features, container) === name),
    tables: tables.map(tidyTable),
    migrations,
    onRename,
  });
  const listed = features.flatMap(({ name, migrations = [] }) =>
    migrations.map(({ tables }) => ({ track: name, tables })),
  );
  const tables = keptByKontor(SYSTEM_MIGRATIONS.at(-1) ?? EMPTY_SCHEMA, listed);
  const owners = [
    ...features,
    { name: APPLICATION, tables: extras.tables, entities: extras.entities, migrations },
  ];
  const ofEntities = tablesOfEntities(model, owners);
  return [
    track({ name: KONTOR, tables, migrations: SYSTEM_MIGRATIONS }),
    ...owners.map((owner, index) =>
      track({ ...owner, tables: [...(owner.tables ?? []), ...(ofEntities[index] ?? [])] }),
    ),
  ];
}
