import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { INestApplicationContext } from '@nestjs/common';
import { StartupError } from '../kernel/errors/startup-error.js';
import { codeOf } from '../kernel/sql/dialect.js';
import { type Application, createApp } from './create-app.js';
import { createLog } from './log.js';
import { seedOnce } from './seed-once.js';
import { serveWeb } from './serve-web.js';
import { readSettings } from './settings.js';
import { stopGracefully } from './stop-gracefully.js';

export interface ServeOptions {
  /** The folder of the built front end. */
  readonly web?: URL;
  /** Called once the server answers. */
  readonly onReady?: (app: INestApplicationContext) => void | Promise<void>;
}

function cannotListen(error: unknown, host: string, port: number): StartupError {
  const reason =
    codeOf(error) === 'EADDRINUSE'
      ? 'the port is already in use. Stop what uses it, or set PORT'
      : `${(error as Error).message}. Check HOST and PORT`;
  return new StartupError(`Cannot listen on ${host}:${port}: ${reason}.`);
}

/** Finds a taken port before the database is migrated, not after. */
function tryPort(host: string, port: number): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const server = createServer()
      .on('error', reject)
      .listen(port, host, () => server.close(resolve));
  });
}

export async function serve(application: Application, { web, onReady }: ServeOptions): Promise<void> {
  const settings = readSettings();
  const { host, port } = settings;
  const refuse = (error: unknown): never => {
    throw cannotListen(error, host, port);
  };
  await tryPort(host, port).catch(refuse);

  const { logger, requests } = createLog(settings);
  const app = await createApp(application, logger);
  app.use(requests);
  if (web) serveWeb(app, fileURLToPath(web), application);
  await app.init();
  await seedOnce(app, application);
  await app.listen(port, host).catch(refuse);
  stopGracefully(app);
  console.log(`Kontor is running at ${await app.getUrl()}`);
  await onReady?.(app);
}
