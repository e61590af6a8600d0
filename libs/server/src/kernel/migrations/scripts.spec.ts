import { computed, defineContainer, exact, integer, money, text } from '#core';
import { column } from '../sql/column-types.js';
import { raw } from '../sql/sql.js';
import { shop } from './shop.fixture.js';
import { put, rowsOf, schemaOf, Site } from './site.fixture.js';
import type { Step } from './steps/migration.js';

const log = { name: 'log', columns: { id: column.serial(), line: column.text() }, primaryKey: ['id'] };
const first = new Site().with({ containers: shop(), tables: [log] }).planned();

async function stocked() {
  const database = await first.startAnew();
  await put(database, 'customers', [{ id: 'A', name: 'École', country: 'France' }]);
  await put(database, 'orders', [
    { id: 1, note: 'same', customerId: 'A', freight: '18.15' },
    { id: 2, note: 'same' },
  ]);
  return database;
}

test('own steps see what is new beside what is to be dropped, and "before" sees the old tables', async () => {
  const database = await stocked();
  const countries = {
    name: 'countries',
    columns: { customerId: column.text({ references: { table: 'clients' } }), country: column.text() },
    primaryKey: ['customerId'],
  };
  const next = first.with({
    containers: shop(
      {
        customers: { country: undefined },
        orders: { note: text({ max: 20, unique: true }), freight: undefined, cents: integer() },
      },
      { customers: 'clients', orders: 'orders' },
    ),
    tables: [countries],
  });
  const options = { renames: { customers: 'clients' }, allowDataLoss: true };
  const seen: unknown[] = [];
  await next
    .planned(options, [
      {
        sql: `INSERT INTO countries SELECT id, country FROM clients; INSERT INTO log (line) VALUES ('a; commit?')`,
      },
      {
        async run({ query, rows, update }) {
          seen.push(...(await query('SELECT line FROM log WHERE id = ? AND ?', [2, true])));
          for await (const { id, freight } of rows('orders'))
            await update('orders', [{ id, cents: freight && exact(String(freight)).times(100) }]);
        },
      },
      {
        sql: `UPDATE orders SET note = note || id; INSERT INTO log (line) SELECT name FROM customers`,
        when: 'before',
      },
    ])
    .start(database);

  expect(seen).toEqual([{ line: 'a; commit?' }]);
  expect(await rowsOf(database, 'countries')).toEqual([{ customerId: 'A', country: 'France' }]);
  expect(await rowsOf(database, 'orders')).toEqual([
    { id: 1, version: 1, note: 'same1', customerId: 'A', cents: 1815 },
    { id: 2, version: 1, note: 'same2', customerId: null, cents: null },
  ]);
  expect(await schemaOf(database)).toEqual(
    await schemaOf(await next.with({ migrations: [] }).planned().startAnew()),
  );
});

test('each database runs its own text, and what SQL writes to a container is sorted, found and numbered', async () => {
  const database = await stocked();
  const insert = (note: string) => `INSERT INTO orders (id, version, note) VALUES (40, 1, '${note}')`;
  await first
    .planned({}, [{ sql: { sqlite: insert('Über SQLITE'), postgres: insert('Über POSTGRES') } }])
    .start(database);
  expect(await database.query(raw('SELECT note__fold FROM orders WHERE id = 40'))).toEqual([
    { note__fold: `uber ${database.dialect.name}` },
  ]);
  expect(await database.transaction(() => database.dialect.nextIds(database.query, 'orders', 1, 0))).toEqual([
    41,
  ]);
});

test('formulas run after own steps', async () => {
  const items = defineContainer('items', {
    fields: { price: money(), twice: computed(money(), ['price']) },
    compute: { twice: ({ price }) => exact(price).times(2) },
  });
  const site = new Site().with({ containers: [items] }).planned();
  const run: Step = { run: ({ insert }) => insert('items', [{ price: 1.25 }]) };
  const database = await site.planned({ recompute: ['items.twice'] }, [run]).startAnew();
  expect(await rowsOf(database, 'items')).toEqual([{ id: 1, version: 1, price: '1.25', twice: '2.50' }]);
});

