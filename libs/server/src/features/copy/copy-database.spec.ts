import { readFileSync } from 'node:fs';
import {
  boolean,
  buildModel,
  type DataContainer,
  date,
  exact,
  integer,
  money,
  sum,
  text,
  timestamp,
} from '#core';
import { describeDatabase } from '../../kernel/introspection/describe-database.js';
import { containersFrom } from '../../kernel/introspection/description.js';
import { legacyDatabase } from '../../kernel/introspection/legacy.fixture.js';
import { initialMigration, type Migration } from '../../kernel/migrations/planning/plan-migration.js';
import { KIND, KINDS, open, Scratch, scratchUrl } from '../../kernel/migrations/scratch.fixture.js';
import { shop, stockedShop } from '../../kernel/migrations/shop.fixture.js';
import { raw } from '../../kernel/sql/sql.js';
import { copyDatabase } from './copy-database.js';

const PAIRS = KINDS.flatMap((from) => KINDS.map((to) => [from, to]));
const user = (id: number, username: string) => ({
  id,
  username,
  enabled: true,
  locked: false,
  mustChangePassword: false,
});

async function copy(
  from: string,
  url: string,
  containers: DataContainer[],
  migrations: Migration[] = [initialMigration(containers)],
) {
  const lines: string[] = [];
  await copyDatabase(from, url, { containers, migrations }, (line) => lines.push(line));
  const target = Object.assign(new Scratch(url, await open(url)), { model: buildModel(containers) });
  const { database } = target;
  const nextId = (table: string) =>
    database.transaction(() => database.dialect.nextIds(database.query, table, 1, 0));
  return { target, nextId, lines: lines.join('\n') };
}

test.each(PAIRS)('a foreign %s database arrives in %s with equal counts and sums', async (from, to) => {
  const source = await legacyDatabase(from);
  const containers = containersFrom((await describeDatabase(source)).containers);
  const { target, nextId, lines } = await copy(source, await scratchUrl(to), containers);
  expect(await target.read('customers')).toEqual([
    { id: 'A/B 1', companyName: 'École', versionValue: 3, active: true },
    { id: 'ZED', companyName: 'Москва', versionValue: null, active: false },
  ]);
  expect(await target.read('orders')).toEqual([
    {
      id: 10,
      customerId: 'A/B 1',
      orderDate: '1996-07-04',
      shippedAt: '1996-07-16T13:45:10.000Z',
      freight: '0.300',
      postalCode: '05021',
    },
    { id: 11, customerId: 'ZED', orderDate: null, shippedAt: null, freight: '-1.005', postalCode: null },
  ]);
  expect(await target.column('employees', 'reportsTo')).toEqual([7, null]);
  const prices = await target.column('orderDetails', 'unitPrice');
  expect([
    prices.length,
    prices.reduce((total, price) => exact(String(total)).plus(String(price)).toFixed(2)),
  ]).toEqual([2500, '31262.50']);
  expect([await nextId('orders'), await nextId('orderDetails')]).toEqual([[12], [2501]]);
  await expect(target.database.write(raw('DELETE FROM customers'))).rejects.toThrow(/foreign key/i);
  expect(lines).toContain('orderDetails: 2,500 rows');
  expect(lines).toMatch(/Left out: customers.logo/i);
  expect(lines).not.toContain('Rounded');
});

const SMALL = `CREATE TABLE orders (id int PRIMARY KEY, remark text, freight numeric(8, 3), customer_id text);
  CREATE TABLE order_lines (order_id int, price numeric(8, 2)); CREATE TABLE other (a int);
  INSERT INTO orders VALUES (1, 'First', 1.005, NULL); INSERT INTO order_lines VALUES (1, 2.5), (1, 0.25);`;

test('containers may differ from their tables: aliases, defaults and sums are honoured, and losses reported', async () => {
  const source = await legacyDatabase('sqlite', SMALL);
  const before = readFileSync(source.slice('sqlite:'.length));
  const orders = {
    note: text({ aliases: ['remark'] }),
    rank: integer({ required: true, default: 3 }),
    total: sum('lines', 'price'),
  };
  const { target, lines } = await copy(source, await scratchUrl(), shop({ orders }));
  expect(await target.read('orders')).toEqual([
    { id: 1, note: 'First', customerId: null, freight: '1.01', rank: 3, total: '2.75' },
  ]);
  for (const note of ['Left out: other', 'Rounded: orders.freight']) expect(lines).toContain(note);
  expect(readFileSync(source.slice('sqlite:'.length))).toEqual(before);
});

