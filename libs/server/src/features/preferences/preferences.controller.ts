import type { Values } from '#core';
import { Body, Controller, Delete, Get, Param, Put } from '@nestjs/common';
import { z } from 'zod';
import { Database } from '../../kernel/database/database.js';
import { Route } from '../../kernel/http/route.js';
import { ANY_OBJECT, DONE } from '../../kernel/http/schemas.js';
import { sql } from '../../kernel/sql/sql.js';
import { currentUser, ITEM_NAME, itemJson, refuseIfTooMany } from '../../kernel/user-items/user-items.js';

const KEY = z.object({ key: ITEM_NAME });
const PREFERENCE = z.object({ value: z.unknown().optional() });

/** What a front end remembers for a user: panes, columns, theme, language. */
@Controller('api/desk/preferences')
export class PreferencesController {
  constructor(private readonly database: Database) {}

  @Get()
  @Route({ summary: 'Your preferences, by key', answer: ANY_OBJECT })
  async listPreferences(): Promise<Values> {
    const rows = await this.database.query<{ key: string; value: string }>(
      sql`SELECT key, value FROM kontor_preferences WHERE "userId" = ${String(currentUser().id)}`,
    );
    return Object.fromEntries(rows.map(({ key, value }) => [key, JSON.parse(value) as unknown]));
  }

  @Put(':key')
  @Route({ summary: 'Keep a preference', params: KEY, body: PREFERENCE, answer: DONE })
  async putPreference(@Param('key') key: string, @Body('value') value: unknown): Promise<object> {
    const statement = sql`
      INSERT INTO kontor_preferences ("userId", key, value) VALUES (${String(currentUser().id)}, ${key}, ${itemJson(value)})
      ON CONFLICT ("userId", key) DO UPDATE SET value = excluded.value`;
    await this.database.transaction(async () => {
      await this.database.query(statement);
      await refuseIfTooMany(this.database, 'kontor_preferences');
    });
    return {};
  }

  @Delete(':key')
  @Route({ summary: 'Forget a preference', params: KEY, answer: DONE })
  async deletePreference(@Param('key') key: string): Promise<object> {
    await this.database.write(
      sql`DELETE FROM kontor_preferences WHERE "userId" = ${String(currentUser().id)} AND key = ${key}`,
    );
    return {};
  }
}
