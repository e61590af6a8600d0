import { Injectable } from '@nestjs/common';
import { Database } from '../../kernel/database/database.js';
import { SessionStore } from '../../kernel/sign-in/session-store.js';
import { sql } from '../../kernel/sql/sql.js';

/** Gives a user's drafts back to them when they sign in again. */
@Injectable()
export class KeepDrafts {
  constructor(database: Database, sessions: SessionStore) {
    sessions.onRenewal((from, to) =>
      database.query(sql`UPDATE kontor_drafts SET "sessionId" = ${to} WHERE "sessionId" = ${from}`),
    );
  }
}
