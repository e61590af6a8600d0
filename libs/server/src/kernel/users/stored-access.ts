import {
  containerOf,
  type DataContainer,
  fold,
  type Model,
  type RecordOf,
  type Role,
  roles,
  users,
} from '#core';
import { Inject, Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import { MODEL } from '../model/model-token.js';
import { identifier, join, raw, type Sql, sql } from '../sql/sql.js';
import { decode, foldedColumn, tableOf } from '../sql/storage.js';

export type User = RecordOf<typeof users>;
export type RoleMap = ReadonlyMap<string, Role>;

export const toRole = (record: RecordOf<typeof roles>): Role => ({
  ...record,
  includes: record.includes ?? [],
  grants: record.grants ?? [],
});

/**
 * Reads users and roles to work out access. A repository cannot: it needs the access that is yet to be
 * worked out, and inside a transaction it would lock every row that it reads.
 */
@Injectable()
export class StoredAccess {
  constructor(
    @Inject(MODEL) private readonly model: Model,
    private readonly database: Database,
  ) {}

  async roles(): Promise<Map<string, Role>> {
    const records = await this.#read(roles, raw('1 = 1'));
    return new Map(records.map((record) => [record.id, toRole(record)]));
  }

  /** The users of that name, without regard to case or accents. */
  usersNamed(username: string): Promise<User[]> {
    return this.#read(users, sql`${identifier(foldedColumn({ name: 'username' }))} = ${fold(username)}`);
  }

  /** The users who hold any of these roles directly, for good or for a time. */
  async holdersOf(ids: readonly string[]): Promise<User[]> {
    const mentions = ['roles', 'temporaryRoles'].flatMap((column) =>
      ids.map((id) => this.database.dialect.contains(identifier(column), JSON.stringify(id))),
    );
    const candidates = await this.#read(users, join(mentions, ' OR '));
    return candidates.filter(
      (user) =>
        user.roles?.some((id) => ids.includes(id)) ||
        user.temporaryRoles?.some(({ role, until }) => ids.includes(role) && Date.parse(until) > Date.now()),
    );
  }

  async #read<C extends DataContainer>(definition: C, where: Sql): Promise<RecordOf<C>[]> {
    const container = containerOf(this.model, definition);
    const rows = await this.database.query(
      sql`SELECT * FROM ${identifier(tableOf(container))} WHERE ${where} ORDER BY id`,
    );
    const fields = [container.id, ...container.stored];
    return rows.map((row) =>
      Object.fromEntries(
        fields.map((field) => [field.name, decode(this.database.dialect, field, row[field.name])]),
      ),
    ) as RecordOf<C>[];
  }
}
