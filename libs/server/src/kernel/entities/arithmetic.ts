import { exact } from '#core';
import { EntityPropertyNotFoundError, type ObjectLiteral, type SelectQueryBuilder } from 'typeorm';
import type { ColumnMetadata } from 'typeorm/metadata/ColumnMetadata.js';
import { DecimalParameter, encodeParameter } from '../plain-sql/decimals.js';
import type { Dialect } from '../sql/dialect.js';
import { quote, raw } from '../sql/sql.js';
import { decimal, float, isSummable, portableTypeOf } from './column-types.js';
import { pathOf, storedValue } from './column-values.js';
import type { AggregateName } from './entity-types.js';

const FUNCTIONS = { sum: 'SUM', average: 'AVG', minimum: 'MIN', maximum: 'MAX' };

/** An aggregate as a value of its column's type. TypeORM's own go through a float. */
export async function aggregate(
  builder: SelectQueryBuilder<ObjectLiteral>,
  name: AggregateName,
  property: string,
  dialect: Dialect,
): Promise<unknown> {
  const { driver } = builder.dataSource;
  const metadata = builder.expressionMap.findAliasByName(builder.alias).metadata;
  const column = metadata.findColumnWithPropertyPath(property);
  if (!column) throw new EntityPropertyNotFoundError(property, metadata);
  const cell = `${quote(builder.alias)}.${quote(column.databaseName)}`;
  builder.setOption('disable-global-order');
  const adds = name === 'sum' || name === 'average';
  if (adds && !isSummable(column)) throw new Error(`${pathOf(column)} is no number, so it has no ${name}.`);
  if (!adds || portableTypeOf(column) === float) {
    const row = await builder.select(`${FUNCTIONS[name]}(${cell})`, 'value').getRawOne();
    return driver.prepareHydratedValue(row.value, column);
  }
  const row = await builder
    .select(dialect.sum(raw(cell)).text, 'sum')
    .addSelect(`COUNT(${cell})`, 'count')
    .getRawOne();
  if (!row.count) return null;
  const isDecimal = portableTypeOf(column) === decimal;
  const sum = exact(dialect.decodeSum(row.sum, isDecimal ? (column.scale ?? 0) : 0));
  const value = name === 'sum' ? sum : sum.div(row.count);
  return driver.prepareHydratedValue(value.toFixed(), column);
}

/** The amount of an increment, which TypeORM writes into the statement, as the column stores it. */
export function changedBy(amount: unknown, column: ColumnMetadata, dialect: Dialect): string {
  if (!isSummable(column)) throw new Error(`${pathOf(column)} is no number, so it cannot count up or down.`);
  const stored = storedValue(amount, column);
  return String(stored instanceof DecimalParameter ? encodeParameter(dialect, stored) : stored);
}
