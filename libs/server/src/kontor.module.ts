import { buildModel, type Model } from '#core';
import { type DynamicModule, Module, type NestModule, type OnApplicationShutdown } from '@nestjs/common';
import { APP_FILTER, DiscoveryModule, HttpAdapterHost } from '@nestjs/core';
import { AccountsModule } from './accounts/accounts.module.js';
import { databaseUrlOf, type KontorOptions, MODEL, OPTIONS } from './application/options.js';
import { AuthModule } from './auth/auth.module.js';
import { Database } from './database/database.js';
import { PreferencesController } from './desk/preferences.controller.js';
import { TreeController } from './desk/tree.controller.js';
import { ViewsController } from './desk/views.controller.js';
import { EventsController } from './events/events.controller.js';
import { forEachContainer } from './http/container-routes.js';
import { ErrorFilter } from './http/error-filter.js';
import { HealthController } from './http/health.controller.js';
import { jsonBody } from './http/json-body.js';
import { migrate } from './migrations/migrate.js';
import { OpenApiController } from './openapi/openapi.controller.js';
import { Engine } from './records/operation.js';
import { RecordsController } from './records/records.controller.js';
import { repositoryToken, SessionRepository } from './records/session-repository.js';
import { RuleBook } from './rules/rule-book.js';
import { ImportController } from './transfer/import.controller.js';
import { TransferController } from './transfer/transfer.controller.js';
import { Uploads } from './transfer/uploads.js';

async function openMigrated(model: Model, options: KontorOptions): Promise<Database> {
  const database = await Database.open(databaseUrlOf(options));
  try {
    await migrate(database, model, options.migrations);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** Kontor inside a Nest application: the routes under `/api`, sign-in, and a `SessionRepository` for each container. */
@Module({})
export class KontorModule implements NestModule, OnApplicationShutdown {
  /** @internal */
  constructor(
    private readonly database: Database,
    private readonly host: HttpAdapterHost,
  ) {}

  static forRoot(options: KontorOptions): DynamicModule {
    const model = buildModel(options.containers);
    const shared = [
      { provide: OPTIONS, useValue: options },
      { provide: MODEL, useValue: model },
      { provide: Database, useFactory: () => openMigrated(model, options) },
      Engine,
      ...[...model.values()].map((container) => ({
        provide: repositoryToken(container),
        inject: [Engine],
        useFactory: (engine: Engine) => new SessionRepository(engine, container),
      })),
    ];
    return {
      module: KontorModule,
      global: true,
      imports: [DiscoveryModule, AuthModule.forRoot(options), AccountsModule],
      controllers: [
        HealthController,
        OpenApiController,
        EventsController,
        PreferencesController,
        TreeController,
        ViewsController,
        ImportController,
        // Before the records, whose `:id` would match `export`.
        forEachContainer(model, TransferController),
        forEachContainer(model, RecordsController),
      ],
      providers: [...shared, RuleBook, Uploads, { provide: APP_FILTER, useClass: ErrorFilter }],
      exports: shared,
    };
  }

  configure(): void {
    this.host.httpAdapter.use(jsonBody('/api/'));
  }

  /** The last step of a shutdown, after the requests under way have been answered. */
  onApplicationShutdown(): Promise<void> {
    return this.database.close();
  }
}
