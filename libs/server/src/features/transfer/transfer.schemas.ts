// The options are only described here. They are checked in options.ts, which also serves the commands' flags.
import { z } from 'zod';
import { BOOLEAN_SCHEMA, INTEGER_SCHEMA } from '#core';
import { LIST_QUERY } from '../../kernel/http/parameters.js';

export const TABLE_FILES = ['text/csv', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'];

function option(description: string | undefined, more: z.GlobalMeta = {}): z.ZodOptional {
  return z
    .unknown()
    .optional()
    .meta({ type: 'string', description, ...more });
}
const flag = (description: string): z.ZodOptional => option(description, BOOLEAN_SCHEMA);

const READING = z.object({
  encoding: option('Found from the file unless given.', { example: 'windows-1252' }),
  delimiter: option('Found from the file unless given.', { enum: ['comma', 'semicolon', 'tab', 'bar'] }),
  sheet: option('The name of a workbook’s sheet.'),
  headerRow: option('The number of the row with the headers.', { ...INTEGER_SCHEMA, minimum: 1 }),
  mapping: option('JSON: headers or positions, each with its field, or null to leave it out.', {
    example: '{"Title":"name","#5":null}',
  }),
  decimal: option('For columns whose values leave it open.', { enum: ['point', 'comma'] }),
  dateOrder: option('For columns whose values leave it open.', { enum: ['dmy', 'mdy'] }),
});

const WRITING = z.object({
  format: option('The kind of file.', { enum: ['csv', 'xlsx'], default: 'csv' }),
  labels: flag('true gives headers and values as a person reads them, in place of names and ids.'),
  locale: option('CSV with the separator and decimal mark that Excel expects there.', { example: 'de' }),
});

const CONTAINER = z.string().describe('The container’s name.');

export const EXPORT_QUERY = WRITING.extend({
  filter: option(LIST_QUERY.shape.filter.description),
  sort: option(LIST_QUERY.shape.sort.description),
  columns: option('JSON: the fields to export.', { example: '["id"]' }),
}).loose();
export const IMPORT_QUERY = READING.extend({
  dryRun: flag('true gives the same answer and writes nothing.'),
  progress: flag('true answers with a line of JSON for each step, and a last one with the report.'),
}).loose();
export const PREVIEW_QUERY = READING.extend({ container: CONTAINER.optional() }).loose();
export const REFUSED_QUERY = READING.extend({ container: CONTAINER }).loose();
export const TEMPLATE_QUERY = WRITING.extend({ container: CONTAINER }).loose();

export const IMPORTED = z.object({
  created: z.int(),
  updated: z.int(),
  ignoredColumns: z.array(z.string()).optional(),
});

export const PREVIEW = z.object({
  columns: z.array(z.string()),
  rows: z.array(z.array(z.string())),
  rowNumbers: z.array(z.int()),
  format: z.enum(['csv', 'xlsx']),
  encoding: z.string().optional(),
  delimiter: z.string().optional(),
  sheet: z.string().optional(),
  sheets: z.array(z.string()).optional(),
  headerRow: z.int(),
  fields: z
    .array(z.string().nullable())
    .optional()
    .describe('With a container: the field that each column fills.'),
});
