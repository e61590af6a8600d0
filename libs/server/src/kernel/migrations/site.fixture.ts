import type { DataContainer, Values } from '#core';
import type { Database } from '../database/database.js';
import { raw } from '../sql/sql.js';
import type { TableShape } from '../sql/table-shape.js';
import { withContext } from './apply/migration-context.js';
import { migrate } from './migrate.js';
import { planMigration, type PlanOptions } from './planning/plan-migration.js';
import { SchemaEditor } from './schema/schema-editor.js';
import { open, scratchUrl } from './scratch.fixture.js';
import type { Migration, MigrationContext, Step } from './steps/migration.js';
import { layoutsAfter } from './tracks/holdings.js';
import { readLedger } from './tracks/ledger.js';
import { type FeatureData, modelOf } from './tracks/tracks.js';

/** An application whose definitions and features change over time. A value never changes; each step gives a new one. */
export class Site {
  readonly containers: readonly DataContainer[] = [];
  readonly tables: readonly TableShape[] = [];
  readonly migrations: readonly Migration[] = [];
  readonly features: readonly FeatureData[] = [];

  with(changed: Partial<Pick<Site, 'containers' | 'tables' | 'migrations' | 'features'>>): Site {
    return Object.assign(new Site(), this, changed);
  }

  /** Adds a feature, or changes the definitions of one that is there. */
  withFeature(feature: FeatureData): Site {
    const old = this.features.find(({ name }) => name === feature.name);
    const features = old ? this.features : [...this.features, feature];
    return this.with({ features: features.map((known) => (known === old ? { ...old, ...feature } : known)) });
  }

  /** Writes the next migration. `edit` has steps to add to it, or changes those that were planned. */
  planned(options: PlanOptions = {}, edit: Step[] | ((steps: readonly Step[]) => Step[]) = []): Site {
    const feature = this.features.find(({ name }) => name === options.feature);
    const previous = feature ? (feature.migrations ?? []) : this.migrations;
    const plan = planMigration(this.migrations, this.containers, { ...this, ...options });
    const steps = Array.isArray(edit) ? [...plan.steps, ...edit] : edit(plan.steps);
    const migrations = [...previous, { ...plan, name: `000${previous.length + 1}`, steps }];
    return feature ? this.withFeature({ name: feature.name, migrations }) : this.with({ migrations });
  }

  start(database: Database) {
    return migrate(database, modelOf(this.containers, this.features), this.migrations, this);
  }

  async startAnew(kind?: string) {
    const url = await scratchUrl(kind);
    const database = await open(url);
    await this.start(database);
    return Object.assign(database, { url });
  }
}

async function lend(database: Database, work: (context: MigrationContext) => Promise<unknown>) {
  const layouts = layoutsAfter((await readLedger(database)) ?? []);
  await SchemaEditor.edit(database, (editor) => withContext(editor, layouts, work));
}

export const put = (database: Database, table: string, rows: Values[]) =>
  lend(database, (context) => context.insert(table, rows));

export async function rowsOf(database: Database, table: string) {
  const rows: Values[] = [];
  await lend(database, async (context) => {
    for await (const row of context.rows(table)) rows.push(row);
  });
  return rows;
}

const SCHEMA = {
  sqlite: `SELECT concat_ws(' ', own.name, c.name, c.type, c."notnull", c.dflt_value, c.pk) AS line FROM sqlite_master own, pragma_table_info(own.name) c
    UNION SELECT concat_ws(' ', own.name, k."from", k."table", k."to", k.on_delete) FROM sqlite_master own, pragma_foreign_key_list(own.name) k
    UNION SELECT name FROM sqlite_master WHERE sql LIKE '%AUTOINCREMENT%'
    UNION SELECT sql FROM sqlite_master WHERE type != 'table' AND sql IS NOT NULL ORDER BY 1`,
  postgres: `SELECT concat_ws(' ', table_name, column_name, data_type, numeric_precision, numeric_scale, is_nullable, collation_name, column_default, is_identity) AS line
      FROM information_schema.columns WHERE table_schema = 'public'
    UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
    UNION SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f' ORDER BY 1`,
};

/** All columns, keys and indexes as the database itself tells them. */
export const schemaOf = (database: Database) => database.query(raw(SCHEMA[database.dialect.name]));
