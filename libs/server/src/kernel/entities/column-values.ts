import { inspect } from 'node:util';
import { DefinitionError } from '#core';
import type { ColumnMetadata } from 'typeorm/metadata/ColumnMetadata.js';
import { DecimalParameter } from '../plain-sql/decimals.js';
import { traitsOf } from '../sql/column-types.js';
import { nameOfType, PORTABLE_NAMES, type PortableType, portableTypeOf, timestamp } from './column-types.js';

/** The default that stands for the moment of the insert. */
export const NOW = (): string => 'CURRENT_TIMESTAMP';

export const pathOf = (column: ColumnMetadata): string =>
  `${column.entityMetadata.name}.${column.propertyPath}`;

export function typeOfColumn(column: ColumnMetadata): PortableType {
  const type = portableTypeOf(column);
  if (type && !column.isArray) return type;
  const given = `${nameOfType(column.type)}${column.isArray ? '[]' : ''}`;
  throw new DefinitionError(
    pathOf(column),
    `the type ${given} is not the same on SQLite and PostgreSQL. Use one of: ${PORTABLE_NAMES.join(', ')}`,
  );
}

/** A value that has passed the column's transformers, as a parameter. */
export function storedValue(value: unknown, column: ColumnMetadata): unknown {
  const type = typeOfColumn(column);
  const stored = type.store(value, column);
  if (stored !== undefined) return stored;
  const shown = inspect(value instanceof DecimalParameter ? value.value : value, { maxStringLength: 40 });
  throw new Error(`${pathOf(column)} must be ${type.expected(column)}, not ${shown}.`);
}

/** A selected value, before the column's transformers. */
export function loadedValue(stored: unknown, column: ColumnMetadata): unknown {
  const load = portableTypeOf(column)?.load;
  return load && stored !== null && stored !== undefined ? load(stored, column) : stored;
}

/** A default that is given as SQL, as a value. */
function constantIn(sql: string, column: ColumnMetadata): unknown {
  const quoted = /^'((?:[^']|'')*)'(::\w+)?$/.exec(sql)?.[1];
  if (quoted !== undefined) return quoted.replaceAll("''", "'");
  if (/^(true|false|null)$/i.test(sql)) return JSON.parse(sql.toLowerCase());
  if (/^-?[\d.]+$/.test(sql)) return sql;
  throw new DefinitionError(
    pathOf(column),
    `the default ${sql} is not the same on SQLite and PostgreSQL. Give a value, or () => 'CURRENT_TIMESTAMP' for a timestamp`,
  );
}

/** What an insert stores where it is given nothing: a parameter, `NOW` or `undefined`. */
export function defaultOf(column: ColumnMetadata): unknown {
  const type = typeOfColumn(column);
  const sql = typeof column.default === 'function' ? String(column.default()).trim() : undefined;
  if (type === timestamp && /^(CURRENT_TIMESTAMP(\(\d\))?|now\(\))$/i.test(sql ?? '')) return NOW;
  const given = sql === undefined ? column.default : constantIn(sql, column);
  if (given === undefined || given === null) return undefined;
  // A text is as the table holds it, so `'[]'` is an empty list.
  const asStored = typeof given === 'string' && traitsOf(type.shape(column)).verbatim;
  try {
    return storedValue(asStored ? loadedValue(given, column) : given, column);
  } catch {
    throw new DefinitionError(pathOf(column), `the default must be ${type.expected(column)}`);
  }
}

/** Makes `where` compare the column by value. TypeORM passes a condition only through the column's transformers. */
export function compareByValue(column: ColumnMetadata): void {
  const compare = portableTypeOf(column)?.compare;
  if (!compare) return;
  const to = (value: unknown): unknown => {
    if (value === null || value === undefined || typeof value === 'function') return value;
    return Array.isArray(value) ? value.map(to) : compare(value, column);
  };
  column.transformer = [column.transformer ?? [], { to, from: (value: unknown) => value }].flat();
}
