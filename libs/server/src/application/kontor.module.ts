import { OfferedLanguages } from '#core';
import { type DynamicModule, Module, type NestModule, type OnApplicationShutdown } from '@nestjs/common';
import { APP_FILTER, DiscoveryModule, HttpAdapterHost } from '@nestjs/core';
import { Database } from '../kernel/database/database.js';
import { entityProviders } from '../kernel/entities/entity-providers.js';
import { entitiesOf } from '../kernel/entities/entity-tables.js';
import { moduleOf } from '../kernel/features/feature-module.js';
import { type KontorOptions, OPTIONS } from '../kernel/features/options.js';
import { forEachContainer } from '../kernel/http/container-routes.js';
import { ErrorFilter } from '../kernel/http/error-filter.js';
import { jsonBody } from '../kernel/http/json-body.js';
import { joinSchemas, layoutsIn } from '../kernel/migrations/schema/schema.js';
import { modelOf, tracksOf } from '../kernel/migrations/tracks/tracks.js';
import { MODEL } from '../kernel/model/model-token.js';
import { Engine } from '../kernel/operation/operation.js';
import { plainSqlProviders } from '../kernel/plain-sql/plain-sql.js';
import { RecordsController } from '../kernel/records/records.controller.js';
import { repositoryToken, SessionRepository } from '../kernel/records/session-repository.js';
import { RuleBook } from '../kernel/rules/rule-book.js';
import { WRITE_HOOKS, WriteHooks } from '../kernel/rules/write-hooks.js';
import { AuthModule } from './auth.module.js';
import { withAllFeatures } from './built-in-features.js';
import { commandsOf } from './commands.js';
import { DatabaseOpener } from './database-opener.js';

/** At start-up, so that a fault in a translation is not left for a user to find. */
async function loadLanguages(options: KontorOptions): Promise<OfferedLanguages> {
  const languages = new OfferedLanguages(options.languages);
  await Promise.all(languages.all.map((language) => language.load()));
  return languages;
}

@Module({})
class RecordsModule {}

/** Kontor inside a Nest application: the routes under `/api`, sign-in, and a `SessionRepository` for each container. */
@Module({})
export class KontorModule implements NestModule, OnApplicationShutdown {
  /** @internal */
  constructor(
    private readonly database: Database,
    private readonly host: HttpAdapterHost,
  ) {}

  static forRoot(options: KontorOptions): DynamicModule {
    return KontorModule.openedBy(new DatabaseOpener(), options)[0];
  }

  /** @internal The module, and those of its imports whose routes go before an application's modules. */
  static openedBy(opener: DatabaseOpener, options: KontorOptions): [DynamicModule, ...DynamicModule[]] {
    const complete = withAllFeatures(options);
    const { features } = complete;
    // A clash stops every command, so it must not wait for the nightly backup to be found.
    commandsOf(features);
    const model = modelOf(complete.containers, features);
    const shared = [
      { provide: OPTIONS, useValue: complete },
      { provide: MODEL, useValue: model },
      { provide: OfferedLanguages, useFactory: () => loadLanguages(complete) },
      // After the languages, whose failure would leave the database open.
      { provide: Database, inject: [OfferedLanguages], useFactory: () => opener.open(model, complete) },
      Engine,
      ...plainSqlProviders(() => layoutsIn(joinSchemas(tracksOf(model, complete.migrations, complete)))),
      ...entityProviders(model, entitiesOf([complete, ...features])),
      ...[...model.values()].map((container) => ({
        provide: repositoryToken(container),
        inject: [Engine],
        useFactory: (engine: Engine) => new SessionRepository(engine, container),
      })),
    ];
    const first = [
      ...features.filter(({ comesLast }) => !comesLast).map((feature) => moduleOf(feature, model)),
      // After the features, since `:id` would match a route such as `export`.
      { module: RecordsModule, controllers: [forEachContainer(model, RecordsController)] },
    ];
    const last = features.filter(({ comesLast }) => comesLast).map((feature) => moduleOf(feature, model));
    const kontor = {
      module: KontorModule,
      global: true,
      imports: [...first, DiscoveryModule, AuthModule.forRoot(complete), ...last],
      providers: [
        ...shared,
        RuleBook,
        WriteHooks,
        { provide: WRITE_HOOKS, useValue: features.flatMap(({ onWrite }) => onWrite ?? []) },
        { provide: APP_FILTER, useClass: ErrorFilter },
      ],
      exports: shared,
    };
    return [kontor, ...first];
  }

  configure(): void {
    this.host.httpAdapter.use(jsonBody('/api/'));
  }

  /** The last step of a shutdown, after the requests under way have been answered. */
  onApplicationShutdown(): Promise<void> {
    return this.database.close();
  }
}
