import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import express, { type RequestHandler } from 'express';
import type { KontorOptions } from '../kernel/features/options.js';
import { securityHeaders } from '../kernel/guard/security-headers.js';

/** Serves the built front end: its files, and `index.html` for every other page, since the browser does the routing. */
export function serveWeb(app: NestExpressApplication, folder: string, options: KontorOptions): void {
  if (!existsSync(join(folder, 'index.html'))) return;
  const page: RequestHandler = (request, response, next) => {
    if (request.path.startsWith('/assets/')) return next();
    response.sendFile('index.html', { root: folder, headers: { 'Cache-Control': 'no-cache' } });
  };
  const web = express
    .Router()
    .use(securityHeaders(options), compression())
    // Their names change with their content.
    .use('/assets', express.static(join(folder, 'assets'), { immutable: true, maxAge: '1y' }))
    .use(express.static(folder, { index: false }), page);
  app.use(((request, response, next) => {
    const isPage =
      (request.method === 'GET' || request.method === 'HEAD') && !/^\/api(\/|$)/i.test(request.path);
    return isPage ? web(request, response, next) : next();
  }) satisfies RequestHandler);
}
