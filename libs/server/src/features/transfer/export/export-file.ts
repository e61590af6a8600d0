import {
  type AnyRecord,
  type CellStyle,
  defineMessages,
  type FieldModel,
  type FileFormat,
  isDerived,
  isEncoded,
  numberFormat,
  pastLimit,
  translate,
  typeOf,
  unknownField,
} from '#core';
import type { Operation } from '../../../kernel/operation/operation.js';
import { countRecords, streamRecords } from '../../../kernel/query/list-records.js';
import type { Cell } from '../files/sheet.js';
import { type Layout, type OutputFile, writeTable } from '../files/write-table.js';
import { labelHeaders } from '../import/columns.js';
import { requireAction } from '../import/permission.js';
import { exportCell } from './export-cell.js';

/** A sheet has 2^20 rows, and one is the header. */
const SHEET_ROWS = 2 ** 20 - 1;

const messages = defineMessages({
  tooMany: {
    en: 'A workbook holds at most {max} rows. Narrow the filter, or export as CSV.',
    de: 'Eine Arbeitsmappe fasst höchstens {max} Zeilen. Grenzen Sie den Filter ein oder exportieren Sie als CSV.',
    ru: 'Максимум строк в книге: {max}. Уточните фильтр или экспортируйте в CSV.',
  },
});

export interface ExportOptions {
  readonly format: FileFormat;
  readonly filter?: unknown;
  readonly sort?: unknown;
  readonly columns?: readonly string[];
  /** Headers and values as a person reads them, instead of names and ids. */
  readonly labels?: boolean;
  /** For CSV: the locale of the Excel that is to open it. */
  readonly locale?: string;
}

function fieldsOf({ container, access }: Operation, names?: readonly string[]): FieldModel[] {
  const visible = [container.id, ...container.stored].filter(
    ({ name }) => access.most.fields[name] !== 'HIDE',
  );
  if (!names?.length) return visible;
  return [...new Set(names)].map((name) => {
    const field = visible.find((known) => known.name === name);
    if (!field) throw unknownField(name);
    return field;
  });
}

function layoutOf(
  { container, session }: Operation,
  fields: readonly FieldModel[],
  options: ExportOptions,
): Layout {
  const { format, labels, locale = 'en' } = options;
  const headers = labels
    ? labelHeaders(
        container,
        new Map(fields.map((field) => [field, translate(field.label, session.language)])),
      )
    : [];
  const comma = numberFormat(locale, {}).format(1.5).includes(',');
  return {
    format,
    title: translate(container.title, session.language),
    columns: fields.map((field, index) => ({
      header: headers[index] ?? field.name,
      isText: typeOf(field.related?.id ?? field).searchable === true || isEncoded(field),
    })),
    // Switzerland has the decimal point, and still separates with semicolons.
    delimiter: comma || /-(CH|LI)\b/i.test(locale) ? ';' : ',',
    decimalMark: comma ? ',' : '.',
  };
}

/** Every matching row that the caller may export. All that can be refused is refused before the first byte. */
export async function exportFile(
  operation: Operation,
  options: ExportOptions,
  onRows?: (count: number) => void,
): Promise<OutputFile> {
  requireAction(operation, 'export');
  const { format, filter, sort, labels = false } = options;
  const fields = fieldsOf(operation, options.columns);
  if (format === 'xlsx' && (await countRecords(operation, filter)) > SHEET_ROWS)
    throw pastLimit(messages.tooMany({ max: SHEET_ROWS }));
  const { language, timeZone } = operation.session;
  const style: CellStyle = {
    typed: format === 'xlsx',
    labels,
    timeZone,
    locale: language.code,
    say: (phrase) => translate(phrase, language),
  };
  const records = streamRecords(operation, { filter, sort }, { action: 'export' });
  async function* portions(): AsyncGenerator<Cell[][]> {
    let count = 0;
    for await (const portion of records) {
      yield portion.map((record) => fields.map((field) => exportCell(record as AnyRecord, field, style)));
      onRows?.((count += portion.length));
    }
  }
  return writeTable(layoutOf(operation, fields, options), portions());
}

/** An empty file with a column for each field that the caller may fill. */
export function templateFile(operation: Operation, options: ExportOptions): Promise<OutputFile> {
  requireAction(operation, 'import');
  const fields = fieldsOf(operation).filter(
    (field) =>
      field.name === 'id' || (operation.access.most.fields[field.name] === 'EDIT' && !isDerived(field)),
  );
  return writeTable(layoutOf(operation, fields, options), []);
}
