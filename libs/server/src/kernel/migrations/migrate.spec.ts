import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildModel, defineContainer, integer, reference, text } from '#core';
import { raw, sql } from '../sql/sql.js';
import { migrate } from './migrate.js';
import { initialMigration } from './planning/plan-migration.js';
import { KIND, open, Scratch, scratchUrl } from './scratch.fixture.js';
import { shop, stockedShop } from './shop.fixture.js';
import { snapshotOf } from './schema/snapshot.js';
import { SYSTEM_MIGRATIONS } from './tracks/system-migrations.js';

async function search({ database }: Scratch, table: string, column: string, text: string) {
  const indexed = database.dialect.searchIndex(`${table}__search`, text);
  const rows = await database.query(
    indexed ??
      sql`SELECT id FROM ${raw(table)} WHERE ${database.dialect.contains(raw(`"${column}__fold"`), text)}`,
  );
  return rows.flatMap(Object.values);
}

async function indexesOf({ database }: Scratch, table: string) {
  const rows = await database.query(
    KIND === 'sqlite'
      ? sql`SELECT name FROM sqlite_master WHERE type = 'index' AND tbl_name = ${table} ORDER BY 1`
      : sql`SELECT indexname AS name FROM pg_indexes WHERE tablename = ${table} ORDER BY 1`,
  );
  return rows.map(({ name }) => name);
}

test("Kontor's own containers are as its last migration left them", () => {
  expect(SYSTEM_MIGRATIONS.at(-1)?.snapshot).toEqual(snapshotOf(buildModel([]), () => true));
});

test('children go with their parent, and any other reference holds its target', async () => {
  const scratch = await stockedShop();
  const refusal = await scratch.database.write(raw('DELETE FROM customers')).catch((error) => error);
  expect(scratch.database.dialect.classify(refusal)).toBe('reference');
  await scratch.database.write(raw('DELETE FROM orders'));
  expect(await scratch.read('orderLines')).toEqual([]);
});

test('references, labels and stated keys get an index, unless another starts with the same columns', async () => {
  const scratch = await Scratch.with(shop({ settings: { indexes: [['customerId', 'freight']] } }));
  expect(
    (await indexesOf(scratch, 'orders')).filter(
      (name) => name !== 'orders__key' && name !== 'orders__search',
    ),
  ).toEqual([
    'orders__customerId_freight_id__desc',
    'orders__customerId_freight_id__index',
    'orders__note__fold_id__desc',
    'orders__note__fold_id__index',
  ]);
  expect(await indexesOf(scratch, 'orderLines')).toContain('orderLines__orderId_id__index');
});

test('a rebuilt table keeps its children, its used ids, its search index and an index made by hand', async () => {
  const scratch = await stockedShop();
  const { database } = scratch;
  const nextId = () => database.transaction(() => database.dialect.nextIds(database.query, 'orders', 1, 3));
  expect(await nextId()).toEqual([4]);
  await database.write(raw('CREATE INDEX own ON orders (note)'));

  await scratch.become(
    shop({ orders: { freight: undefined, rank: integer({ required: true, default: 1 }) } }),
    { allowDataLoss: true },
  );
  expect(await scratch.column('orderLines', 'orderId')).toEqual([1, 1]);
  expect(await nextId()).toEqual([5]);
  expect(await indexesOf(scratch, 'orders')).toContain('own');

  await scratch.insert('orders', [{ id: 9, note: 'TAQUERIA', rank: 1 }]);
  expect(await search(scratch, 'orders', 'note', 'queri')).toEqual([1, 9]);
  await database.write(raw(`UPDATE orders SET note__fold = 'other' WHERE id = 9`));
  await database.write(raw('DELETE FROM orders WHERE id = 1'));
  expect(await search(scratch, 'orders', 'note', 'queri')).toEqual([]);
  expect(await search(scratch, 'orders', 'note', 'the')).toEqual([9]);
  expect(await scratch.read('orderLines')).toEqual([]);
  await expect(scratch.insert('orders', [{ id: 10 }])).rejects.toThrow(/null/i);
});

test('a renamed container keeps its records, references, used ids and search index, and frees its name', async () => {
  const scratch = await stockedShop();
  const { database } = scratch;
  await database.transaction(() => database.dialect.nextIds(database.query, 'orders', 0, 50));
  const swapped = shop({}, { customers: 'orders', orders: 'customers' });
  await scratch.become(swapped, { renames: { orders: 'customers', customers: 'orders' } });
  expect(await scratch.column('customers', 'customerId')).toEqual(['A/B 1', null, null]);
  expect(await search(scratch, 'customers', 'note', 'queri')).toEqual([1]);
  expect(
    await database.transaction(() => database.dialect.nextIds(database.query, 'customers', 1, 0)),
  ).toEqual([51]);
  await expect(database.write(raw('DELETE FROM orders'))).rejects.toThrow(/foreign key/i);
  await database.write(raw('DELETE FROM customers'));
  expect(await scratch.read('orderLines')).toEqual([]);
});

