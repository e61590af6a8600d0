import {
  addDays,
  type ContainerModel,
  dateFormat,
  exact,
  fieldOf,
  type FormatContext,
  storedValue,
  type SummaryRow,
  typeOf,
  type Values,
} from '#core';
import { valueText } from '../fields/cell-text.js';
import { equalTo } from '../filters/terms.js';
import type { SortKey } from './table-query.js';

/** The heading row of the records that share a value. */
export class Group {
  constructor(
    /** The filter that finds its records, as JSON. */
    readonly branch: string,
    readonly label: string,
    readonly summary: SummaryRow,
  ) {}
}

/** The days of `1997`, `1997-Q3`, `1997-08` or `1997-08-02`, as a filter's tests. */
export function bucketRange(bucket: string): { gte: string; lte: string } {
  const [year = '', part, day] = bucket.split('-');
  if (day) return { gte: bucket, lte: bucket };
  const quarter = part?.startsWith('Q') ? Number(part.slice(1)) : undefined;
  const first = quarter ? quarter * 3 - 2 : Number(part ?? 1);
  const last = quarter ? quarter * 3 : Number(part ?? 12);
  const start = (month: number): string => `${year}-${String(month).padStart(2, '0')}-01`;
  return { gte: start(first), lte: last === 12 ? `${year}-12-31` : addDays(start(last + 1), -1) };
}

function bucketLabel(value: string, bucket: string, { locale }: FormatContext): string {
  if (bucket !== 'month' && bucket !== 'day') return value.replace('-', ' ');
  const day = bucket === 'day' ? 'numeric' : undefined;
  return dateFormat(locale, { year: 'numeric', month: 'long', day, timeZone: 'UTC' }).format(new Date(value));
}

/** A summary's rows as groups: in the order of their subtotal if the table is sorted by it, and otherwise of their value. */
export function groupsOf(
  container: ContainerModel,
  key: string,
  summary: readonly SummaryRow[],
  sort: readonly SortKey[],
  format: FormatContext,
): Group[] {
  const [name = '', bucket] = key.split(':');
  const field = container.fields.get(name);
  if (!field) return [];
  const valueOf = (row: SummaryRow): unknown => row.group[key] ?? null;
  const groups = summary.map((row) => {
    const value = valueOf(row);
    const dated = bucket !== undefined && typeof value === 'string';
    const filter: Values = { [name]: dated ? bucketRange(value) : equalTo(value) };
    const label = dated
      ? bucketLabel(value, bucket, format)
      : (row._labels?.[key] ?? valueText(field, value, format));
    return new Group(JSON.stringify(filter), label, row);
  });

  const [by = '', direction] = sort[0] ?? [];
  const bySubtotal = by !== name && summary.some(({ sum }) => by in sum);
  const sign = (bySubtotal ? direction : sort.find(([path]) => path === name)?.[1]) === 'DESC' ? -1 : 1;
  const { compare } = new Intl.Collator(format.locale);
  const subtotalOf = ({ summary: row }: Group): string =>
    String(storedValue(fieldOf(container, by), row.sum[by]) ?? 0);
  const order = (a: Group, b: Group): number => {
    if (bySubtotal) return exact(subtotalOf(a)).cmp(subtotalOf(b));
    const left = String(storedValue(field, valueOf(a.summary)));
    const right = String(storedValue(field, valueOf(b.summary)));
    // What can be added up is stored as a number.
    if (typeOf(field).sums) return exact(left).cmp(right);
    if (field.choices)
      return Object.keys(field.choices).indexOf(left) - Object.keys(field.choices).indexOf(right);
    return field.related ? compare(a.label, b.label) : compare(left, right);
  };
  const isBlank = ({ summary: row }: Group): boolean => valueOf(row) === null;
  return [
    ...groups.filter((group) => !isBlank(group)).sort((a, b) => sign * order(a, b)),
    ...groups.filter(isBlank),
  ];
}
