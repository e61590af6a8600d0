import { boolean, defineContainer, integer, money, text, timestamp } from 'kontor/core';
import { PlainSql, runAsSystem } from 'kontor/server';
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
