import { type ContainerModel, type ImportEvent, type Language, Refusal, translate } from '#core';
import { Get, HttpCode, Injectable, Logger, Post, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { RouteContainer } from '../../kernel/http/container-routes.js';
import { Route } from '../../kernel/http/route.js';
import { beginOperation, Engine } from '../../kernel/operation/operation.js';
import { exportFile } from './export/export-file.js';
import { importFile, type ImportResult, type ImportRun } from './import/import-file.js';
import { importMessages } from './import/messages.js';
import { requireAction } from './import/permission.js';
import { ignoredIn, refusalOf, reportOf } from './import/report.js';
import { exportOptions, flag, importOptions } from './options.js';
import { sendFile, whileConnected } from './responses.js';
import { EXPORT_QUERY, IMPORT_QUERY, IMPORTED, TABLE_FILES } from './transfer.schemas.js';
import { Uploads } from './uploads.js';

/** Answers with one line of JSON for each step, and a last one with the report or the error. */
async function streamImport(
  response: Response,
  language: Language,
  run: (onProgress: ImportRun['onProgress']) => Promise<ImportResult>,
): Promise<void> {
  const send = (event: ImportEvent): void => {
    if (!response.headersSent)
      response.writeHead(200, {
        'Content-Type': 'application/x-ndjson; charset=utf-8',
        'Cache-Control': 'no-store, no-transform',
        'X-Accel-Buffering': 'no',
      });
    response.write(`${JSON.stringify(event)}\n`);
  };
  try {
    send({ report: await reportOf(await run((progress) => send({ progress })), language) });
  } catch (error) {
    if (!response.headersSent) throw error;
    if (!(error instanceof Refusal)) new Logger('Kontor').error(error);
    const { reason, details } = error instanceof Refusal ? error : new Refusal(importMessages.failed());
    send({ error: { message: translate(reason, language), ...details } });
  }
  response.end();
}

/** Mounted for each container, before the routes of single records. */
@Injectable()
export class TransferController {
  constructor(
    private readonly engine: Engine,
    private readonly uploads: Uploads,
  ) {}

  @Get('export')
  @Route({
    summary: 'Export every matching record',
    query: EXPORT_QUERY,
    produces: TABLE_FILES,
    listedWith: ({ actions }) => actions.export === 'EDIT',
  })
  async export(
    @RouteContainer() container: ContainerModel,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const file = await exportFile(beginOperation(this.engine, container), exportOptions(request.query));
    await sendFile(response, container.name, file);
  }

  @Post('import')
  @HttpCode(200)
  @Route({
    summary: 'Insert or update records from a file',
    description: 'All or nothing. A refusal lists the rows at fault.',
    query: IMPORT_QUERY,
    accepts: TABLE_FILES,
    answer: IMPORTED,
    produces: ['application/x-ndjson'],
    listedWith: ({ actions }) => actions.import === 'EDIT',
  })
  async import(
    @RouteContainer() container: ContainerModel,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const operation = beginOperation(this.engine, container);
    requireAction(operation, 'import');
    const { language } = operation.session;
    const options = importOptions(request.query);
    const settings = { dryRun: flag(request.query, 'dryRun'), signal: whileConnected(response) };
    const run = (onProgress?: ImportRun['onProgress']): Promise<ImportResult> =>
      this.uploads.use(request, (bytes) =>
        importFile(operation, bytes, options, { ...settings, onProgress }),
      );
    if (flag(request.query, 'progress')) return streamImport(response, language, run);

    const result = await run();
    if (result.refused.size) throw refusalOf(result, language);
    response.status(200).json({ created: result.created, updated: result.updated, ...ignoredIn(result) });
  }
}
