import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildModel, computeRecord, containerOf, type DataContainer, type Model, type Values } from '#core';
import pg from 'pg';
import { Database } from '../database/database.js';
import { insertInto } from '../sql/sql.js';
import { columnsOf, rowOf, tableOf } from '../sql/storage.js';
import { migrate } from './migrate.js';
import type { Migration } from './steps/migration.js';
import { planMigration, type PlanOptions } from './planning/plan-migration.js';
import { pagesOf, recordFrom, selectionOf } from './schema/rows.js';
import type { FeatureData } from './tracks/tracks.js';

const SERVER = process.env.TEST_POSTGRES_URL;
export const KIND = SERVER ? 'postgres' : 'sqlite';
/** Every kind of database that this run can reach. */
export const KINDS = SERVER ? ['sqlite', 'postgres'] : ['sqlite'];

const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export async function onPostgres(url: string | undefined, statement: string) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(statement).finally(() => client.end());
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'kontor-'));
  cleanUps.push(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** An empty database, which is removed after the test. */
export async function scratchUrl(kind: string = KIND) {
  if (kind === 'sqlite') return `sqlite:${join(scratchFolder(), 'data.sqlite')}`;
  const name = `scratch_${randomUUID().replaceAll('-', '')}`;
  await onPostgres(SERVER, `CREATE DATABASE ${name}`);
  cleanUps.push(() => onPostgres(SERVER, `DROP DATABASE ${name} WITH (FORCE)`));
  return Object.assign(new URL(SERVER ?? ''), { pathname: name }).href;
}

export async function open(url: string) {
  const database = await Database.open(url);
  cleanUps.push(() => database.close());
  return database;
}

/** A database whose definitions change over time, read and written below the repository. */
export class Scratch {
  migrations: Migration[] = [];
  model: Model = new Map();
  features: readonly FeatureData[] = [];

  constructor(
    readonly url: string,
    readonly database: Database,
  ) {}

  static async with(containers: readonly DataContainer[], kind: string = KIND) {
    const url = await scratchUrl(kind);
    const scratch = new Scratch(url, await open(url));
    await scratch.become(containers);
    return scratch;
  }

  plan(containers: readonly DataContainer[], options?: PlanOptions): Migration {
    return {
      name: `000${this.migrations.length + 1}`,
      ...planMigration(this.migrations, containers, options),
    };
  }

  async become(
    containers: readonly DataContainer[],
    options?: PlanOptions,
    migration = this.plan(containers, options),
  ) {
    await migrate(this.database, buildModel(containers), [...this.migrations, migration], {
      features: this.features,
    });
    this.migrations.push(migration);
    this.model = buildModel(containers);
  }

  async insert(name: string, records: Values[]) {
    const container = containerOf(this.model, name);
    const fields = [container.id, ...container.stored];
    const rows = records.map((record) => [
      1,
      ...rowOf(this.database.dialect, fields, computeRecord(container, record)),
    ]);
    for (const statement of insertInto(tableOf(container), ['version', ...columnsOf(fields)], rows))
      await this.database.write(statement);
  }

  async read(name: string) {
    const container = containerOf(this.model, name);
    const fields = [container.id, ...container.stored];
    const records = [];
    for await (const page of pagesOf(this.database, tableOf(container), selectionOf(fields)))
      records.push(...page.map((row) => recordFrom(this.database.dialect, fields, row)));
    return records;
  }

  async column(container: string, field: string) {
    return (await this.read(container)).map((record) => record[field]);
  }
}
