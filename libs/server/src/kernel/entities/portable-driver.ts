import type { DataSourceOptions, EntityMetadata, ObjectLiteral } from 'typeorm';
import { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import type { ColumnMetadata } from 'typeorm/metadata/ColumnMetadata.js';
import { ApplyValueTransformers } from 'typeorm/util/ApplyValueTransformers.js';
import { defaultOf, loadedValue, storedValue } from './column-values.js';

/** It never connects, so it needs no package that could. */
export const unconnected = (): DataSourceOptions => ({ type: 'postgres', driver: {}, nativeDriver: {} });

const built = new WeakSet<object>();

/** Whether these are the parameters of a statement that a query builder made. Any other is plain SQL. */
export const isBuilt = (parameters: object): boolean => built.has(parameters);

/**
 * TypeORM builds PostgreSQL's SQL for both databases, so that upserts, generated values and locks mean the same
 * on both; `translate.ts` makes up the difference. Values are stored the way Kontor stores its own.
 */
export class PortableDriver extends PostgresDriver {
  /** Only TypeORM's validator asks, about columns whose types have been checked against the portable ones. */
  override normalizeType(): string {
    return 'varchar';
  }

  override preparePersistentValue(given: unknown, column: ColumnMetadata): unknown {
    const { transformer } = column;
    const value: unknown = transformer ? ApplyValueTransformers.transformTo(transformer, given) : given;
    if (value === undefined) return defaultOf(column);
    return value === null ? null : storedValue(value, column);
  }

  override prepareHydratedValue(stored: unknown, column: ColumnMetadata): unknown {
    const value = loadedValue(stored, column);
    return column.transformer ? ApplyValueTransformers.transformFrom(column.transformer, value) : value;
  }

  override createGeneratedMap(
    metadata: EntityMetadata,
    row: ObjectLiteral | undefined,
  ): ObjectLiteral | undefined {
    if (!row) return undefined;
    const loaded = Object.entries(row).map(([name, stored]) => {
      const column = metadata.findColumnWithDatabaseName(name);
      const value = column && loadedValue(stored, column);
      // A save loads these values once more, and must not parse a JSON string twice.
      return [name, typeof value === 'string' ? stored : value];
    });
    return super.createGeneratedMap(metadata, Object.fromEntries(loaded));
  }

  override escapeQueryWithParameters(sql: string, parameters: ObjectLiteral): [string, unknown[]] {
    const statement = super.escapeQueryWithParameters(sql, parameters);
    built.add(statement[1]);
    return statement;
  }

  override isUUIDGenerationSupported(): boolean {
    return false;
  }
}
