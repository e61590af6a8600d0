import { sameValue } from '#core';
import { COLUMN_TYPE_NAMES, traitsOf } from '../../sql/column-types.js';
import { bareColumn, columnMisfit, defaultValueOf } from '../../sql/column-values.js';
import { type ColumnShape, type ForeignKey, foreignKeysOf, type TableShape } from '../../sql/table-shape.js';

// A name must fit PostgreSQL's 63 bytes with what a migration adds to it, after two underscores.
const NAME = /^(?!.*__)[a-z_]\w{0,52}$/i;
const NAME_RULE = 'a name is up to 53 letters, digits and single underscores, and starts with no digit';
/** The databases have columns of these names in every table. */
const HIDDEN_COLUMNS = ['rowid', 'tableoid', 'xmin', 'xmax', 'cmin', 'cmax', 'ctid'];
const MOST_DIGITS = 18;

type Problem = string | false | undefined;

const repeated = (names: readonly string[]): string | undefined =>
  names.find((name, index) => names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) < index);

function columnProblem({ primaryKey }: TableShape, name: string, shape: ColumnShape): Problem {
  if (!NAME.test(name)) return NAME_RULE;
  if (HIDDEN_COLUMNS.includes(name.toLowerCase()) || name in Object.prototype) return 'this name is reserved';
  if (shape?.type === undefined)
    return 'it is not a column; write column.text(), column.integer() or the like';
  if (!COLUMN_TYPE_NAMES.includes(shape.type))
    return `"${shape.type}" is no portable type. There are: ${COLUMN_TYPE_NAMES.join(', ')}`;
  const { precision = 0, scale = -1 } = shape;
  const { numbers, sized } = traitsOf(shape);
  const hasSize = Number.isInteger(precision) && Number.isInteger(scale) && precision > 0 && scale >= 0;
  if (sized && !(hasSize && scale <= precision && precision <= MOST_DIGITS))
    return `it needs a precision of up to ${MOST_DIGITS}, and a scale of no more than that`;
  if (!sized && (shape.precision ?? shape.scale) !== undefined) return 'this type has no precision or scale';
  if (numbers && (!sameValue(primaryKey, [name]) || shape.default !== undefined))
    return 'a serial column is the whole primary key, and has no default';
  if (shape.nullable && primaryKey.includes(name)) return 'a column of the primary key cannot be nullable';
  return defaultValueOf(shape) === undefined && `the default ${columnMisfit(shape, shape.default)}`;
}

function listProblem({ columns }: TableShape, what: string, names: readonly string[]): Problem {
  if (!names.length) return `${what} needs a column`;
  const unknown = names.find((name) => !Object.hasOwn(columns, name));
  if (unknown !== undefined) return `${what} names the unknown column ${unknown}`;
  return repeated(names) && `${what} names ${repeated(names)} twice`;
}

function foreignKeyProblem(own: TableShape, key: ForeignKey, all: readonly TableShape[]): Problem {
  const what = `the foreign key on ${key.columns.join(' and ')}`;
  const target = all.find(({ name }) => name === key.table);
  if (!target) return `${what} refers to the unknown table ${key.table}`;
  const uniques = (target.indexes ?? []).filter(({ unique }) => unique).map(({ columns }) => columns);
  const isUnique = [target.primaryKey, ...uniques].some((names) =>
    sameValue(names.toSorted(), key.to.toSorted()),
  );
  if (!isUnique || key.to.length !== key.columns.length)
    return `${what} must match the primary key or a unique index of ${key.table}, which ${key.to.join(' and ')} is not`;
  const shapes = key.columns.map((name) => own.columns[name]);
  const stored = (shape?: ColumnShape): unknown => shape && [bareColumn(shape).type, shape.scale];
  if (shapes.some((shape, index) => !sameValue(stored(shape), stored(target.columns[key.to[index] ?? '']))))
    return `${what} needs the type of ${key.table}.${key.to.join(' and ')}`;
  if (key.setNull && (key.cascade || shapes.some((shape) => !shape?.nullable)))
    return `${what} has setNull, so it must be nullable, and cannot cascade`;
  return undefined;
}

/** The first mistake in a plain table by itself, as `table.column: what is wrong`. */
export function tableProblem(table: TableShape): string | undefined {
  const { name, columns, primaryKey = [], indexes = [], foreignKeys = [] } = table;
  const twice = repeated(Object.keys(columns));
  const problem =
    (!NAME.test(name) && NAME_RULE) ||
    ((/^(sqlite|pg)_/i.test(name) || name in Object.prototype) && 'this name is reserved') ||
    (twice && `it has two columns called ${twice}`) ||
    listProblem(table, 'the primary key', primaryKey) ||
    indexes.map((index) => listProblem(table, 'an index', index.columns)).find(Boolean) ||
    foreignKeys.map((key) => listProblem(table, 'a foreign key', key.columns)).find(Boolean);
  if (problem) return `${name}: ${problem}`;
  for (const [column, shape] of Object.entries(columns)) {
    const found = columnProblem(table, column, shape);
    if (found) return `${name}.${column}: ${found}`;
  }
  return undefined;
}

/** The first mistake in how a plain table refers to others. */
export function referenceProblem(table: TableShape, all: readonly TableShape[]): string | undefined {
  const keys = foreignKeysOf(table);
  const twice = repeated(keys.map(({ columns }) => columns.join(' and ')));
  const problem =
    (twice && `it has two foreign keys on ${twice}`) ||
    keys.map((key) => foreignKeyProblem(table, key, all)).find(Boolean);
  return problem ? `${table.name}: ${problem}` : undefined;
}
