import type { Id, SessionSummary } from '#core';
import { Inject, Injectable } from '@nestjs/common';
import { digest, newSecret } from '../credentials/secrets.js';
import { Database } from '../database/database.js';
import { requestSession, type SignIn } from '../session/request-session.js';
import type { Principal } from '../session/session.js';
import { NOTHING, type Sql, sql } from '../sql/sql.js';
import { REVISION } from '../users/auth-state.js';
import { AUTH_OPTIONS, type AuthOptions } from './auth-options.js';

type Kind = SignIn['kind'];

export interface StoredSession extends Pick<SignIn, 'id' | 'kind' | 'state'> {
  readonly userId: string;
  readonly username: string;
  readonly usedAt: string | null;
  readonly viewAs: string | null;
  readonly revision: string;
}

/** Moves what was kept with one sign-in to the next. */
type Heir = (from: number, to: number) => Promise<unknown>;

const MINUTE = 60_000;
const GRACE = 24 * 60 * MINUTE;
const MAX_LISTED = 100;
const at = (offset = 0): string => new Date(Date.now() + offset).toISOString();

/** Sign-ins and API tokens. Only a hash of each secret is stored. */
@Injectable()
export class SessionStore {
  readonly #idle: number;
  readonly #lifetime: number;
  readonly #touching = new Set<number>();
  readonly #heirs: Heir[] = [];

  constructor(
    private readonly database: Database,
    @Inject(AUTH_OPTIONS) { idleMinutes = 60, sessionMinutes = 720 }: AuthOptions,
  ) {
    this.#idle = idleMinutes * MINUTE;
    this.#lifetime = sessionMinutes * MINUTE;
  }

  /** The one query of an ordinary request: the live session, and whether any user or role has changed. */
  async find(kind: Kind, secret: string): Promise<StoredSession | undefined> {
    const [row] = await this.database.query<StoredSession>(
      sql`SELECT id, kind, "userId", username, "usedAt", "viewAs", state, ${REVISION} AS revision
          FROM kontor_sessions WHERE hash = ${digest(secret)} AND kind = ${kind} AND ${this.#live()}`,
    );
    return row;
  }

  /** Notes a use, at most once a minute. */
  async touch({ id, usedAt }: StoredSession): Promise<void> {
    const fresh = usedAt && Date.now() - Date.parse(usedAt) < Math.min(MINUTE, this.#idle / 10);
    if (fresh || this.#touching.has(id)) return;
    this.#touching.add(id);
    await this.database
      .write(sql`UPDATE kontor_sessions SET "usedAt" = ${at()} WHERE id = ${id}`)
      .finally(() => this.#touching.delete(id));
  }

  /** Calls `heir` when a user signs in again in the same browser, before their last sign-in is deleted. */
  onRenewal(heir: Heir): void {
    this.#heirs.push(heir);
  }

  /** Starts a sign-in in place of the browser's last one. */
  signIn(user: Principal, browser: string, previous: string | undefined): Promise<string> {
    return this.database.transaction(async () => {
      const { id, secret } = await this.#insert('session', user, browser, at(this.#lifetime));
      if (previous) {
        const old = sql`hash = ${digest(previous)} AND kind = 'session'`;
        const [own] = await this.database.query<{ id: number }>(
          sql`SELECT id FROM kontor_sessions WHERE ${old} AND "userId" = ${String(user.id)}`,
        );
        if (own) for (const heir of this.#heirs) await heir(own.id, id);
        await this.#delete(old);
      }
      return secret;
    });
  }

  createToken(
    user: Principal,
    name: string,
    expiresAt: string | null,
  ): Promise<{ id: number; secret: string }> {
    return this.#insert('token', user, name, expiresAt);
  }

  /** The newest that are live. */
  async list(userId: Id, kind: Kind): Promise<SessionSummary[]> {
    const rows = await this.database.query<SessionSummary>(
      sql`SELECT id, name, address, "createdAt", "usedAt", "expiresAt" FROM kontor_sessions
          WHERE "userId" = ${String(userId)} AND kind = ${kind} AND ${this.#live()}
          ORDER BY id DESC LIMIT ${MAX_LISTED}`,
    );
    return rows.map((row) => ({ ...row, current: row.id === requestSession()?.signIn?.id }));
  }

  /** Ends a user's sign-ins and tokens: all, or those picked. Answers with their count. */
  end(userId: Id, { kind, id, except }: { kind?: Kind; id?: number; except?: number } = {}): Promise<number> {
    return this.#delete(sql`"userId" = ${String(userId)}
      ${kind ? sql`AND kind = ${kind}` : NOTHING}
      ${id === undefined ? NOTHING : sql`AND id = ${id}`}
      ${except === undefined ? NOTHING : sql`AND id <> ${except}`}`);
  }

  async signOut(secret: string): Promise<void> {
    await this.#delete(sql`hash = ${digest(secret)} AND kind = 'session'`);
  }

  async viewAs(id: number, username: string | null): Promise<void> {
    await this.database.write(sql`UPDATE kontor_sessions SET "viewAs" = ${username} WHERE id = ${id}`);
  }

  async rename(userId: Id, username: string): Promise<void> {
    await this.database.write(
      sql`UPDATE kontor_sessions SET username = ${username} WHERE "userId" = ${String(userId)}`,
    );
  }

  /** Disposes of what has expired. What was kept with a sign-in waits a day for its owner to sign in again. */
  async sweep(): Promise<void> {
    await this.#delete(sql`NOT ${this.#live(-GRACE)}`);
    await this.database.write(
      sql`UPDATE kontor_sessions SET state = NULL WHERE state IS NOT NULL AND NOT ${this.#live()}`,
    );
  }

  #live(offset = 0): Sql {
    return sql`(("expiresAt" IS NULL OR "expiresAt" > ${at(offset)}) AND (kind = 'token' OR "usedAt" > ${at(offset - this.#idle)}))`;
  }

  async #insert(
    kind: Kind,
    user: Principal,
    name: string,
    expiresAt: string | null,
  ): Promise<{ id: number; secret: string }> {
    // The prefix lets scanners find a token that was published by mistake.
    const secret = (kind === 'token' ? 'kontor_' : '') + newSecret();
    const [row] = await this.database.write(
      sql`INSERT INTO kontor_sessions (hash, kind, "userId", username, name, address, "createdAt", "usedAt", "expiresAt")
          VALUES (${digest(secret)}, ${kind}, ${String(user.id)}, ${user.username}, ${name},
            ${requestSession()?.address ?? ''}, ${at()}, ${kind === 'token' ? null : at()}, ${expiresAt})
          RETURNING id`,
    );
    return { id: Number(row?.id), secret };
  }

  async #delete(where: Sql): Promise<number> {
    return (await this.database.write(sql`DELETE FROM kontor_sessions WHERE ${where} RETURNING id`)).length;
  }
}
