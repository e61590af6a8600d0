import type { ApiClient } from '../api/api-client.js';
import { permits, rightsOf } from '../views/access.js';
import {
  type AnyRecord,
  type FieldModel,
  fold,
  type Id,
  Invalid,
  labelOf,
  LIMITS,
  type Me,
  parseValue,
  typeOf,
  type Values,
} from '#core';

export const SUGGESTIONS = 20;

/** The record that was chosen for a reference. */
export interface Picked {
  readonly label: string;
  readonly record: Readonly<Values>;
}

export interface Found extends Picked {
  readonly value: Id;
}

export interface Lookup {
  readonly api: ApiClient;
  readonly me: Me;
}

export const foundAs = ({ related }: FieldModel, record: AnyRecord): Found => ({
  value: record.id,
  label: related ? labelOf(related, record) : String(record.id),
  record,
});

async function listTargets({ api, me }: Lookup, field: FieldModel, filter: Values): Promise<Found[]> {
  const { related, orderBy } = field;
  if (!related || !permits(rightsOf(me, related))) return [];
  const sort = (orderBy ? [orderBy] : related.labelFields.map(({ name }) => name))
    .filter((name) => permits(rightsOf(me, related), { field: name }))
    .map((name) => [name, 'ASC'] as const);
  const { records } = await api
    .of(related)
    .list({ filter, sort: sort.length ? sort : undefined, range: [0, SUGGESTIONS], count: false });
  return records.map((record) => foundAs(field, record));
}

export async function targetOf(lookup: Lookup, field: FieldModel, id: Id): Promise<Found | undefined> {
  return (await listTargets(lookup, field, { id: [id] }))[0];
}

/** An exact label, an exact id, a label that starts with the text, any other match. */
function rankOf({ label, value }: Found, text: string): number {
  const tests = [fold(label) === text, fold(String(value)) === text, fold(label).startsWith(text), true];
  return tests.indexOf(true);
}

/** The first records that match typed text, the likeliest first. One more than `SUGGESTIONS` says that there are others. */
export async function searchTargets(lookup: Lookup, field: FieldModel, typed: string): Promise<Found[]> {
  const q = typed.trim().slice(0, LIMITS.searchLength);
  if (!q) return listTargets(lookup, field, {});
  const id = parseValue(field, q);
  const byId =
    id instanceof Invalid ? [] : [{ id: { in: typeof id === 'string' ? [q, q.toUpperCase()] : [id] } }];
  const matches = await listTargets(lookup, field, { or: [{ q }, ...byId] });
  // Among many matches, the likeliest may sort past the end.
  const [label] = field.related?.labelFields ?? [];
  const starts =
    label && typeOf(label).searchable && label.name in (matches[0]?.record ?? {})
      ? [{ [label.name]: { startsWith: q } }]
      : [];
  const narrower = matches.length > SUGGESTIONS ? [...byId, ...starts] : [];
  const named = (await Promise.all(narrower.map((filter) => listTargets(lookup, field, filter)))).flat();
  const unique = new Map([...named, ...matches].map((found) => [found.value, found]));
  return [...unique.values()].sort((a, b) => rankOf(a, fold(q)) - rankOf(b, fold(q)));
}

/** The one record that text names, by its label, its id or a part of either. Nothing where it could be several. */
export async function findTarget(
  lookup: Lookup,
  field: FieldModel,
  text: string,
): Promise<Found | undefined> {
  const [first, second] = text.trim() ? await searchTargets(lookup, field, text) : [];
  const folded = fold(text.trim());
  return first && (!second || rankOf(first, folded) < rankOf(second, folded)) ? first : undefined;
}
