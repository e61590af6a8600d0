import 'reflect-metadata';
import {
  ConsoleLogger,
  type INestApplicationContext,
  type LoggerService,
  Module,
  type ModuleMetadata,
  type NestModule,
} from '@nestjs/common';
import { HttpAdapterHost, NestFactory } from '@nestjs/core';
import { ExpressAdapter, type NestExpressApplication } from '@nestjs/platform-express';
import type { KontorOptions } from '../kernel/features/options.js';
import { jsonBody } from '../kernel/http/json-body.js';
import { manageConnections } from './connections.js';
import { DatabaseOpener } from './database-opener.js';
import { KontorModule } from './kontor.module.js';

/** A whole application: Kontor's options, and the application's own Nest modules, providers and controllers. */
export interface Application
  extends KontorOptions, Pick<ModuleMetadata, 'imports' | 'providers' | 'controllers'> {
  /** Fills a new database. It runs once, as the system and in one transaction, before the server first listens. */
  readonly seed?: (app: INestApplicationContext) => Promise<void>;
}

@Module({})
class RootModule implements NestModule {
  constructor(private readonly host: HttpAdapterHost) {}

  /** KontorModule leaves a host's routes outside `/api` alone; here they are the application's own, and want their bodies too. */
  configure(): void {
    this.host.httpAdapter.use(jsonBody('/'));
  }
}

/** Builds and migrates an application. It is not yet initialized. */
export async function createApp(
  application: Application,
  logger?: LoggerService,
): Promise<NestExpressApplication> {
  const { imports = [], providers, controllers } = application;
  const opener = new DatabaseOpener();
  const root = {
    module: RootModule,
    // Nest mounts all of these before anything that they import.
    imports: [...KontorModule.openedBy(opener, application), ...imports],
    providers,
    controllers,
  };
  const app = await NestFactory.create<NestExpressApplication>(root, new ExpressAdapter(), {
    bodyParser: false,
    abortOnError: false,
    // A failed start is reported once, in one line, by whoever called.
    logger: false,
  }).catch(async (error: unknown) => {
    await opener.abandon();
    throw error;
  });
  app.useLogger(logger ?? new ConsoleLogger({ logLevels: ['warn', 'error', 'fatal'] }));
  // Hashing each answer would cost more than it saves: records are not cached.
  app.set('etag', false).disable('x-powered-by');
  manageConnections(app.getHttpServer());
  return app;
}
