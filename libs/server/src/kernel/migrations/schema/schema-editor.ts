import { sameValue } from '#core';
import { type QueryRunner, Table, TableColumn } from 'typeorm';
import type { Database } from '../../database/database.js';
import { quote, raw, sql } from '../../sql/sql.js';
import { COLUMN, type ColumnShape, SQL_TYPES, type TableShape } from '../../sql/table-shape.js';

/**
 * Changes tables, inside one transaction. TypeORM creates them; its own ways to alter one are not used,
 * because they drop and add a column whose type changes.
 */
export class SchemaEditor {
  readonly #postgres: boolean;

  private constructor(
    readonly database: Database,
    readonly runner: QueryRunner,
  ) {
    this.#postgres = database.dialect.name === 'postgres';
  }

  /** Runs `work` all or nothing, in one process at a time. SQLite does not enforce foreign keys meanwhile. */
  static edit<T>(database: Database, work: (editor: SchemaEditor) => Promise<T>): Promise<T> {
    return database.exclusive(async (runner) => {
      const editor = new SchemaEditor(database, runner);
      // With them on, dropping a table in order to rebuild it would delete its children.
      if (!editor.#postgres) await editor.run('PRAGMA foreign_keys = OFF');
      try {
        await editor.run(editor.#postgres ? 'BEGIN' : 'BEGIN IMMEDIATE');
        await database.lock('kontor schema');
        const result = await work(editor);
        await editor.run('COMMIT');
        return result;
      } catch (error) {
        await editor.run('ROLLBACK').catch(() => undefined);
        throw error;
      } finally {
        if (!editor.#postgres) await editor.run('PRAGMA foreign_keys = ON');
      }
    });
  }

  async run(statement: string): Promise<void> {
    await this.database.query(raw(statement));
  }

  /** Creates a table without its attachments. */
  createTable({ name, columns, primaryKey }: TableShape): Promise<void> {
    const entries = Object.entries(columns);
    const table = new Table({
      name,
      columns: entries.map(([column, shape]) => ({
        ...this.#column(column, shape),
        isPrimary: primaryKey.includes(column),
        primaryKeyConstraintName: `${name}__key`,
      })),
      foreignKeys: entries.flatMap(([column, { references }]) =>
        references
          ? {
              columnNames: [column],
              referencedTableName: references.table,
              referencedColumnNames: ['id'],
              onDelete: references.cascade ? 'CASCADE' : 'NO ACTION',
            }
          : [],
      ),
    });
    return this.runner.createTable(table, false, !this.#postgres);
  }

  async renameTable(from: string, to: string): Promise<void> {
    await this.run(`ALTER TABLE ${quote(from)} RENAME TO ${quote(to)}`);
    if (this.#postgres)
      await this.run(
        `ALTER TABLE ${quote(to)} RENAME CONSTRAINT ${quote(`${from}__key`)} TO ${quote(`${to}__key`)}`,
      );
  }

  /** Adds a column that may be empty and refers to nothing. */
  addColumn(table: string, name: string, shape: ColumnShape): Promise<void> {
    const column = this.#column(name, shape);
    const type = this.runner.dataSource.driver.createFullType(column);
    const collation = column.collation ? ` COLLATE ${quote(column.collation)}` : '';
    return this.run(`ALTER TABLE ${quote(table)} ADD COLUMN ${quote(name)} ${type}${collation}`);
  }

  renameColumn(table: string, from: string, to: string): Promise<void> {
    return this.run(`ALTER TABLE ${quote(table)} RENAME COLUMN ${quote(from)} TO ${quote(to)}`);
  }

  /** Takes a table with the `present` columns to `wanted`: drops the others, and sets the constraints of the rest. */
  async reshape(present: Readonly<Record<string, ColumnShape>>, wanted: TableShape): Promise<void> {
    const differing = Object.keys(present).filter((name) => !sameValue(present[name], wanted.columns[name]));
    if (!differing.length) return;
    if (!this.#postgres) return this.#rebuild(wanted);
    const changes = differing.flatMap((name) => {
      const shape = wanted.columns[name];
      if (!shape) return `DROP COLUMN ${quote(name)}`;
      const alter = `ALTER COLUMN ${quote(name)}`;
      return [
        `${alter} ${shape.nullable ? 'DROP' : 'SET'} NOT NULL`,
        ...(shape.scale !== undefined ? [`${alter} TYPE numeric(${shape.precision}, ${shape.scale})`] : []),
      ];
    });
    await this.run(`ALTER TABLE ${quote(wanted.name)} ${changes.join(', ')}`);
  }

  /** SQLite cannot alter a column, so the rows move to a new table, which then takes the old one's place. */
  async #rebuild(wanted: TableShape): Promise<void> {
    const { name } = wanted;
    const next = `${name}__next`;
    const columns = Object.keys(wanted.columns).map(quote).join(', ');
    const attached = await this.database.query<{ sql: string }>(
      sql`SELECT sql FROM sqlite_master WHERE tbl_name = ${name} AND type IN ('index', 'trigger') AND sql IS NOT NULL`,
    );
    await this.createTable({ ...wanted, name: next });
    // The id of a deleted record stays used, or a new record would inherit its history.
    await this.database.query(sql`UPDATE sqlite_sequence SET name = ${next} WHERE name = ${name}`);
    await this.run(`INSERT INTO ${quote(next)} (${columns}) SELECT ${columns} FROM ${quote(name)}`);
    await this.run(`DROP TABLE ${quote(name)}`);
    // Otherwise a view of the table, which is missing for this moment, would stop the rename.
    await this.run('PRAGMA legacy_alter_table = ON');
    await this.renameTable(next, name).finally(() => this.run('PRAGMA legacy_alter_table = OFF'));
    for (const statement of attached) await this.run(statement.sql);
  }

  #column(name: string, { type, nullable, precision, scale }: ColumnShape): TableColumn {
    return new TableColumn({
      name,
      type: SQL_TYPES[type][this.database.dialect.name],
      isNullable: nullable,
      isGenerated: type === 'serial',
      ...(type === 'serial' && { generationStrategy: this.#postgres ? 'identity' : 'increment' }),
      ...(this.#postgres && { precision, scale, collation: type === COLUMN.text.type ? 'C' : undefined }),
    });
  }
}
