import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { INestApplicationContext } from '@nestjs/common';
import { codeOf } from '../database/dialect/dialect.js';
import { type Application, createApp } from './create-app.js';
import { seedOnce } from './seed-once.js';
import { serveWeb } from './serve-web.js';
import { StartupError } from './startup-error.js';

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
  const { HOST, PORT } = process.env;
  const [host, port] = [HOST || '127.0.0.1', Number(PORT || 3000)];
  if (!Number.isInteger(port) || port < 0 || port > 65535)
    throw new StartupError(`PORT must be a number from 0 to 65535, not "${PORT}".`);
  const refuse = (error: unknown): never => {
    throw cannotListen(error, host, port);
  };
  await tryPort(host, port).catch(refuse);

  const app = await createApp(application);
  if (web) serveWeb(app, fileURLToPath(web), application);
  await app.init();
  await seedOnce(app, application);
  await app.listen(port, host).catch(refuse);
  app.enableShutdownHooks(['SIGTERM', 'SIGINT']);
  console.log(`Kontor is running at ${await app.getUrl()}`);
  await onReady?.(app);
}