test('containers that refer to each other are dropped together', async () => {
  const scratch = await stockedShop();
  await scratch.become(shop({ customers: { lastOrder: reference('orders', { default: 1 }) } }));
  await scratch.become([], { allowDataLoss: true });
  await scratch.become(shop());
  expect(await scratch.read('orders')).toEqual([]);
});

test('references do not pass unchecked to another container that takes the name of their own', async () => {
  const scratch = await stockedShop();
  await scratch.become([...shop(), defineContainer('clients', { id: text({ max: 10 }), fields: {} })]);
  await expect(
    scratch.become(shop(), { renames: { clients: 'customers' }, allowDataLoss: true }),
  ).rejects.toThrow('orders.customerId of record 1 is A/B 1, which is not in customers.');
});

test('when one of several migrations fails, none has run', async () => {
  const scratch = await stockedShop();
  const before = await scratch.read('orders');
  const [first] = scratch.migrations;
  const renamed = { note: undefined, remark: text({ max: 20 }) };
  scratch.migrations.push(scratch.plan(shop({ orders: renamed }), { renames: { 'orders.note': 'remark' } }));
  await expect(
    scratch.become(shop({ orders: { ...renamed, code: text({ unique: true, default: 'X' }) } })),
  ).rejects.toThrow(
    'The migration 0003 failed, and the database is as it was. orders has several records with the same code. Two of them are 1 and 2.',
  );
  await migrate(scratch.database, scratch.model, first ? [first] : []);
  expect(await scratch.read('orders')).toEqual(before);
  expect(await search(scratch, 'orders', 'note', 'queri')).toEqual([1]);
  await expect(scratch.database.write(raw('DELETE FROM customers'))).rejects.toThrow(/foreign key/i);
});

test('an SQLite file is backed up before it is migrated, and only then', async () => {
  const scratch = await stockedShop('sqlite');
  const folder = dirname(scratch.database.location.description);
  const backups = () => readdirSync(folder).filter((name) => name.endsWith('.backup'));
  await migrate(scratch.database, scratch.model, scratch.migrations);
  expect(backups()).toEqual([]);
  await scratch.become(shop({ orders: { freight: undefined } }), { allowDataLoss: true });
  expect(backups()).toHaveLength(1);
  const backup = await open(`sqlite:${join(folder, backups().join())}`);
  expect(await backup.query(raw('SELECT freight FROM orders WHERE id = 1'))).toEqual([{ freight: 1815 }]);
});

test('of several servers that start at once, one migrates', async () => {
  const url = await scratchUrl();
  // An SQLite file has one server.
  const first = await open(url);
  const databases = KIND === 'sqlite' ? [first, first] : [first, await open(url), await open(url)];
  await Promise.all(
    databases.map((database) => migrate(database, buildModel(shop()), [initialMigration(shop())])),
  );
  expect(await first.query(raw('SELECT track FROM kontor_migrations ORDER BY 1'))).toEqual([
    { track: 'application' },
    { track: 'kontor' },
  ]);
});

test('the server refuses to start, and says what to run', async () => {
  const scratch = await Scratch.with(shop());
  const { database, migrations } = scratch;
  const wider = shop({ orders: { rank: integer() } });
  const start = (containers = shop(), list = migrations) => migrate(database, buildModel(containers), list);
  await expect(start(wider)).rejects.toThrow(
    'The definitions differ from the last migration (addField orders.rank). Run "npx nx g kontor:migration <name>".',
  );
  await expect(start(wider, [{ ...initialMigration(wider), name: '0001' }])).rejects.toThrow(
    /0001 of the application was edited/,
  );

  await scratch.become(wider);
  await expect(start(shop(), migrations.slice(0, 1))).rejects.toThrow(
    /newer version of the application: it has run the migration 0002/,
  );
  await database.write(raw('ALTER TABLE orders DROP COLUMN rank'));
  await expect(start(wider)).rejects.toThrow(/The table orders is not as its migrations left it \(.*rank/);
  await database.write(
    raw(`INSERT INTO kontor_migrations VALUES ('kontor', 99, 'later', '{}', '2030-01-01T00:00:00.000Z')`),
  );
  await expect(start(wider)).rejects.toThrow(/newer version of Kontor/);
});

test('a migration whose steps do not say what its snapshot does is refused', async () => {
  const scratch = await stockedShop();
  const next = shop({ orders: { freight: undefined } });
  const planned = scratch.plan(next, { allowDataLoss: true });
  const run = (steps: typeof planned.steps) => scratch.become(next, {}, { ...planned, steps });
  await expect(run([])).rejects.toThrow('needs the step "dropField orders.freight"');
  await expect(run([{ dropField: 'orders.freight' }])).rejects.toThrow('needs allowDataLoss: true');
  await expect(run([...planned.steps, { addField: 'orders.typo' }])).rejects.toThrow(
    '"addField orders.typo" matches nothing',
  );
  expect(await scratch.column('orders', 'freight')).toEqual(['18.15', '-0.05', null]);
});
