import { parseValue, Refusal, timestamp } from '#core';
import { z } from 'zod';
import { refusing } from '../../kernel/http/schema-refusals.js';
import { ANY_OBJECT, blankable, INSTANT, PASSWORD, storableText } from '../../kernel/http/schemas.js';
import { accountMessages } from './messages.js';

const FUTURE_INSTANT = z
  .string()
  .transform((given) => parseValue(timestamp(), given) as string)
  .refine(
    (instant) => typeof instant === 'string' && Date.parse(instant) > Date.now(),
    refusing((name) => {
      const problem = accountMessages.futureInstant();
      return new Refusal(problem, { errors: { [name]: problem } });
    }),
  );
const USER = storableText(255).describe('An id or a username.');

export const NEW_PASSWORD = z.object({ oldPassword: PASSWORD, newPassword: PASSWORD });
export const OWN_PASSWORD = z.object({ password: PASSWORD });
export const APP_CODE = z.object({ code: storableText(100).describe('What the authenticator app shows.') });
export const NEW_TOKEN = z.object({
  name: storableText(100),
  expiresAt: blankable(FUTURE_INSTANT).meta({ format: 'date-time', description: 'Never, unless given.' }),
});

export const ASSIGNMENT = z.object({
  role: storableText(60),
  filter: ANY_OBJECT.describe('Whom it is for.'),
  // Any way to say no will do. An unclear yes is refused, since it would give the role.
  remove: z
    .preprocess((given) => (given && given !== 'false' ? given : false), z.boolean())
    .optional()
    .describe('true takes the role away.'),
});
export const VIEWED_USER = z.object({
  user: z.preprocess((given) => (typeof given === 'number' ? String(given) : given), USER),
});
export const EXPLAIN_QUERY = z.object({
  container: storableText(100),
  user: USER,
  id: blankable(storableText()).describe('A record. Without it, every row rule is taken to match.'),
  field: blankable(storableText()).describe('Gives the level of this field in place of the record’s.'),
});

export const RECOVERY_CODES = z.object({ recoveryCodes: z.array(z.string()) });

export const SESSION = z
  .object({
    id: z.int(),
    name: z.string().describe('The token’s name, or the browser.'),
    address: z.string(),
    createdAt: INSTANT,
    usedAt: INSTANT.nullable(),
    expiresAt: INSTANT.nullable(),
    current: z.boolean().describe('Whether this request came with it.'),
  })
  .meta({ id: 'Session' });

export const ACCOUNT = z
  .object({
    twoStep: z.boolean(),
    recoveryCodes: z.int().describe('How many are left.'),
    sessions: z.array(SESSION),
    tokens: z.array(SESSION),
  })
  .meta({ id: 'Account' });

const LEVEL = z.enum(['HIDE', 'READ', 'EDIT']);

const REASON = z
  .object({
    role: z.string(),
    level: LEVEL,
    rows: ANY_OBJECT.optional(),
    through: z.string().optional().describe('The user’s own role that includes this one.'),
    until: INSTANT.optional().describe('When a temporary role lapses.'),
  })
  .meta({ id: 'Reason' });

const VERDICT = z
  .object({
    level: LEVEL,
    because: z.array(REASON),
    limit: z
      .enum(['readOnly', 'hiddenInput', 'requiredField'])
      .optional()
      .describe('Why the level is lower than the grants say.'),
  })
  .meta({ id: 'Verdict' });

export const EXPLANATION = VERDICT.extend({
  fields: z.record(z.string(), VERDICT),
  tabs: z.record(z.string(), VERDICT),
  actions: z.record(z.string(), VERDICT),
  unused: z
    .array(REASON.extend({ why: z.enum(['otherRows', 'missingAttribute', 'broken']) }))
    .describe('The grants that give nothing here, each with why.'),
  barred: z.enum(['disabled', 'locked', 'expired']).optional().describe('Why the user cannot sign in.'),
});
