import { type FieldModel, isDecimal, SYSTEM_CONTAINERS, typeOf } from '#core';
import { column } from '../../sql/column-types.js';
import { columnTypeOf, foldedColumn, hasFoldedColumn } from '../../sql/storage.js';
import type { ColumnShape, TableShape } from '../../sql/table-shape.js';
import { type ContainerSnapshot, type Snapshot, storedFieldsOf } from './snapshot.js';

type Index = NonNullable<TableShape['indexes']>[number];

/** A table with all that is derived for it. */
export interface Layout extends TableShape {
  /** Columns that lists are ordered by, in either direction and then by `id`. Only a container's table has them. */
  readonly orders?: readonly (readonly string[])[];
  /** The columns of the search index. */
  readonly search?: readonly string[];
}

/** PostgreSQL refuses an index entry above 2,700 bytes, and a character takes up to four. */
const LONGEST_INDEXED_LABEL = 600;

/** `tableOf`, for a container that is known only by name. */
export const tableNamed = (container: string): string =>
  container.startsWith('_') || SYSTEM_CONTAINERS.some(({ name }) => name === container)
    ? `kontor_${container}`
    : container;

/** A field's column and its folded twin, both able to be empty. */
export function columnShapesOf(field: FieldModel): Record<string, ColumnShape> {
  const size = isDecimal(field) && { precision: field.precision, scale: field.scale };
  return {
    [field.name]: { type: columnTypeOf(field), nullable: true, ...size },
    ...(hasFoldedColumn(field) && { [foldedColumn(field)]: column.text({ nullable: true }) }),
  };
}

const hasChosenId = ({ id }: ContainerSnapshot): boolean => typeOf(id).id === 'chosen';

function columnsOf(
  snapshot: Snapshot,
  name: string,
  container: ContainerSnapshot,
): Record<string, ColumnShape> {
  const columns: Record<string, ColumnShape> = {
    ...(hasChosenId(container)
      ? { id: column.text(), [foldedColumn({ name: 'id' })]: column.text() }
      : { id: column.serial() }),
    version: column.integer(),
  };
  for (const field of storedFieldsOf(container)) {
    const target = container.fields[field.name]?.to;
    const cascade = Object.values(snapshot[target ?? '']?.fields ?? {}).some(
      ({ to, via }) => to === name && via === field.name,
    );
    const references = target && { references: { table: tableNamed(target), cascade } };
    for (const [own, shape] of Object.entries(columnShapesOf(field)))
      columns[own] = { ...shape, nullable: !field.required, ...references };
  }
  return columns;
}

export function layoutOf(snapshot: Snapshot, name: string, container: ContainerSnapshot): Layout {
  const { fields, unique = [], indexes = [], label = [], search } = container;
  const columns = columnsOf(snapshot, name, container);
  const folded = (field: string): string =>
    columns[foldedColumn({ name: field })] ? foldedColumn({ name: field }) : field;
  const labelLength = label.reduce((length, field) => length + (fields[field]?.max ?? 0), 0);
  const orders = [
    ...indexes,
    ...(label.length && labelLength <= LONGEST_INDEXED_LABEL ? [label] : []),
    ...(hasChosenId(container) ? [['id']] : []),
  ];
  return {
    name: tableNamed(name),
    columns,
    primaryKey: ['id'],
    indexes: [
      ...unique.map((key): Index => ({ columns: key, unique: true })),
      ...Object.keys(fields).flatMap((field) =>
        columns[field]?.references ? [{ columns: [field, 'id'] }] : [],
      ),
    ],
    orders: orders.map((key) => key.map(folded)),
    search: search?.map(folded),
  };
}

export const layoutsOf = (snapshot: Snapshot): Layout[] =>
  Object.entries(snapshot).map(([name, container]) => layoutOf(snapshot, name, container));

/** An index, a trigger or a foreign key: it holds no data of its own, so it can be dropped and made again. */
export interface Attachment {
  readonly table: string;
  readonly columns: readonly string[];
  /** For a unique index: the query for the primary keys of two rows that break it. */
  readonly duplicates?: string;
  readonly create: readonly string[];
  readonly drop: readonly string[];
}
