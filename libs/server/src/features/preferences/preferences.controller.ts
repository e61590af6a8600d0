import type { Values } from '#core';
import { Body, Controller, Delete, Get, Param, Put } from '@nestjs/common';
import { Database } from '../../kernel/database/database.js';
import { objectBody } from '../../kernel/http/parameters.js';
import { sql } from '../../kernel/sql/sql.js';
import { currentUser, itemJson, itemName, refuseIfTooMany } from '../../kernel/user-items/user-items.js';

/** What a front end remembers for a user: panes, columns, theme, language. */
@Controller('api/desk/preferences')
export class PreferencesController {
  constructor(private readonly database: Database) {}

  @Get()
  async list(): Promise<Values> {
    const rows = await this.database.query<{ key: string; value: string }>(
      sql`SELECT key, value FROM kontor_preferences WHERE "userId" = ${String(currentUser().id)}`,
    );
    return Object.fromEntries(rows.map(({ key, value }) => [key, JSON.parse(value) as unknown]));
  }

  @Put(':key')
  async set(@Param('key') key: string, @Body() body: unknown): Promise<object> {
    const statement = sql`
      INSERT INTO kontor_preferences ("userId", key, value) VALUES (${String(currentUser().id)}, ${itemName('key', key)}, ${itemJson(objectBody(body).value)})
      ON CONFLICT ("userId", key) DO UPDATE SET value = excluded.value`;
    await this.database.transaction(async () => {
      await this.database.query(statement);
      await refuseIfTooMany(this.database, 'kontor_preferences');
    });
    return {};
  }

  @Delete(':key')
  async remove(@Param('key') key: string): Promise<object> {
    await this.database.write(
      sql`DELETE FROM kontor_preferences WHERE "userId" = ${String(currentUser().id)} AND key = ${itemName('key', key)}`,
    );
    return {};
  }
}