test.each<[string, Step, string | RegExp]>([
  ['throws', { run: () => Promise.reject(new Error('No way.')) }, 'No way.'],
  ['has bad SQL', { sql: 'UPDATE nothing SET a = 1' }, /Its step 3 \(sql\): .*nothing/],
  ['has a slip', { run: () => JSON.parse('{}').a.b }, /Its step 3 \(run\): .* at .*scripts\.spec\.ts:\d+/],
  [
    'does not wait for a write',
    { run: ({ update }) => void update('orders', [{ id: 1, note: 'late' }]) },
    'A call of update() was not waited for.',
  ],
  [
    'does not hear of a failure',
    {
      async run({ insert, query }) {
        void insert('typo', [{}]);
        await query('SELECT 1');
      },
    },
    'A call of insert() was not waited for.',
  ],
  [
    'leaves its work running',
    {
      run({ rows, update }) {
        void (async () => {
          for await (const { id } of rows('orders')) await update('orders', [{ id, note: 'late' }]);
        })();
      },
    },
    'A call of rows() was not waited for.',
  ],
  ['commits', { sql: 'DELETE FROM log; /* now */ commit' }, 'cannot say commit'],
  ['ends the transaction', { run: ({ query }) => query('END') }, 'cannot say END'],
  ['orphans a record', { sql: 'DELETE FROM customers' }, /not in customers|foreign key/],
  [
    'drops a column by hand',
    { sql: 'ALTER TABLE log DROP COLUMN line' },
    'The table log is not as its migrations left it',
  ],
  [
    'writes a misfit',
    { run: ({ update }) => update('orders', [{ id: 1, freight: '1.234' }]) },
    'orders.freight: "1.234" is not a number',
  ],
  ['names no key', { run: ({ update }) => update('orders', [{ note: 'x' }]) }, 'needs the id of each row'],
  ['names no table', { run: ({ insert }) => insert('typo', [{}]) }, 'There is no table typo'],
  [
    'lacks a database',
    JSON.parse('{"sql":{"sqlite":"SELECT 1"}}'),
    'one for "sqlite" and one for "postgres"',
  ],
])('a step that %s undoes the whole migration', async (_, step, message) => {
  const database = await stocked();
  const before = [await schemaOf(database), await rowsOf(database, 'orders')];
  const failure = first
    .with({ containers: shop({ orders: { rank: integer() } }) })
    .planned({}, [{ sql: 'UPDATE orders SET rank = 1, note = NULL' }, step])
    .start(database);
  await expect(failure).rejects.toThrow('The migration 0002 failed, and the database is as it was.');
  await expect(failure).rejects.toThrow(message);
  expect([await schemaOf(database), await rowsOf(database, 'orders')]).toEqual(before);
});

test('a step may catch a failure, leave a loop, and wait for several calls at once', async () => {
  const database = await stocked();
  const step: Step = {
    async run({ insert, rows }) {
      await insert('typo', [{}]).catch(() => undefined);
      for await (const { id } of rows('orders')) if (id) break;
      await Promise.all([insert('log', [{ line: 'a' }]), insert('log', [{ line: 'a' }])]);
    },
  };
  await first.planned({}, [step]).start(database);
  expect(await rowsOf(database, 'log')).toMatchObject([{ line: 'a' }, { line: 'a' }]);
});

test('a trigger and a savepoint are not taken for the end of the transaction', async () => {
  const sql = {
    sqlite: `CREATE TRIGGER own AFTER DELETE ON orders BEGIN INSERT INTO log (line) VALUES ('gone'); END;`,
    postgres: `CREATE FUNCTION own() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO log (line) VALUES ('gone'); RETURN NULL; END $$;
      CREATE TRIGGER own AFTER DELETE ON orders FOR EACH ROW EXECUTE FUNCTION own()`,
  };
  const database = await stocked();
  await first
    .planned({}, [
      { sql },
      { sql: 'SAVEPOINT a; DELETE FROM orders; ROLLBACK TO a; DELETE FROM orders WHERE id = 2' },
    ])
    .start(database);
  expect(await rowsOf(database, 'log')).toMatchObject([{ line: 'gone' }]);
});
