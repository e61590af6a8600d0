import { boolean, defineContainer, exact, integer, money, text, timestamp } from 'kontor/core';
import { decimalParameter, PlainSql, readDecimal, runAsSystem } from 'kontor/server';
import { startTestApp } from 'kontor/testing';

const products = defineContainer('products', {
  fields: {
    name: text(),
    price: money({ precision: 18 }),
    stock: integer(),
    sold: boolean(),
    seenAt: timestamp(),
  },
});
const SEEN = '2026-03-31T22:00:00.500Z';
const asSystem = (name, work) => test(name, () => runAsSystem(work));
let app, sql;

beforeAll(async () => {
  app = await startTestApp({ containers: [products] });
  sql = app.nest.get(PlainSql);
  await runAsSystem(() =>
    app.repository(products).createMany([
      { name: "what's this?", price: '9999999999999999.99', stock: 1, sold: true, seenAt: SEEN },
      { name: '5', price: '0.10', stock: 3, sold: false },
    ]),
  );
});
afterAll(() => app.close());

asSystem('values go in and come out the same on both databases', async () => {
  const rows = await sql.query`
    SELECT p.name, price AS cost, stock, sold, "seenAt" -- why not?
    FROM products p
    WHERE name = 'what''s this?' AND sold = ${true} AND "seenAt" = ${new Date(SEEN)} AND id IN (${[1, 2]});`;
  expect(rows).toEqual([
    { name: "what's this?", cost: '9999999999999999.99', stock: 1, sold: true, seenAt: SEEN },
  ]);
  expect(await sql.query`SELECT id FROM products WHERE name = ${5} LIMIT ${1}`).toEqual([{ id: 2 }]);
  expect(await sql.query`SELECT id FROM products WHERE name = ${"' OR 1 = 1; --"}`).toEqual([]);
  expect(await sql.query`SELECT COUNT(*) AS n FROM products WHERE id NOT IN (${[]})`).toEqual([{ n: 2 }]);
  expect(await sql.query`SELECT id FROM products WHERE id IN (${[]})`).toEqual([]);
});

asSystem('money is exact with decimalParameter and readDecimal', async () => {
  const [row] = await sql.query`
    SELECT SUM(price * stock) AS worth, MIN(price) AS least, AVG(CASE WHEN id = 2 THEN price END) AS mean, MAX(price * NULL) AS missing
    FROM products WHERE price >= ${decimalParameter(exact('0.1'), 2)}`;
  expect(Object.values(row).map((value) => readDecimal(value, 2))).toEqual([
    '10000000000000000.29',
    '0.10',
    '0.10',
    null,
  ]);
  expect(() => decimalParameter('0.125', 2)).toThrow('0.125 has more than 2 decimal places');
  expect(() => readDecimal(1, undefined)).toThrow('The scale is the number of decimal places');
  await expect(sql.query`SELECT ${exact(1)}`).rejects.toThrow('pass decimalParameter(value, scale)');
});

asSystem('a value beside a decimal column means the amount, and no other value changes', async () => {
  const ids = async (rows) => (await rows).map(({ id }) => id).join();
  expect(await ids(sql.query`SELECT id FROM products WHERE price < 1 AND stock = 3`)).toBe('2');
  expect(await ids(sql.query`SELECT id FROM products AS p WHERE p.price<${'0.105'}`)).toBe('2');
  expect(await ids(sql.query`SELECT id FROM products WHERE "price" NOT BETWEEN -1 AND ${0.1}`)).toBe('1');
  expect(await ids(sql.query`SELECT id FROM products WHERE (price IN (5, ${['0.1', exact(7)]}))`)).toBe('2');
  expect(await ids(sql.query`SELECT id FROM products GROUP BY id HAVING SUM(price) <= ${'0.10'}`)).toBe('2');
  expect(await ids(sql.query`SELECT id FROM products WHERE stock * price / price = 3`)).toBe('2');
  expect(
    await ids(
      sql.query`SELECT id FROM (SELECT id, stock AS price FROM products) x WHERE price = 3 AND x.price = 3`,
    ),
  ).toBe('2');
  expect(await sql.query`UPDATE products SET price = ${'0.1'} WHERE id = 2 RETURNING price`).toEqual([
    { price: '0.10' },
  ]);
  await expect(sql.execute`UPDATE products SET price = 0.125`).rejects.toThrow('more than 2 decimal places');
});

asSystem('a slow read gives the same values when it is repeated off the main thread', async () => {
  const read = () => sql.query`
    WITH RECURSIVE up (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < 1000000)
    SELECT price, sold, (SELECT COUNT(*) FROM up) AS n FROM products WHERE id = ${1}`;
  const row = { price: '9999999999999999.99', sold: true, n: 1_000_000 };
  expect([await read(), await read()]).toEqual([[row], [row]]);
});

asSystem('a write counts its rows, returns them, and rolls back with its transaction', async () => {
  const undone = sql.transaction(async () => {
    expect(await sql.execute`UPDATE products SET stock = stock + ${1}`).toBe(2);
    await expect(sql.query`SELECT id FROM nowhere`).rejects.toThrow('nowhere');
    expect(
      await sql.query`WITH x AS (SELECT 2 AS id) DELETE FROM products WHERE id IN (SELECT id FROM x) RETURNING price, stock, sold`,
    ).toEqual([{ price: '0.10', stock: 4, sold: false }]);
    throw new Error('refused');
  });
  await expect(undone).rejects.toThrow(/^refused$/);
  expect(await sql.execute`UPDATE products SET stock = 3 WHERE stock = 3`).toBe(1);
});

asSystem('a mistake in the call is named', async () => {
  await expect(sql.query('SELECT 1')).rejects.toThrow('as a tagged template');
  await expect(sql.query`SELECT '${1}'`).rejects.toThrow('A value does not go inside quotes.');
});
