import { Controller, Get, Header, Inject, Res } from '@nestjs/common';
import type { Response } from 'express';
import { type KontorOptions, OPTIONS } from '../../kernel/features/options.js';
import { currentSignIn, requestSession } from '../../kernel/session/request-session.js';
import { Public } from '../../kernel/session/route-access.js';
import { currentSession } from '../../kernel/session/session.js';
import { docsPage, SIGN_IN_PAGE } from './docs-page.js';
import type { OpenApiDocument } from './document-types.js';
import { openApiDocument } from './document.js';

@Controller('api')
export class OpenApiController {
  constructor(@Inject(OPTIONS) private readonly options: KontorOptions) {}

  @Get('openapi.json')
  @Header('Cache-Control', 'no-store')
  document(): OpenApiDocument {
    const reader = { policy: currentSignIn().principal.policy, language: currentSession().language };
    return openApiDocument(reader, this.options.migrations.at(-1)?.name ?? '0');
  }

  /** Public only so that a visitor who is not signed in gets a page that says so, and not JSON. */
  @Get('docs')
  @Public()
  @Header('Cache-Control', 'no-store')
  page(@Res({ passthrough: true }) response: Response): string {
    const signIn = requestSession()?.signIn;
    if (signIn && !signIn.pending) return docsPage(this.document());
    response.status(signIn ? 403 : 401);
    return SIGN_IN_PAGE;
  }
}
