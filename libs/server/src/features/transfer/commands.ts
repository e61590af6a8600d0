import { ENGLISH } from '#core';
import { createWriteStream } from 'node:fs';
import { readFile, rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { StartupError } from '../../kernel/errors/startup-error.js';
import { type Command, type CommandContext, SWITCH } from '../../kernel/features/command.js';
import { Engine, type Operation } from '../../kernel/operation/operation.js';
import { runAsSystem } from '../../kernel/session/session.js';
import { exportFile } from './export/export-file.js';
import type { OutputFile } from './files/write-table.js';
import { importFile } from './import/import-file.js';
import { beginOn } from './import/permission.js';
import { refusalOf, refusedFile, reportOf } from './import/report.js';
import { exportOptions, importOptions } from './options.js';
import { checkFileSize } from './uploads.js';

const SHOWN_PROBLEMS = 20;
const TEXT = { type: 'string' } as const;

/** `--header-row 3` is the API's `headerRow=3`. */
const asQuery = ({ flags }: CommandContext): Record<string, string> =>
  Object.fromEntries(
    Object.entries(flags).map(([name, value]) => [
      name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
      String(value),
    ]),
  );

/** A terminal gets one line that is rewritten; a log gets a new line every few seconds. */
function progressLine(): (text: string) => void {
  const { isTTY } = process.stderr;
  let last = Date.now();
  return (text) => {
    if (text && Date.now() - last < (isTTY ? 100 : 2000)) return;
    last = Date.now();
    if (isTTY || text) process.stderr.write(isTTY ? `\r\x1b[K${text}` : `${text}\n`);
  };
}

function fileError(error: NodeJS.ErrnoException): never {
  throw error.syscall ? new StartupError(error.message) : error;
}

/** The file gets its name only once it is whole, so a failure leaves an earlier one as it was. */
async function save({ content }: OutputFile, path: string): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    await pipeline(content, createWriteStream(partial)).catch(fileError);
    await rename(partial, path).catch(fileError);
  } finally {
    await rm(partial, { force: true });
  }
}

async function onContainer(
  context: CommandContext,
  work: (operation: Operation) => Promise<void>,
): Promise<void> {
  const engine = (await context.open()).get(Engine);
  await runAsSystem(() => work(beginOn(engine, context.positionals[0])));
}

export const importCommand: Command = {
  name: 'import',
  usage: '<container> <file> [--dry-run] [--refused <file>] [options]',
  summary: 'Imports a CSV or XLSX file, all or nothing',
  flags: {
    'dry-run': SWITCH,
    refused: TEXT,
    encoding: TEXT,
    delimiter: TEXT,
    sheet: TEXT,
    'header-row': TEXT,
    mapping: TEXT,
    decimal: TEXT,
    'date-order': TEXT,
  },
  async run(context) {
    const [, path] = context.positionals;
    if (!path) throw new StartupError(`Usage: kontor import ${importCommand.usage}`);
    const query = asQuery(context);
    const options = importOptions(query);
    checkFileSize((await stat(path).catch(fileError)).size);
    const bytes = await readFile(path).catch(fileError);
    await onContainer(context, async (operation) => {
      const show = progressLine();
      const result = await importFile(operation, bytes, options, {
        dryRun: Boolean(query.dryRun),
        onProgress: ({ done, total }) =>
          show(total ? `Saving ${done} of ${total} rows` : `Reading row ${done}`),
      }).finally(() => show(''));
      const { created, updated, unchanged, ignoredColumns, problems } = await reportOf(result, ENGLISH);
      if (ignoredColumns.length)
        console.error(`Left out, as they match no field: ${ignoredColumns.join(', ')}`);
      for (const { row, field, message } of problems.slice(0, SHOWN_PROBLEMS))
        console.error(`Row ${row}${field ? `, ${field}` : ''}: ${message}`);
      if (problems.length && query.refused)
        await save(await refusedFile(result, operation.container.name, ENGLISH), query.refused);
      if (problems.length) throw refusalOf(result, ENGLISH);
      const counts = `${created} created, ${updated} updated (${unchanged} of them unchanged)`;
      console.log(query.dryRun ? `Dry run, nothing saved: ${counts}` : counts);
    });
  },
};

export const exportCommand: Command = {
  name: 'export',
  usage: '<container> [file] [--filter <json>] [--sort <json>] [--columns <json>] [options]',
  summary: 'Exports records as CSV or XLSX, to a file or to standard output',
  flags: { format: TEXT, filter: TEXT, sort: TEXT, columns: TEXT, labels: SWITCH, locale: TEXT },
  async run(context) {
    const [name, path] = context.positionals;
    if (!name) throw new StartupError(`Usage: kontor export ${exportCommand.usage}`);
    const options = exportOptions({
      format: /\.xlsx$/i.test(path ?? '') ? 'xlsx' : 'csv',
      ...asQuery(context),
    });
    await onContainer(context, async (operation) => {
      const show = progressLine();
      let rows = 0;
      const file = await exportFile(operation, options, (count) => show(`Exporting row ${(rows = count)}`));
      await (path
        ? save(file, path)
        : pipeline(file.content, process.stdout, { end: false }).catch(fileError));
      show('');
      if (path) console.log(`${rows} rows written to ${path}`);
    });
  },
};
