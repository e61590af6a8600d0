import {
  type AnyRecord,
  type ContainerAccess,
  type FieldModel,
  isDecimal,
  narrowing,
  type ContainerRights,
  type Values,
} from '#core';
import type { Operation } from '../operation/operation.js';
import type { Row } from '../sql/dialect.js';
import { templateOf } from '../sql/row-template.js';
import { identifier, join, type Sql, sql } from '../sql/sql.js';
import { decoderOf } from '../sql/storage.js';
import { follow, label } from './follow.js';
import { column, realData, type Source, sourceOf } from './source.js';
import { cell, rule } from './where.js';

/** What a query selects, and how a row of its result is read. */
export interface Projection<R> {
  readonly columns: Sql;
  read(row: Row): R;
}

/** A record's real values, and which of the caller's conditional grants match it. */
export interface Stored {
  readonly values: AnyRecord;
  readonly matches: readonly boolean[];
}

/** How one field's cells are read, worked out once for all rows. */
interface CellReader {
  readonly name: string;
  readonly decode: ReturnType<typeof decoderOf>;
}

const readersOf = ({ dialect }: Source, fields: readonly FieldModel[]): CellReader[] =>
  fields.map((field) => ({ name: field.name, decode: decoderOf(dialect, field) }));

function readCells(readers: readonly CellReader[], row: Row, record: Values): void {
  for (const { name, decode } of readers) record[name] = decode ? decode(row[name]) : row[name];
}

/** What the rows with the same rights have in common. */
interface Shape {
  readonly shown: readonly CellReader[];
  readonly template: Readonly<Values>;
}

const named = (expression: Sql, name: string): Sql => sql`${expression} AS ${identifier(name)}`;

/** A 64-bit count of cents would lose digits as a JavaScript number. */
export const selectable = (field: FieldModel, value: Sql): Sql =>
  isDecimal(field) ? sql`CAST(${value} AS TEXT)` : value;

function valueColumns(source: Source, fields: readonly FieldModel[]): Sql[] {
  return [
    column(source, 'id'),
    column(source, 'version'),
    ...fields.map((field) => named(selectable(field, cell(source, field)), field.name)),
  ];
}

export function grantProjection(
  source: Source,
  access: ContainerAccess,
): { columns: Sql[]; read(row: Row): boolean[] } {
  const names = access.conditional.map((_, index) => `grant__${index}`);
  return {
    columns: access.conditional.map(({ rows }, index) => named(rule(source, rows), names[index] ?? '')),
    read: (row) => names.map((name) => Boolean(row[name])),
  };
}

/** Access is immutable, so what follows from it is worked out once and goes when it does. */
function perAccess<T>(build: (operation: Operation) => T): (operation: Operation) => T {
  const built = new WeakMap<ContainerAccess, T>();
  return (operation) => {
    const result = built.get(operation.access) ?? build(operation);
    built.set(operation.access, result);
    return result;
  };
}

/** Records as the caller may see them: without hidden cells, with labels and `_access`. */
export const shownProjection = perAccess((operation): Projection<AnyRecord> => {
  const { access, container, policy } = operation;
  const source = sourceOf(operation);
  const fields = container.stored.filter((field) => policy.canSee(container, field));
  const labelled = fields
    .filter(({ related }) => related && policy.canSee(related, related.id))
    .map((field) => ({ field, alias: `${field.name}__label` }));
  const grants = grantProjection(source, access);
  const shapes = new Map<ContainerRights, Shape>();
  function shapeFor(rights: ContainerRights): Shape {
    const shown = readersOf(source, fields).filter(({ name }) => rights.fields[name] !== 'HIDE');
    const template = templateOf(['id', 'version', ...shown.map(({ name }) => name), '_labels']);
    const _access = narrowing(access.most, rights);
    const shape = { shown, template: _access ? { ...template, _access } : template };
    shapes.set(rights, shape);
    return shape;
  }
  return {
    columns: join([
      ...valueColumns(source, fields),
      ...labelled.map(({ field, alias }) => named(follow(source, [field], label), alias)),
      ...grants.columns,
    ]),
    read(row) {
      const rights = access.conditional.length ? access.rightsOn(grants.read(row)) : access.most;
      const { shown, template } = shapes.get(rights) ?? shapeFor(rights);
      const record = { ...template } as AnyRecord;
      record.id = row.id as AnyRecord['id'];
      record.version = row.version as number;
      readCells(shown, row, record);
      const labels: Record<string, string> = (record._labels = {});
      for (const { field, alias } of labelled)
        if (row[alias] !== null) labels[field.name] = row[alias] as string;
      return record;
    },
  };
});

/** The real values, for an operation that is about to change them. */
export const storedProjection = perAccess((operation): Projection<Stored> => {
  const source = realData(sourceOf(operation));
  const { stored } = operation.container;
  const template = templateOf(['id', 'version', ...stored.map(({ name }) => name)]);
  const readers = readersOf(source, stored);
  const grants = grantProjection(source, operation.access);
  return {
    columns: join([...valueColumns(source, stored), ...grants.columns]),
    read(row) {
      const values: Values = { ...template, id: row.id, version: row.version };
      readCells(readers, row, values);
      return { values: values as AnyRecord, matches: grants.read(row) };
    },
  };
});
