import { decimal, defineContainer, defineFieldType, email, integer, phone, text, url } from '#core';
import { createScratchDatabase, startTestApp, TestClient } from 'kontor/testing';
import { duration, iban, rating } from '../../../../core/src/fields/own-types.fixture.js';
import { planMigration } from './planning/plan-migration.js';

const LOSS = { allowDataLoss: true };
const containersWith = (fields) => [defineContainer('things', { fields: { name: text(), ...fields } })];

let database, migrations, signedIn;
beforeEach(async () => {
  database = await createScratchDatabase();
  migrations = [];
  signedIn = undefined;
});
afterEach(() => database.drop());

/** Adds the migration to these fields, with `more` on each of its steps. */
function plan(fields, options?, more = {}) {
  const { steps, ...planned } = planMigration(migrations, containersWith(fields), options);
  migrations.push({
    ...planned,
    name: `000${migrations.length}`,
    steps: steps.map((step) => ({ ...step, ...more })),
  });
}

/** Starts a program with these fields, as its only knowledge of types. */
async function run(fields, work) {
  const app = await startTestApp({
    containers: containersWith(fields),
    migrations,
    databaseUrl: database.url,
  });
  try {
    return await work(
      signedIn ? new TestClient(app.url, signedIn.headers) : (signedIn = await app.signInAs('ADMIN')),
    );
  } finally {
    await app.close();
  }
}

async function start(value, values) {
  plan({ value });
  await run({ value }, async (admin) => {
    for (const each of values) expect((await admin.post('/api/things', { value: each })).status).toBe(201);
  });
}

const valuesAs = (value, name = 'value') =>
  run({ [name]: value }, async (admin) =>
    (await admin.get('/api/things', { sort: ['id', 'ASC'] })).body.map((record) => record[name]),
  );

test.each([
  ['text to email', text(), [' Ann@Example.COM ', ' ', null], email(), ['Ann@example.com', null, null]],
  ['text to url', text(), ['www.example.com'], url(), ['https://www.example.com']],
  ['text to phone', text(), ['(030)  23125'], phone(), ['(030) 23125']],
  ['integer to phone', integer(), [3023125], phone(), ['3023125']],
  ['text to iban', text(), ['de89 3704 0044 0532 0130 00'], iban(), ['DE89370400440532013000']],
  ['decimal to rating', decimal(), ['4.00'], rating(), [4]],
  ['text to duration', text(), ['1:30', 'PT2H', '45'], duration(), ['PT1H30M', 'PT2H0M', 'PT0H45M']],
  ['integer to duration', integer(), [90], duration(), ['PT1H30M']],
  ['duration to integer', duration(), ['PT1H30M'], integer(), [90]],
  ['duration to text', duration(), ['PT1H30M'], text(), ['90']],
])('%s converts, once that is allowed', async (_name, before, values, after, expected) => {
  await start(before, values);
  expect(() => plan({ value: after })).toThrow('--allow-data-loss');

  plan({ value: after }, LOSS);
  expect(await valuesAs(after)).toEqual(expected);
});

test.each([
  ['email to text', email(), ['ann@example.com'], text()],
  ['rating to integer', rating(), [3], integer()],
])('%s loses nothing', async (_name, before, values, after) => {
  await start(before, values);
  plan({ value: after });
  expect(await valuesAs(after)).toEqual(values);
});

test.each([
  ['javascript:alert(1)', text(), url(), 'Must be a web address'],
  ['https://example.com/long', text(), url({ max: 20 }), 'At most 20 characters'],
  ['ask Ann', text(), email(), 'Must be one email address'],
  [7, integer(), rating(), 'Must be at most 5'],
  ['2.50', decimal(), rating(), 'Must be a whole number'],
])('%j does not fit, so it stops the migration and stays', async (value, before, after, reason) => {
  await start(before, [value]);
  plan({ value: after }, LOSS);
  await expect(valuesAs(after)).rejects.toThrow(
    `things.value of record 1: "${value}" does not fit (${reason}`,
  );
  migrations.pop();
  expect(await valuesAs(before)).toEqual([value]);

  plan({ value: after }, LOSS, { otherwise: null });
  expect(await valuesAs(after)).toEqual([null]);
});

test('values that their new type makes the same are named', async () => {
  await start(text(), [null, null, 'ann@EXAMPLE.com', 'bob@example.com', 'ann@example.com']);
  plan({ value: email({ unique: true }) }, LOSS);
  await expect(valuesAs(email({ unique: true }))).rejects.toThrow('same value. Two of them are 3 and 5.');
});

test('history follows a field into its new type', async () => {
  await start(integer(), [90]);
  await run({ value: integer() }, (admin) => admin.patch('/api/things/1', { value: 5 }));
  plan({ value: duration() }, LOSS);
  plan({ value: duration({ required: true }) }, { fills: { 'things.value': '0:00' } });

  const restore = (admin) => admin.post('/api/things/1/restore', { version: 1 });
  expect((await run({ value: duration({ required: true }) }, restore)).body.value).toBe('PT1H30M');
});

test('migrations run when the code of their types is gone', async () => {
  await start(text(), ['ann@example.com']);
  plan({ value: email(), took: duration({ required: true, default: 'PT1H' }) }, LOSS);
  expect(migrations[1].snapshot.things.fields).toMatchObject({
    value: { kind: 'text', type: 'email', max: 254 },
    took: { kind: 'integer', type: 'duration', encoded: true },
  });
  plan({ took: integer() }, LOSS);

  expect(await valuesAs(integer(), 'took')).toEqual([60]);
});

test('a type that has become stricter loses none of its stored values', async () => {
  const lax = defineFieldType('code', text(), {});
  const strict = defineFieldType('code', text(), {
    normalize: (value) => value.toUpperCase(),
    check: (value) => value.length !== 2 && 'Two letters',
    sample: () => 'AA',
  });
  await start(lax(), ['long', null]);
  plan({ value: strict({ required: true }) }, { fills: { 'things.value': 'de' } });

  expect(await valuesAs(strict({ required: true }))).toEqual(['long', 'DE']);
});

test('an id does not become an email', () => {
  const withId = (id) => [defineContainer('things', { id, fields: {} })];
  const first = { name: '1', ...planMigration([], withId(text())) };
  expect(() => planMigration([first], withId(email()), LOSS)).toThrow('cannot change from text to email');
});
