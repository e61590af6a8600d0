import { exact } from '#core';
import {
  type EntityMetadata,
  EntityPropertyNotFoundError,
  type ObjectLiteral,
  type SelectQueryBuilder,
} from 'typeorm';
import type { ColumnMetadata } from 'typeorm/metadata/ColumnMetadata.js';
import { DecimalParameter, encodeParameter } from '../plain-sql/decimals.js';
import { AS_STORED } from '../plain-sql/scales.js';
import type { Dialect } from '../sql/dialect.js';
import { quote, raw } from '../sql/sql.js';
import { decimal, float, isSummable, portableTypeOf } from './column-types.js';
import { pathOf, storedValue } from './column-values.js';
import type { AggregateName } from './entity-types.js';

const FUNCTIONS = { sum: 'SUM', average: 'AVG', minimum: 'MIN', maximum: 'MAX' };

function columnIn(metadata: EntityMetadata, property: string): ColumnMetadata {
  const column = metadata.findColumnWithPropertyPath(property);
  if (!column) throw new EntityPropertyNotFoundError(property, metadata);
  return column;
}

/** An aggregate as a value of its column's type. TypeORM's own go through a float. */
export async function aggregate(
  builder: SelectQueryBuilder<ObjectLiteral>,
  name: AggregateName,
  property: string,
  dialect: Dialect,
): Promise<unknown> {
  const { driver } = builder.dataSource;
  const column = columnIn(builder.expressionMap.findAliasByName(builder.alias).metadata, property);
  const cell = `${quote(builder.alias)}.${quote(column.databaseName)}`;
  builder.setOption('disable-global-order');
  const adds = name === 'sum' || name === 'average';
  if (adds && !isSummable(column)) throw new Error(`${pathOf(column)} is no number, so it has no ${name}.`);
  if (!adds || portableTypeOf(column) === float) {
    const row = await builder.select(`${FUNCTIONS[name]}(${cell})`, 'value').getRawOne();
    return driver.prepareHydratedValue(row.value, column);
  }
  const row = await builder
    .select(`${AS_STORED}(${dialect.sum(raw(cell)).text})`, 'sum')
    .addSelect(`COUNT(${cell})`, 'count')
    .getRawOne();
  if (!row.count) return null;
  const isDecimal = portableTypeOf(column) === decimal;
  const sum = exact(dialect.decodeSum(row.sum, isDecimal ? (column.scale ?? 0) : 0));
  const value = name === 'sum' ? sum : sum.div(row.count);
  return driver.prepareHydratedValue(value.toFixed(), column);
}

/** The values of an update that counts a column up or down. */
export function changedBy(
  metadata: EntityMetadata,
  property: string,
  sign: '+' | '-',
  amount: unknown,
  dialect: Dialect,
): ObjectLiteral {
  const column = columnIn(metadata, property);
  if (!isSummable(column)) throw new Error(`${pathOf(column)} is no number, so it cannot count up or down.`);
  const stored = storedValue(amount, column);
  const digits = String(stored instanceof DecimalParameter ? encodeParameter(dialect, stored) : stored);
  return column.createValueMap(() => `${AS_STORED}(${quote(column.databaseName)} ${sign} ${digits})`);
}
