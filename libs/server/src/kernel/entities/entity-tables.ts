import type { Model } from '#core';
import { DataSource, type EntityMetadata } from 'typeorm';
import type { ColumnMetadata } from 'typeorm/metadata/ColumnMetadata.js';
import type { ForeignKeyMetadata } from 'typeorm/metadata/ForeignKeyMetadata.js';
import { DecimalParameter } from '../plain-sql/decimals.js';
import { traitsOf } from '../sql/column-types.js';
import type { ColumnShape, ForeignKey, TableShape } from '../sql/table-shape.js';
import { defaultOf, NOW, typeOfColumn } from './column-values.js';
import { isContainerEntity } from './container-entities.js';
import { metadataOf, targetOf } from './entity-metadata.js';
import type { EntityDefinition } from './entity-types.js';
import { PortableDriver, unconnected } from './portable-driver.js';

/** An application or a feature. */
export interface EntityOwner {
  readonly entities?: readonly EntityDefinition[];
}

/** All that these list, or nothing where none has a list. */
export function entitiesOf(owners: readonly EntityOwner[]): EntityDefinition[] | undefined {
  const listing = owners.some(({ entities }) => entities);
  return listing ? owners.flatMap(({ entities = [] }) => entities) : undefined;
}

const namesOf = (columns: readonly ColumnMetadata[]): string[] =>
  columns.map(({ databaseName }) => databaseName);

const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** The table has the default too, for plain SQL and for the rows that exist when the column is added. */
function defaultIn(column: ColumnMetadata, shape: ColumnShape): ColumnShape['default'] {
  const stored = defaultOf(column) ?? (column.isVersion ? 1 : undefined);
  if (stored === NOW) return 'now';
  if (stored instanceof DecimalParameter) return stored.value;
  return (
    typeof stored === 'string' ? traitsOf(shape).parse(stored, shape, false) : stored
  ) as ColumnShape['default'];
}

function columnOf(column: ColumnMetadata): [string, ColumnShape] {
  const shape = typeOfColumn(column).shape(column);
  return [column.databaseName, { ...shape, nullable: column.isNullable, default: defaultIn(column, shape) }];
}

const foreignKeyOf = (key: ForeignKeyMetadata): ForeignKey => ({
  columns: namesOf(key.columns),
  table: key.referencedEntityMetadata.tableName,
  to: namesOf(key.referencedColumns),
  cascade: key.onDelete === 'CASCADE',
  setNull: key.onDelete === 'SET NULL',
});

/** The table of an entity, and of those that inherit from it. */
function tableOf(metadata: EntityMetadata): TableShape {
  const family = [metadata, ...metadata.childEntityMetadatas];
  const indexes = family.flatMap(({ uniques, indices }) => [
    ...uniques.map(({ columns }) => ({ columns: namesOf(columns), unique: true })),
    ...indices
      .filter(({ synchronize }) => synchronize)
      .map(({ columns, isUnique }) => ({ columns: namesOf(columns), unique: isUnique })),
  ]);
  return {
    name: metadata.tableName,
    columns: Object.fromEntries(metadata.columns.filter((column) => !column.isVirtualProperty).map(columnOf)),
    primaryKey: namesOf(metadata.primaryColumns),
    indexes: distinct(indexes),
    foreignKeys: distinct(family.flatMap(({ foreignKeys }) => foreignKeys.map(foreignKeyOf))),
  };
}

/** The tables of each owner's entities, with those of their many-to-many relations. The first to list an entity owns it. */
export function tablesOfEntities(model: Model, owners: readonly EntityOwner[]): TableShape[][] {
  const entities = entitiesOf(owners);
  if (!entities?.length) return [];
  const source = new DataSource(unconnected());
  source.driver = new PortableDriver(source);
  const all = metadataOf(source, model, entities).filter(({ target }) => !isContainerEntity(target));
  const ownerOf = ({ target }: EntityMetadata): EntityOwner | undefined =>
    owners.find((owner) => owner.entities?.some((entity) => targetOf(entity) === target));
  return owners.map((owner) => {
    const own = all.filter((metadata) => ownerOf(metadata) === owner);
    const junctions = own.flatMap(({ ownerManyToManyRelations }) =>
      ownerManyToManyRelations.flatMap(({ junctionEntityMetadata }) => junctionEntityMetadata ?? []),
    );
    const tables = new Set([...own.filter(({ tableType }) => tableType !== 'entity-child'), ...junctions]);
    return [...tables].map(tableOf);
  });
}
