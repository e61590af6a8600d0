import { sameValue } from '#core';
import type { Database as Sqlite } from 'better-sqlite3';
import { type QueryRunner, Table, TableColumn } from 'typeorm';
import type { Database } from '../../database/database.js';
import { traitsOf } from '../../sql/column-types.js';
import { defaultSqlOf } from '../../sql/column-values.js';
import { quote, raw, sql } from '../../sql/sql.js';
import { type ColumnShape, foreignKeysOf, onDeleteOf, type TableShape } from '../../sql/table-shape.js';
import { shapeOf } from './table-rows.js';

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

  /** Runs a text of any number of statements. */
  async runAll(text: string): Promise<void> {
    if (this.#postgres) return this.run(text);
    const connection: Sqlite = await this.runner.connect();
    connection.exec(text);
  }

  /** Creates a table without its attachments. */
  createTable(shape: TableShape): Promise<void> {
    const { name, columns, primaryKey } = shape;
    // TypeORM gives the key the order of the columns, and that order decides what its index serves.
    const keyOrder = [...primaryKey];
    const names = Object.keys(columns).map(
      (column) => (primaryKey.includes(column) && keyOrder.shift()) || column,
    );
    const table = new Table({
      name,
      columns: names.map((column) => ({
        ...this.#column(column, shapeOf(shape, column)),
        isPrimary: primaryKey.includes(column),
        primaryKeyConstraintName: `${name}__key`,
      })),
      foreignKeys: foreignKeysOf(shape).map((key) => ({
        columnNames: [...key.columns],
        referencedTableName: key.table,
        referencedColumnNames: [...key.to],
        onDelete: onDeleteOf(key),
      })),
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

  /**
   * Takes a table with the `present` columns to `wanted`: drops the others, and sets the constraints of the rest.
   * @param rekeyed its primary key is to be made anew
   */
  async reshape(
    present: Readonly<Record<string, ColumnShape>>,
    wanted: TableShape,
    rekeyed = false,
  ): Promise<void> {
    const differing = Object.entries(present).filter(
      ([name, shape]) => !sameValue(shape, wanted.columns[name]),
    );
    if (!differing.length && !rekeyed) return;
    if (!this.#postgres) return this.rebuild(wanted);
    const key = quote(`${wanted.name}__key`);
    const changes = [
      ...(rekeyed ? [`DROP CONSTRAINT ${key}`] : []),
      ...differing.flatMap(([name, shape]) => this.#alterations(name, shape, wanted.columns[name])),
      ...(rekeyed ? [`ADD CONSTRAINT ${key} PRIMARY KEY (${wanted.primaryKey.map(quote).join(', ')})`] : []),
    ];
    for (const change of changes) await this.run(`ALTER TABLE ${quote(wanted.name)} ${change}`);
  }

  #alterations(name: string, from: ColumnShape, to: ColumnShape | undefined): string[] {
    if (!to) return [`DROP COLUMN ${quote(name)}`];
    const numbered = traitsOf(to).numbers;
    const fallback = defaultSqlOf(this.database.dialect, to);
    return [
      !numbered && 'DROP IDENTITY IF EXISTS',
      from.default !== undefined && 'DROP DEFAULT',
      `${to.nullable ? 'DROP' : 'SET'} NOT NULL`,
      traitsOf(to).sized && `TYPE numeric(${to.precision}, ${to.scale})`,
      fallback !== undefined && `SET DEFAULT ${fallback}`,
      numbered && !traitsOf(from).numbers && 'ADD GENERATED BY DEFAULT AS IDENTITY',
    ].flatMap((change) => (change ? `ALTER COLUMN ${quote(name)} ${change}` : []));
  }

  /** SQLite cannot alter a column, so the rows move to a new table, which then takes the old one's place. */
  async rebuild(wanted: TableShape): Promise<void> {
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

  #column(name: string, shape: ColumnShape): TableColumn {
    const { dialect } = this.database;
    const { nullable, precision, scale } = shape;
    const { numbers, collation } = traitsOf(shape);
    return new TableColumn({
      name,
      type: traitsOf(shape)[dialect.name],
      isNullable: nullable,
      default: defaultSqlOf(dialect, shape),
      isGenerated: numbers !== undefined,
      ...(numbers && { generationStrategy: this.#postgres ? 'identity' : 'increment' }),
      ...(this.#postgres && { precision, scale, collation }),
    });
  }
}
