import {
  DATE_BUCKETS,
  type DateBucket,
  defineMessages,
  exact,
  type FieldModel,
  fold,
  isDated,
  isDecimal,
  LIMITS,
  malformed,
  pastLimit,
  type Path,
  placeNameOf,
  resolvePath,
  type SummaryRow,
  typeOf,
  unknownField,
  type Values,
} from '#core';
import { type Operation, operationOn } from '../operation/operation.js';
import { join, NOTHING, raw, type Sql, sql } from '../sql/sql.js';
import { columnTypeOf, decode } from '../sql/storage.js';
import { column } from '../sql/column-types.js';
import { follow } from './follow.js';
import { whereOf } from './list-records.js';
import { selectable } from './projection.js';
import { labelsById } from './read-record.js';
import { from, type Source, sourceOf } from './source.js';
import { cell } from './where.js';

const messages = defineMessages({
  badList: {
    en: '“{name}” must be a list of up to {max} field names.',
    de: '„{name}“ muss eine Liste von bis zu {max} Feldnamen sein.',
    ru: '«{name}» должно быть списком имён полей (не более {max}).',
  },
  badBucket: {
    en: '“{name}”: only a date can be grouped by year, quarter, month or day.',
    de: '„{name}“: Nur ein Datum lässt sich nach year, quarter, month oder day gruppieren.',
    ru: '«{name}»: только дату можно группировать по year, quarter, month или day.',
  },
  notNumber: {
    en: '“{name}” is not a number field of this container, so it has no sum.',
    de: '„{name}“ ist kein Zahlenfeld dieses Containers und hat daher keine Summe.',
    ru: '«{name}» не является числовым полем этого контейнера, его нельзя суммировать.',
  },
  tooManyGroups: {
    en: 'There are more than {max} groups. Please narrow the filter.',
    de: 'Es gibt mehr als {max} Gruppen. Bitte schränken Sie den Filter ein.',
    ru: 'Групп больше {max}. Сузьте фильтр.',
  },
});

interface GroupKey {
  readonly name: string;
  /** Absent where the path enters a hidden container: every row's value is empty. */
  readonly path: Path | undefined;
  readonly bucket: DateBucket | undefined;
}

function namesIn(name: string, given: unknown, max: number): string[] {
  const names = given ?? [];
  if (!Array.isArray(names) || names.length > max || names.some((item) => typeof item !== 'string'))
    throw malformed(messages.badList({ name, max }));
  return names as string[];
}

function groupKey({ container, policy }: Operation, name: string): GroupKey {
  const [fieldPath = '', ...rest] = name.split(':');
  const path = resolvePath(container, fieldPath, policy.canSee);
  const bucket = DATE_BUCKETS.find((known) => known === rest.join(':'));
  if (rest.length && (!bucket || (path && !isDated(path.field))))
    throw malformed(messages.badBucket({ name: name.slice(0, 100) }));
  return { name, path, bucket };
}

function summed({ container, policy }: Operation, name: string): FieldModel {
  const field = container.fields.get(name);
  if (!field || !policy.canSee(container, field)) throw unknownField(name);
  if (!typeOf(field).sums) throw malformed(messages.notNumber({ name }));
  return field;
}

function groupValue(source: Source, { path, bucket }: GroupKey, timeZone: string): Sql {
  if (!path) return raw('CAST(NULL AS TEXT)');
  const { references, field } = path;
  const value = follow(source, references, (target) => cell(target, field));
  if (!bucket) return selectable(field, value);
  const day = source.dialect.dateText(
    value,
    columnTypeOf(field) === column.timestamp().type ? timeZone : undefined,
  );
  if (bucket === 'quarter')
    return sql`substr(${day}, 1, 5) || 'Q' || ((CAST(substr(${day}, 6, 2) AS INTEGER) + 2) / 3)`;
  return sql`substr(${day}, 1, ${raw({ year: '4', month: '7', day: '10' }[bucket])})`;
}

