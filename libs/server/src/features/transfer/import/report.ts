import {
  type Errors,
  IMPORT_LIMITS,
  type ImportProblem,
  type ImportReport,
  joinPhrases,
  type Language,
  type Phrase,
  Refusal,
  translate,
} from '#core';
import { type Row, textOf } from '../files/sheet.js';
import { cellAt } from '../files/table.js';
import { type OutputFile, writeTable } from '../files/write-table.js';
import { understood, WHOLE_ROW } from './entry.js';
import type { ImportResult } from './import-file.js';
import { importMessages } from './messages.js';
import type { Plan } from './plan.js';

const refusedNumbers = ({ refused }: ImportResult): number[] => [...refused.keys()].sort((a, b) => a - b);

/** A row's problems in one line, each with the header of its column. */
function inWords({ table }: Plan, errors: Errors = {}): Phrase {
  const parts = Object.entries(errors).map(([name, problem]) => {
    const header = table.headers[table.fields.findIndex((field) => field?.name === name)] ?? name;
    return name === WHOLE_ROW ? problem : joinPhrases([header, problem], ' – ');
  });
  return joinPhrases(parts, '; ');
}

function problemsOf(result: ImportResult, language: Language): ImportProblem[] {
  return refusedNumbers(result)
    .slice(0, IMPORT_LIMITS.listedProblems)
    .flatMap((row) =>
      Object.entries(result.refused.get(row) ?? {}).map(([field, problem]) => ({
        row,
        field: field === WHOLE_ROW ? null : field,
        message: translate(problem, language),
      })),
    );
}

async function* refusedRows({ plan, refused }: ImportResult): AsyncGenerator<Row[]> {
  for await (const rows of plan.table.rows()) yield rows.filter(({ number }) => refused.has(number));
}

export const ignoredIn = ({
  plan: { ignoredColumns },
}: ImportResult): { ignoredColumns?: readonly string[] } => (ignoredColumns.length ? { ignoredColumns } : {});

/** The 422 for an import with refused rows. */
export function refusalOf(result: ImportResult, language: Language): Refusal {
  const [row = 0] = refusedNumbers(result);
  const problem = inWords(result.plan, result.refused.get(row));
  const { size } = result.refused;
  const count = size < IMPORT_LIMITS.refusedRows ? size : importMessages.stopped({ count: size });
  return new Refusal(importMessages.refused({ count, row, problem }), {
    details: { rows: problemsOf(result, language), ...ignoredIn(result) },
  });
}

/** All that a screen shows about an import or a dry run. */
export async function reportOf(result: ImportResult, language: Language): Promise<ImportReport> {
  const { plan, refused, created, updated, unchanged } = result;
  const shown = Math.min(refused.size, IMPORT_LIMITS.previewRows);
  let rows = refused.size ? [] : plan.table.sample;
  if (refused.size) {
    for await (const portion of refusedRows(result)) if ((rows = rows.concat(portion)).length >= shown) break;
  }
  const sample = rows
    .slice(0, IMPORT_LIMITS.previewRows)
    .map((row) => ({ row: row.number, cells: refused.size ? row.cells.map(textOf) : understood(plan, row) }));
  const problems = problemsOf(result, language);
  return {
    created,
    updated,
    unchanged,
    refused: refused.size,
    ignoredColumns: plan.ignoredColumns,
    problems,
    sample,
  };
}

/** The refused rows in the format that they came in, with their reasons in a first column. */
export function refusedFile(result: ImportResult, title: string, language: Language): Promise<OutputFile> {
  const { plan, refused } = result;
  const { table } = plan;
  async function* portions(): AsyncGenerator<Row['cells'][]> {
    for await (const rows of refusedRows(result)) {
      yield rows.map((row) => [
        `${row.number}: ${translate(inWords(plan, refused.get(row.number)), language)}`,
        ...Array.from({ length: Math.max(row.cells.length, table.headers.length) }, (_, index) =>
          cellAt(table, row, index),
        ),
      ]);
    }
  }
  const columns = [translate(importMessages.reasonHeader(), language), ...table.headers].map((header) => ({
    header,
  }));
  const { format, delimiter = ',' } = table.about;
  return writeTable({ format, title, columns, delimiter, decimalMark: '.' }, portions());
}
