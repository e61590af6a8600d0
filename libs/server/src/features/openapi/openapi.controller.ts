import { Controller, Get, Header, Inject, Res } from '@nestjs/common';
import { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import type { Response } from 'express';
import { type KontorOptions, OPTIONS } from '../../kernel/features/options.js';
import { Route } from '../../kernel/http/route.js';
import { ANY_OBJECT } from '../../kernel/http/schemas.js';
import { currentSignIn, requestSession } from '../../kernel/session/request-session.js';
import { Public } from '../../kernel/session/route-access.js';
import { currentSession } from '../../kernel/session/session.js';
import type { OpenApiDocument } from './document-types.js';
import { servedRoutes } from './served-routes.js';

/** What writes the description is loaded when it is first asked for. */
@Controller('api')
export class OpenApiController {
  constructor(
    @Inject(OPTIONS) private readonly options: KontorOptions,
    private readonly modules: ModulesContainer,
    private readonly config: ApplicationConfig,
  ) {}

  @Get('openapi.json')
  @Header('Cache-Control', 'no-store')
  @Route({ summary: 'What you may use, as OpenAPI 3', group: 'docs', answer: ANY_OBJECT })
  async document(): Promise<OpenApiDocument> {
    const { openApiDocument } = await import('./document.js');
    const served = servedRoutes(this.modules, this.config);
    const version = this.options.migrations.at(-1)?.name ?? '0';
    return openApiDocument(served, currentSignIn(), currentSession().language, version);
  }

  /** Public only so that a visitor who is not signed in gets a page that says so, and not JSON. */
  @Get('docs')
  @Public()
  @Header('Cache-Control', 'no-store')
  @Route({ summary: 'The same, as a page', produces: ['text/html'] })
  async page(@Res({ passthrough: true }) response: Response): Promise<string> {
    const { docsPage, SIGN_IN_PAGE } = await import('./docs-page.js');
    const signIn = requestSession()?.signIn;
    if (signIn && !signIn.pending) return docsPage(await this.document());
    response.status(signIn ? 403 : 401);
    return SIGN_IN_PAGE;
  }
}
