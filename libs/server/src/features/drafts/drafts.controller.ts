import { json, pastLimit, type Values } from '#core';
import { Body, Controller, Delete, Get, Param, Put } from '@nestjs/common';
import { z } from 'zod';
import { Database } from '../../kernel/database/database.js';
import { authMessages } from '../../kernel/errors/auth-messages.js';
import { notSignedIn } from '../../kernel/errors/refusals.js';
import { Route } from '../../kernel/http/route.js';
import { refusalInOwnWords } from '../../kernel/http/schema-refusals.js';
import { ANY_OBJECT, DONE, fitting, storableText } from '../../kernel/http/schemas.js';
import { currentSignIn } from '../../kernel/session/request-session.js';
import { NOTHING, sql } from '../../kernel/sql/sql.js';

const MAX_DRAFTS = 50;
const MAX_KILOBYTES = 512;

const KEY = z.object({ key: storableText(400) });
const DRAFT = z.object({
  value: z.unknown().check(fitting(json(), (problem, name) => refusalInOwnWords([name], problem))),
});

const tooMuch = (): Error => pastLimit(authMessages.draftLimit({ count: MAX_DRAFTS, size: MAX_KILOBYTES }));

/** What was typed and not yet saved, kept with the sign-in. */
@Controller('api/desk/drafts')
export class DraftsController {
  constructor(private readonly database: Database) {}

  @Get()
  @Route({ summary: 'The drafts of this sign-in, by key', answer: ANY_OBJECT })
  async listDrafts(): Promise<Values> {
    const { id, viewer } = currentSignIn();
    if (viewer) return {};
    const rows = await this.database.query<{ key: string; value: string }>(
      sql`SELECT "key", "value" FROM kontor_drafts WHERE "sessionId" = ${id}`,
    );
    return Object.fromEntries(rows.map(({ key, value }) => [key, JSON.parse(value)]));
  }

  @Put(':key')
  @Route({ summary: 'Keep a draft', params: KEY, body: DRAFT, answer: DONE })
  async putDraft(@Param('key') key: string, @Body('value') value: unknown): Promise<object> {
    const { id } = currentSignIn();
    const stored = JSON.stringify(value);
    if (Buffer.byteLength(stored) > MAX_KILOBYTES * 1024) throw tooMuch();

    await this.database.transaction(async () => {
      const [session] = await this.database.query<{ others: number }>(
        sql`SELECT (SELECT COUNT(*) FROM kontor_drafts WHERE "sessionId" = ${id} AND "key" <> ${key}) AS others
            FROM kontor_sessions WHERE id = ${id} ${this.database.dialect.rowLock ?? NOTHING}`,
      );
      if (!session) throw notSignedIn();
      if (session.others >= MAX_DRAFTS) throw tooMuch();
      await this.database.query(
        sql`INSERT INTO kontor_drafts ("sessionId", "key", "value") VALUES (${id}, ${key}, ${stored})
            ON CONFLICT ("sessionId", "key") DO UPDATE SET "value" = excluded."value"`,
      );
    });
    return {};
  }

  @Delete(':key')
  @Route({ summary: 'Forget a draft', params: KEY, answer: DONE })
  async deleteDraft(@Param('key') key: string): Promise<object> {
    await this.database.write(
      sql`DELETE FROM kontor_drafts WHERE "sessionId" = ${currentSignIn().id} AND "key" = ${key}`,
    );
    return {};
  }
}
