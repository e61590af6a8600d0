import { Invalid, json as jsonField, LIMITS, malformed, parseValue, pastLimit, type Values } from '#core';
import { Body, Controller, Delete, Get, Param, Put } from '@nestjs/common';
import { Database } from '../../kernel/database/database.js';
import { authMessages } from '../../kernel/errors/auth-messages.js';
import { notSignedIn } from '../../kernel/errors/refusals.js';
import { objectBody } from '../../kernel/http/parameters.js';
import { textIn } from '../../kernel/http/text-in.js';
import { currentSignIn } from '../../kernel/session/request-session.js';
import { NOTHING, sql } from '../../kernel/sql/sql.js';

const MAX_DRAFTS = 50;
const MAX_KILOBYTES = 512;
const MAX_KEY = 400;

const tooMuch = (): Error => pastLimit(authMessages.draftLimit({ count: MAX_DRAFTS, size: MAX_KILOBYTES }));

/** What was typed and not yet saved, kept with the sign-in. */
@Controller('api/desk/drafts')
export class DraftsController {
  constructor(private readonly database: Database) {}

  @Get()
  async all(): Promise<Values> {
    const { id, viewer } = currentSignIn();
    if (viewer) return {};
    const rows = await this.database.query<{ key: string; value: string }>(
      sql`SELECT "key", "value" FROM kontor_drafts WHERE "sessionId" = ${id}`,
    );
    return Object.fromEntries(rows.map(({ key, value }) => [key, JSON.parse(value)]));
  }

  @Put(':key')
  async put(@Param() params: unknown, @Body() body: unknown): Promise<object> {
    const { id } = currentSignIn();
    const key = textIn(params, 'key', MAX_KEY);
    const { value } = objectBody(body);
    if (value === undefined || parseValue(jsonField(), value) instanceof Invalid)
      throw malformed(authMessages.draftValue({ max: LIMITS.jsonDepth }));
    const json = JSON.stringify(value);
    if (Buffer.byteLength(json) > MAX_KILOBYTES * 1024) throw tooMuch();

    await this.database.transaction(async () => {
      const [session] = await this.database.query<{ others: number }>(
        sql`SELECT (SELECT COUNT(*) FROM kontor_drafts WHERE "sessionId" = ${id} AND "key" <> ${key}) AS others
            FROM kontor_sessions WHERE id = ${id} ${this.database.dialect.rowLock ?? NOTHING}`,
      );
      if (!session) throw notSignedIn();
      if (session.others >= MAX_DRAFTS) throw tooMuch();
      await this.database.query(
        sql`INSERT INTO kontor_drafts ("sessionId", "key", "value") VALUES (${id}, ${key}, ${json})
            ON CONFLICT ("sessionId", "key") DO UPDATE SET "value" = excluded."value"`,
      );
    });
    return {};
  }

  @Delete(':key')
  async delete(@Param() params: unknown): Promise<object> {
    await this.database.write(
      sql`DELETE FROM kontor_drafts WHERE "sessionId" = ${currentSignIn().id} AND "key" = ${textIn(params, 'key', MAX_KEY)}`,
    );
    return {};
  }
}
