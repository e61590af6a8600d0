import {
  INTEGER,
  json,
  listOf,
  mapOf,
  OBJECT,
  objectOf,
  ref,
  type Route,
  type Schema,
  STRING,
} from './document-types.js';

const ANY: Schema = {};
const INSTANT: Schema = { ...STRING, format: 'date-time' };

/** Their names start with a capital, which no container's does. */
export const GENERAL_SCHEMAS: Readonly<Record<string, Schema>> = {
  Refusal: objectOf(
    {
      message: { ...STRING, description: 'For a business user, in the language of Accept-Language.' },
      errors: { ...mapOf(STRING), description: 'A message for each field at fault.' },
      conflicts: {
        ...mapOf(objectOf({ theirs: ANY, yours: ANY }, [])),
        description: 'The fields that somebody else has changed meanwhile.',
      },
      rows: { ...listOf(OBJECT), description: 'The row, field and message of each fault in an import.' },
    },
    ['message'],
  ),
  Me: objectOf({
    id: ANY,
    username: STRING,
    roles: listOf(STRING),
    access: { ...mapOf(OBJECT), description: 'The most that the user may do with each container.' },
  }),
  HistoryEntry: objectOf({
    version: INTEGER,
    at: INSTANT,
    user: { ...STRING, nullable: true },
    action: STRING,
    changes: mapOf(objectOf({ from: ANY, to: ANY }, [])),
  }),
  SummaryRow: objectOf({ group: OBJECT, count: INTEGER, sum: OBJECT }),
};

export const GENERAL_ROUTES: readonly Route[] = [
  {
    name: 'login',
    method: 'post',
    path: '/api/auth/login',
    summary: 'Sign in, and get the session cookie',
    security: [],
    body: json(
      objectOf(
        {
          username: STRING,
          password: { ...STRING, format: 'password' },
          code: { ...STRING, description: 'With two-step sign-in.' },
        },
        ['username', 'password'],
      ),
    ),
    answer: json(ref('Me')),
  },
  {
    name: 'logout',
    method: 'post',
    path: '/api/auth/logout',
    summary: 'End the session',
    answer: json(OBJECT),
  },
  {
    name: 'me',
    method: 'get',
    path: '/api/auth/me',
    summary: 'Who is signed in, and with what access',
    answer: json(ref('Me')),
  },
  {
    name: 'createToken',
    method: 'post',
    path: '/api/auth/tokens',
    summary: 'Create an API token, which is shown once',
    status: 201,
    body: json(objectOf({ name: STRING, expiresAt: INSTANT }, ['name'])),
    answer: json(objectOf({ id: INTEGER, token: STRING })),
  },
  {
    name: 'health',
    method: 'get',
    path: '/api/health',
    summary: 'Whether the database answers',
    security: [],
    answer: json(OBJECT),
  },
];
