import { defineMessages, type ImportOptions, isObject, malformed, type Refusal } from '#core';
import type { Request } from 'express';
import { jsonParameter } from '../../kernel/http/parameters.js';
import type { ExportOptions } from './export/export-file.js';
import { DATES, NUMBERS } from './values/convention.js';

/** A request's query or a command's flags. */
type Given = Request['query'];

const messages = defineMessages({
  badOption: {
    en: 'The option “{name}” takes a value such as: {examples}',
    de: 'Die Option „{name}“ erwartet einen Wert wie: {examples}',
    ru: 'Параметр «{name}» принимает значения вида: {examples}',
  },
});

const DELIMITERS = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  bar: '|',
  ',': ',',
  ';': ';',
  '\t': '\t',
  '|': '|',
};
const MARKS = { point: 'point', comma: 'comma', '.': 'point', ',': 'comma' } as const;

const badOption = (name: string, examples: string): Refusal =>
  malformed(messages.badOption({ name, examples }));

/** `read` answers nothing, or throws, for a value that it does not take. */
function option<T>(
  given: Given,
  name: string,
  examples: string,
  read: (text: string) => T | undefined,
): T | undefined {
  const text = given[name];
  if (text === undefined || text === '') return undefined;
  let value: T | undefined;
  try {
    value = typeof text === 'string' ? read(text) : undefined;
  } catch {
    throw badOption(name, examples);
  }
  if (value === undefined) throw badOption(name, examples);
  return value;
}

function oneOf<const T>(given: Given, name: string, values: Readonly<Record<string, T>>): T | undefined {
  const examples = Object.keys(values).filter((key) => key.length > 1);
  return option(given, name, examples.join(', '), (text) =>
    Object.hasOwn(values, text) ? values[text] : undefined,
  );
}

/** A misspelt `dryRun` must not import for real, so anything but true and false is refused. */
export function flag(given: Given, name: string): boolean {
  return given[name] === '' || (oneOf(given, name, { true: true, false: false, 1: true, 0: false }) ?? false);
}

export const textOption = (given: Given, name: string): string | undefined =>
  option(given, name, 'orders', String);

export function importOptions(given: Given): ImportOptions {
  const mapping = jsonParameter(given, 'mapping') ?? {};
  if (!isObject(mapping) || Object.values(mapping).some((name) => name !== null && typeof name !== 'string'))
    throw badOption('mapping', '{"Price": "unitPrice", "#3": null}');
  return {
    encoding: option(given, 'encoding', 'utf-8, windows-1252', (label) => new TextDecoder(label).encoding),
    delimiter: oneOf(given, 'delimiter', DELIMITERS),
    sheet: textOption(given, 'sheet'),
    headerRow: option(given, 'headerRow', '1', (text) =>
      /^[1-9]\d{0,6}$/.test(text) ? Number(text) : undefined,
    ),
    mapping: mapping as ImportOptions['mapping'],
    decimal: oneOf(given, NUMBERS.option, MARKS),
    dateOrder: oneOf(given, DATES.option, { dmy: 'dmy', mdy: 'mdy' }),
  };
}

export function exportOptions(given: Given): ExportOptions {
  const columns = jsonParameter(given, 'columns') ?? [];
  if (!Array.isArray(columns) || columns.some((name) => typeof name !== 'string'))
    throw badOption('columns', '["id", "name"]');
  return {
    format: oneOf(given, 'format', { csv: 'csv', xlsx: 'xlsx' }) ?? 'csv',
    filter: jsonParameter(given, 'filter'),
    sort: jsonParameter(given, 'sort'),
    columns: columns as string[],
    labels: flag(given, 'labels'),
    // Formats are cached by locale, so only the parts that matter are kept.
    locale: option(given, 'locale', 'de, en-US', (tag) => {
      const { language, region } = new Intl.Locale(tag);
      return Intl.NumberFormat.supportedLocalesOf(region ? `${language}-${region}` : language)[0] ?? 'en';
    }),
  };
}