test.each([
  [
    `INSERT INTO orders VALUES (2, NULL, NULL, 'GONE')`,
    'orders.customerId of record 2 is GONE, which is not in customers.',
  ],
  [
    `INSERT INTO orders VALUES (2, NULL, NULL, NULL); INSERT INTO order_lines VALUES (NULL, 1)`,
    'order_lines.order_id in row 3: it is empty',
  ],
  [
    `CREATE TABLE customers (id text PRIMARY KEY); INSERT INTO customers VALUES ('far too long an id')`,
    'customers.id in row 1: "far too long an id" does not fit',
  ],
])('a copy that fails says why and leaves nothing: %s', async (fault, message) => {
  const target = await Scratch.with(shop());
  await expect(
    copy(await legacyDatabase(KIND, SMALL + fault), target.url, shop(), target.migrations),
  ).rejects.toThrow(`Nothing was copied. ${message}`);
  expect([await target.read('orders'), await target.read('orderLines')]).toEqual([[], []]);
  await expect(target.insert('orderLines', [{ id: 1, orderId: 1 }])).rejects.toThrow(/foreign key/i);
});

test.each(PAIRS)(
  'a Kontor database moves from %s to %s whole, and catches up on migrations',
  async (from, to) => {
    const source = await stockedShop(from);
    const orders = {
      due: date({ default: '0099-12-31' }),
      at: timestamp({ default: '2026-03-31T23:59:59.120Z' }),
      paid: boolean({ default: true }),
      big: money({ precision: 18, default: '-9999999999999999.99' }),
    };
    await source.become(shop({ orders }));
    await source.insert('users', [user(4, 'ann')]);
    const { database } = source;
    await database.transaction(() => database.dialect.nextIds(database.query, 'orders', 0, 70));
    await database.write(raw(`INSERT INTO kontor_passwords ("userId", hash) VALUES ('4', 'hash')`));
    await database.write(raw(`INSERT INTO kontor_counters VALUES ('orders', 'note', 'SO-', 7)`));
    await database.write(
      raw(
        `INSERT INTO kontor_history (container, "recordId", version, at, action) VALUES ('orders', '1', 1, '2026-01-01T00:00:00.000Z', 'create')`,
      ),
    );

    const containers = shop({ orders: { ...orders, rank: integer({ default: 1 }) } });
    const migrations = [...source.migrations, source.plan(containers)];
    const started = await Scratch.with(shop(), to);
    await started.insert('users', [user(1, 'admin')]);
    const { target, nextId } = await copy(source.url, started.url, containers, migrations);

    expect(await target.read('orders')).toEqual(
      (await source.read('orders')).map((order) => ({ ...order, rank: 1 })),
    );
    for (const name of ['users', 'customers', 'orderLines'])
      expect(await target.read(name)).toEqual(await source.read(name));
    for (const table of ['kontor_passwords', 'kontor_counters', 'kontor_history'])
      expect(await target.database.query(raw(`SELECT * FROM ${table}`))).toEqual(
        await database.query(raw(`SELECT * FROM ${table}`)),
      );
    expect([await nextId('orders'), await nextId('kontor_history')]).toEqual([[71], [2]]);
  },
);

test('a target with records or users of its own, the source itself and a newer source are refused', async () => {
  const [source, stocked, staffed] = [await stockedShop(), await stockedShop(), await Scratch.with(shop())];
  await staffed.insert('users', [user(1, 'admin'), user(2, 'bob')]);
  const into = (url: string) => copy(source.url, url, shop(), stocked.migrations);
  await expect(into(stocked.url)).rejects.toThrow('The target is not empty: customers has records.');
  await expect(into(staffed.url)).rejects.toThrow(/The target is not empty: it has the user/);
  await expect(into(source.url)).rejects.toThrow("The source is the application's own database");
  await source.become(shop({ orders: { rank: integer() } }));
  await expect(into(await scratchUrl())).rejects.toThrow('newer version');
});