/** A total is a value of the field's type, except that a whole number too large for JSON stays text. */
function totalOf(field: FieldModel, total: string): SummaryRow['sum'][string] {
  if (!isDecimal(field) && !Number.isSafeInteger(Number(total))) return total;
  const stored = isDecimal(field) ? total : Number(total);
  return (typeOf(field).decode?.(stored, field) ?? stored) as SummaryRow['sum'][string];
}

/** Counts and sums by group, in SQL and exactly. A hidden cell counts as empty. */
export async function summarize(
  operation: Operation,
  query: { filter?: unknown; by?: unknown; sum?: unknown },
): Promise<SummaryRow[]> {
  const { database, session } = operation;
  const { dialect } = database;
  const source = sourceOf(operation);
  const keys = namesIn('by', query.by, LIMITS.summaryKeys).map((name) => groupKey(operation, name));
  const sums = namesIn('sum', query.sum, LIMITS.summarySums).map((name) => summed(operation, name));

  const columns = [
    ...keys.map(
      (key, index) => sql`${groupValue(source, key, placeNameOf(session.timeZone))} AS ${raw(`g${index}`)}`,
    ),
    ...sums.map((field, index) => sql`${dialect.sum(cell(source, field))} AS ${raw(`s${index}`)}`),
    raw('COUNT(*) AS count'),
  ];
  const grouping = keys.length ? raw(`GROUP BY ${keys.map((_, index) => index + 1).join()}`) : NOTHING;
  const statement = sql`SELECT ${join(columns)} FROM ${from(source)} WHERE ${whereOf(operation, query.filter)} ${grouping} LIMIT ${LIMITS.summaryGroups + 1}`;
  const rows = await database.queryAside(statement);
  if (rows.length > LIMITS.summaryGroups)
    throw pastLimit(messages.tooManyGroups({ max: LIMITS.summaryGroups }));

  const groups = rows.map((row) => ({
    group: Object.fromEntries(
      keys.map(({ name, path, bucket }, index) => [
        name,
        path && !bucket ? decode(dialect, path.field, row[`g${index}`]) : row[`g${index}`],
      ]),
    ),
    count: row.count as number,
    sum: Object.fromEntries(
      sums.map((field, index) => [
        field.name,
        totalOf(field, dialect.decodeSum(row[`s${index}`] as string | null, field.scale ?? 0)),
      ]),
    ),
  }));
  return withLabels(
    operation,
    keys,
    groups.sort((a, b) => compareGroups(keys, a.group, b.group)),
  );
}

/** A value goes by its stored form; a structured one by its parts, not by the marks of its JSON. */
function sortValue(field: FieldModel | undefined, value: unknown): unknown {
  if (!field || typeOf(field).structured) return value;
  return typeOf(field).encode?.(value, field) ?? value;
}

function compareGroups(keys: readonly GroupKey[], a: Values, b: Values): number {
  const order = (x: string, y: string): number => Number(x > y) - Number(x < y);
  for (const { name, path, bucket } of keys) {
    const x = a[name];
    const y = b[name];
    if (x === y) continue;
    if (x === null || y === null) return x === null ? 1 : -1;
    const field = bucket ? undefined : path?.field;
    const left = sortValue(field, x);
    const right = sortValue(field, y);
    const difference =
      typeof left === 'number' || (field && isDecimal(field))
        ? exact(left as string).cmp(right as string)
        : order(fold(String(left)), fold(String(right))) || order(String(left), String(right));
    if (difference) return difference;
  }
  return 0;
}

async function withLabels(
  operation: Operation,
  keys: readonly GroupKey[],
  rows: SummaryRow[],
): Promise<SummaryRow[]> {
  let labelled = rows;
  for (const { name, path } of keys) {
    if (!path?.field.related) continue;
    const labels = await labelsById(
      operationOn(operation, path.field.related),
      rows.map(({ group }) => group[name]),
    );
    labelled = labelled.map((row) => {
      const label = labels.get(row.group[name]);
      return label === undefined ? row : { ...row, _labels: { ...row._labels, [name]: label } };
    });
  }
  return labelled;
}
