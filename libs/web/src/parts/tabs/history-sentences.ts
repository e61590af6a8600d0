import { enteredFields } from '#client';
import {
  childrenIn,
  type ChildrenModel,
  type ContainerModel,
  type FieldModel,
  type HistoryEntry,
  isObject,
  linkOf,
  sameValue,
  timestamp,
  typeOf,
  type Values,
} from '#core';
import type { Locale } from '../../base/language/locale.js';
import type { Translator } from '../../base/language/texts.js';
import { cellText } from '../fields/cell-text.js';
import { lineDetail, lineName } from '../forms/line-text.js';
import type { texts } from './texts.js';

interface Reader {
  readonly t: Translator<typeof texts.en>;
  readonly locale: Locale;
}

/** Brackets a value in a sentence, so that it can be set off. No stored text holds this character. */
export const VALUE_MARK = '\0';
const marked = (value: string): string => VALUE_MARK + value + VALUE_MARK;

const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/;

/** JSON without its quotes and braces. */
function plainText(value: unknown, locale: Locale): string {
  const inner = (part: unknown): string =>
    part && typeof part === 'object' ? `(${plainText(part, locale)})` : plainText(part, locale);
  if (Array.isArray(value)) return value.map(inner).join(', ');
  if (isObject(value))
    return Object.entries(value)
      .map(([key, part]) => `${key}: ${inner(part)}`)
      .join(', ');
  const isInstant = typeof value === 'string' && INSTANT.test(value) && Number.isFinite(Date.parse(value));
  return isInstant ? locale.format(timestamp(), value) : String(value);
}

/** The entries that a JSON list or object has lost and gained. One changed grant is not lost among the rest. */
function entrySentences(
  { name, label }: FieldModel,
  before: Values,
  after: Values,
  { t, locale }: Reader,
): string[] {
  const entriesOf = (value: unknown): unknown[] =>
    isObject(value) ? Object.entries(value).map(([key, part]) => ({ [key]: part })) : [value ?? []].flat();
  const only = (key: 'entryAdded' | 'entryRemoved', here: Values, there: Values): string[] => {
    const others = new Set(entriesOf(there[name]).map((entry) => JSON.stringify(entry)));
    return entriesOf(here[name])
      .filter((entry) => !others.has(JSON.stringify(entry)))
      .map((entry) => t(key, { field: locale.say(label), entry: marked(plainText(entry, locale)) }));
  };
  return [...only('entryRemoved', before, after), ...only('entryAdded', after, before)];
}

function fieldSentence(field: FieldModel, before: Values, after: Values, reader: Reader): string[] {
  const { t, locale } = reader;
  const from = cellText(field, before, locale);
  const to = cellText(field, after, locale);
  if (sameValue(before[field.name], after[field.name]) || !(from || to)) return [];
  const { structured } = typeOf(field);
  const entries = structured ? entrySentences(field, before, after, reader) : [];
  if (entries.length || (structured && !(from && to))) return entries;
  const values = { field: locale.say(field.label), from: marked(from), to: marked(to) };
  return [from && to ? t('changed', values) : to ? t('set', values) : t('cleared', values)];
}

function lineSentences(
  { name, label, related }: ChildrenModel,
  before: Values,
  after: Values,
  reader: Reader,
): string[] {
  const { t, locale } = reader;
  const olds = childrenIn(before, name);
  const news = childrenIn(after, name);
  const whole = (line: Values): Record<'line' | 'children' | 'detail', string> => ({
    line: marked(lineName(related, line, locale)),
    children: locale.say(label),
    detail: lineDetail(related, line, locale),
  });
  return [
    ...news.flatMap((line) => {
      const old = olds.find(({ id }) => id === line.id);
      if (!old) return [t('lineAdded', whole(line))];
      const changes = enteredFields(related).flatMap((field) => fieldSentence(field, old, line, reader));
      return changes.map((change) => `${whole(line).line}: ${change}`);
    }),
    ...olds
      .filter((line) => !news.some(({ id }) => id === line.id))
      .map((line) => t('lineRemoved', whole(line))),
  ];
}

/** What one entry of the history changed, a sentence for each field or line, in the order of the form. */
export function sentencesOf(container: ContainerModel, { changes }: HistoryEntry, reader: Reader): string[] {
  return [...container.fields.values()].flatMap((field) => {
    const { name } = field;
    const change = changes[name];
    if (!change || field === container.id) return [];
    const before = { [name]: change.from, _labels: { [name]: change.fromLabel } };
    const after = { [name]: change.to, _labels: { [name]: change.toLabel } };
    const children = container.children.find((known) => known.name === name);
    return children
      ? lineSentences(children, before, after, reader)
      : fieldSentence(field, before, after, reader);
  });
}

/** Where the values that an entry names lead, by the text that shows each. */
export function linksOf(
  container: ContainerModel,
  { changes }: HistoryEntry,
  locale: Locale,
): Map<string, string> {
  const linksIn = ({ fields }: ContainerModel, values: Values): [string, string][] =>
    [...fields.values()].flatMap((field) => {
      const link = linkOf(field, values[field.name]);
      return link ? [[cellText(field, values, locale), link]] : [];
    });
  const sides = Object.entries(changes).flatMap(([name, { from, to }]) => [{ [name]: from }, { [name]: to }]);
  const inLines = (side: Values): [string, string][] =>
    container.children.flatMap(({ name, related }) =>
      childrenIn(side, name).flatMap((line) => linksIn(related, line)),
    );
  return new Map(sides.flatMap((side) => [...linksIn(container, side), ...inLines(side)]));
}

export function headingOf(container: ContainerModel, entry: HistoryEntry, { t, locale }: Reader): string {
  const user = entry.user ?? t('system');
  const plain = (['create', 'update', 'delete', 'restore'] as const).find((kind) => kind === entry.action);
  return plain
    ? t(plain, { user })
    : t('action', { user, action: locale.say(container.actions.get(entry.action)?.label ?? entry.action) });
}
