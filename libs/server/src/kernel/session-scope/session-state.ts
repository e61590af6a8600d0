import { pastLimit, type Values } from '#core';
import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { concatMap, type Observable, of } from 'rxjs';
import { Database } from '../database/database.js';
import { authMessages } from '../errors/auth-messages.js';
import { requestSession, type SignIn } from '../session/request-session.js';
import { NOTHING, sql } from '../sql/sql.js';

/** The state is read with every request, so it stays small. */
const MAX_KILOBYTES = 32;

/** One request's copy of the fields of the session-scoped providers. */
class SessionFields {
  readonly #stored: Values;
  readonly #cells = new Map<string, { value: unknown; json: string | undefined }>();

  constructor(state: string | null) {
    this.#stored = JSON.parse(state ?? '{}') as Values;
  }

  cell(key: string, initialJson: string | undefined): { value: unknown } {
    let cell = this.#cells.get(key);
    if (!cell) {
      const json = key in this.#stored ? JSON.stringify(this.#stored[key]) : initialJson;
      cell = { value: json && JSON.parse(json), json };
      this.#cells.set(key, cell);
    }
    return cell;
  }

  changes(): [string, unknown][] {
    return [...this.#cells]
      .filter(([, { value, json }]) => JSON.stringify(value) !== json)
      .map(([key, { value }]) => [key, value ?? null]);
  }
}

const opened = new WeakMap<SignIn, SessionFields>();

export function sessionFields(signIn: SignIn): SessionFields {
  const fields = opened.get(signIn) ?? new SessionFields(signIn.state);
  opened.set(signIn, fields);
  return fields;
}

/** Stores the fields that a successful request changed, before it is answered. */
@Injectable()
export class SessionStateInterceptor implements NestInterceptor {
  constructor(private readonly database: Database) {}

  intercept(_context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const signIn = requestSession()?.signIn;
    if (!signIn || signIn.viewer) return next.handle();
    return next.handle().pipe(
      concatMap((answer: unknown) => {
        const changes = opened.get(signIn)?.changes();
        return changes?.length ? this.#store(signIn.id, changes).then(() => answer) : of(answer);
      }),
    );
  }

  #store(id: number, changes: [string, unknown][]): Promise<void> {
    return this.database.transaction(async () => {
      // Read again, so that a parallel request's change to another field stays.
      const [row] = await this.database.query<{ state: string | null }>(
        sql`SELECT state FROM kontor_sessions WHERE id = ${id} ${this.database.dialect.rowLock ?? NOTHING}`,
      );
      const state = JSON.stringify({ ...JSON.parse(row?.state ?? '{}'), ...Object.fromEntries(changes) });
      if (Buffer.byteLength(state) > MAX_KILOBYTES * 1024)
        throw pastLimit(authMessages.stateTooLarge({ max: MAX_KILOBYTES }));
      await this.database.query(sql`UPDATE kontor_sessions SET state = ${state} WHERE id = ${id}`);
    });
  }
}
