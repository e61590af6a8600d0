import { type ImportPreview, translate } from '#core';
import { Controller, Get, HttpCode, Post, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { Route } from '../../kernel/http/route.js';
import { Engine } from '../../kernel/operation/operation.js';
import { templateFile } from './export/export-file.js';
import { importFile } from './import/import-file.js';
import { beginOn, requireAction } from './import/permission.js';
import { previewFile } from './import/preview.js';
import { refusedFile } from './import/report.js';
import { exportOptions, importOptions, textOption } from './options.js';
import { sendFile, whileConnected } from './responses.js';
import { PREVIEW, PREVIEW_QUERY, REFUSED_QUERY, TABLE_FILES, TEMPLATE_QUERY } from './transfer.schemas.js';
import { Uploads } from './uploads.js';

/** What helps with an import and writes nothing. The container is named by `?container=`. */
@Controller('api/import')
export class ImportController {
  constructor(
    private readonly engine: Engine,
    private readonly uploads: Uploads,
  ) {}

  @Post('preview')
  @HttpCode(200)
  @Route({ summary: 'Show how a file is read', query: PREVIEW_QUERY, accepts: TABLE_FILES, answer: PREVIEW })
  preview(@Req() request: Request): Promise<ImportPreview> {
    const name = textOption(request.query, 'container');
    const container = name === undefined ? undefined : beginOn(this.engine, name).container;
    const options = importOptions(request.query);
    return this.uploads.use(request, (bytes) => previewFile(bytes, options, container));
  }

  @Get('template')
  @Route({
    summary: 'An empty file with the columns that you may fill',
    query: TEMPLATE_QUERY,
    produces: TABLE_FILES,
  })
  async template(@Req() { query }: Request, @Res() response: Response): Promise<void> {
    const operation = beginOn(this.engine, textOption(query, 'container'));
    await sendFile(response, operation.container.name, await templateFile(operation, exportOptions(query)));
  }

  @Post('refused')
  @HttpCode(200)
  @Route({
    summary: 'A dry run that answers with the refused rows as a file',
    query: REFUSED_QUERY,
    accepts: TABLE_FILES,
    produces: TABLE_FILES,
    listedFor: ({ policy }) =>
      [...policy.model.values()].some((container) => policy.of(container).most.actions.import === 'EDIT'),
  })
  async refused(@Req() request: Request, @Res() response: Response): Promise<void> {
    const operation = beginOn(this.engine, textOption(request.query, 'container'));
    requireAction(operation, 'import');
    const { container, session } = operation;
    const options = importOptions(request.query);
    const signal = whileConnected(response);
    await this.uploads.use(request, async (bytes) => {
      const result = await importFile(operation, bytes, options, { dryRun: true, signal });
      const title = translate(container.title, session.language);
      await sendFile(
        response,
        `${container.name}-refused`,
        await refusedFile(result, title, session.language),
      );
    });
  }
}
