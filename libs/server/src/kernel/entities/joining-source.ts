import type { Model } from '#core';
import { DataSource, type EntityManager, InstanceChecker, type QueryRunner } from 'typeorm';
import type { Statements } from '../plain-sql/statements.js';
import { isContainerEntity } from './container-entities.js';
import { metadataOf } from './entity-metadata.js';
import type { EntityDefinition } from './entity-types.js';
import { JoiningManager } from './joining-manager.js';
import { JoiningRunner, type KnownTables } from './joining-runner.js';
import { PortableDriver, unconnected } from './portable-driver.js';

const noSchemaChanges = (): Promise<never> =>
  Promise.reject(
    new Error('TypeORM does not change the tables here. Run "npx nx g kontor:migration <name>".'),
  );

/** The application's `DataSource`. It has no connection, and hands every statement to Kontor's database. */
export class JoiningSource extends DataSource {
  override readonly driver: PortableDriver = new PortableDriver(this);
  override readonly isInitialized = true;
  readonly #statements: Statements;
  readonly #tables: KnownTables;

  constructor(statements: Statements, model: Model, entities: readonly EntityDefinition[]) {
    super(unconnected());
    this.#statements = statements;
    const own = new Set<string>();
    const containers = new Map<string, string>();
    this.#tables = { own, containers };
    for (const metadata of metadataOf(this, model, entities)) {
      const { target, name, tableName } = metadata;
      this.entityMetadatas.push(metadata);
      this.entityMetadatasMap.set(target, metadata);
      if (isContainerEntity(target)) containers.set(tableName.toLowerCase(), name);
      else own.add(tableName.toLowerCase());
      if (InstanceChecker.isBaseEntityConstructor(target)) target.useDataSource(this);
    }
  }

  override createQueryRunner(): QueryRunner {
    const runner = new JoiningRunner(this.driver, this.#statements, this.#tables);
    runner.manager = this.createEntityManager(runner);
    return runner;
  }

  override createEntityManager(runner?: QueryRunner): EntityManager {
    // The base class asks for one before this class has its fields.
    return new JoiningManager(this, () => this.#statements, runner);
  }

  override synchronize(): Promise<never> {
    return noSchemaChanges();
  }

  override runMigrations(): Promise<never> {
    return noSchemaChanges();
  }

  override dropDatabase(): Promise<never> {
    return noSchemaChanges();
  }

  /** It is open for as long as the application runs. */
  override async destroy(): Promise<void> {}
}
