import {
  checkValue,
  defineMessages,
  json as jsonField,
  LIMITS,
  parseValue,
  pastLimit,
  Refusal,
  text,
} from '#core';
import { z } from 'zod';
import type { Database } from '../database/database.js';
import { notSignedIn } from '../errors/refusals.js';
import { fitting } from '../http/schemas.js';
import { currentSession, type Principal } from '../session/session.js';
import { identifier, sql } from '../sql/sql.js';

const messages = defineMessages({
  tooLong: {
    en: 'A setting or view holds at most {max} characters.',
    de: 'Eine Einstellung oder Ansicht umfasst höchstens {max} Zeichen.',
    ru: 'Максимум символов в настройке или представлении: {max}.',
  },
  tooMany: {
    en: 'A user can keep at most {max} of these.',
    de: 'Pro Benutzer lassen sich höchstens {max} davon speichern.',
    ru: 'Пользователь может хранить не более {max} таких элементов.',
  },
});

/** The name of a preference or view. A user types it, so it is refused as a field is. */
export const ITEM_NAME = z
  .custom<string>()
  .check(
    fitting(
      text({ required: true, max: 200 }),
      (problem, name) => new Refusal(problem, { errors: { [name]: problem } }),
    ),
  )
  .meta({ type: 'string', minLength: 1, maxLength: 200 });

export function currentUser(): Principal {
  const { user } = currentSession();
  if (!user) throw notSignedIn();
  return user;
}

const DOCUMENT = jsonField();

export function itemJson(given: unknown): string {
  const problem = checkValue(DOCUMENT, parseValue(DOCUMENT, given));
  if (problem) throw pastLimit(problem);
  const json = JSON.stringify(given ?? null);
  if (json.length > LIMITS.userItemLength) throw pastLimit(messages.tooLong({ max: LIMITS.userItemLength }));
  return json;
}

/** Call it after a write, in its transaction. */
export async function refuseIfTooMany(database: Database, table: string): Promise<void> {
  const [row] = await database.query(
    sql`SELECT COUNT(*) AS count FROM ${identifier(table)} WHERE "userId" = ${String(currentUser().id)}`,
  );
  if (Number(row?.count) > LIMITS.userItems) throw pastLimit(messages.tooMany({ max: LIMITS.userItems }));
}
