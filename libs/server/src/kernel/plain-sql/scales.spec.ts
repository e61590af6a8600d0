import { decimal, defineContainer, exact, integer, money, text } from 'kontor/core';
import { decimalParameter, PlainSql, runAsSystem } from 'kontor/server';
import { startTestApp } from 'kontor/testing';

const products = defineContainer('products', {
  fields: { name: text(), price: money({ precision: 18 }), tax: decimal({ scale: 3 }), stock: integer() },
});
const shelves = defineContainer('shelves', { fields: { price: integer() } });
let app, sql;

/** In these statements `€1.5` is `decimalParameter('1.5', 2)`, and `?` the next of the values. */
function run(statement, ...plain) {
  const marks = /€[\d.]+|\?/g;
  const values = (statement.match(marks) ?? []).map((mark) =>
    mark === '?' ? plain.shift() : decimalParameter(mark.slice(1), 2),
  );
  return runAsSystem(() => sql.query(statement.split(marks), ...values));
}

beforeAll(async () => {
  app = await startTestApp({ containers: [products, shelves] });
  sql = app.nest.get(PlainSql);
  await runAsSystem(() =>
    app.repository(products).createMany([
      { name: 'dear', price: '9999999999999999.99', stock: 1 },
      { name: 'cheap', price: '0.10', tax: '0.075', stock: 3 },
    ]),
  );
});
afterAll(() => app.close());

test.each([
  '€1 > price AND stock = 3',
  'price BETWEEN €0.1 AND €0.2 AND stock BETWEEN 2 AND 4',
  'price IN (\n  €0.1,\n  €7\n)',
  'price > 0 AND price IS NOT NULL AND price IS DISTINCT FROM €9999999999999999.99',
  'COALESCE(price, 0) + €0.05 = €0.15',
  '-price * stock * -2 = €0.6',
  'CASE WHEN stock > 1 THEN price ELSE NULL END < €1',
  'stock / 3 = 1 AND stock * 1.5 > 4',
  'price = (SELECT MIN(price) FROM products)',
  'id IN (SELECT id FROM products GROUP BY id HAVING SUM(price) < €1 AND COUNT(price) = 1)',
  'id IN (SELECT id FROM (SELECT id, SUM(price) worth FROM products GROUP BY id) x WHERE x.worth < €1)',
  'products.price < €1 AND NOT EXISTS (SELECT 1 FROM shelves s WHERE s.price > 5)',
])('the condition %j means the same on both databases', async (condition) => {
  expect(await run(`SELECT id FROM products WHERE ${condition}`)).toEqual([{ id: 2 }]);
});

test.each([
  ['SUM(price * stock) AS x FROM products', '10000000000000000.29'],
  ['DISTINCT price * tax AS x FROM products WHERE id = 2', '0.00750'],
  ['COALESCE(SUM(price), 0) x FROM products WHERE id = 9', '0.00'],
  ['MAX(price) AS x FROM products WHERE id = 9', null],
  ['COUNT(price) AS x FROM products', 2],
  ['SUM(price) FILTER (WHERE stock > 1) AS x FROM products', '0.10'],
  [
    'SUM(price) OVER (ORDER BY price, id) * 2 AS x FROM products ORDER BY price DESC NULLS LAST LIMIT 1',
    '20000000000000000.18',
  ],
  ['* FROM (SELECT MIN(price) AS x FROM products) least', '0.10'],
  ['(SELECT MIN(price) FROM products) AS x', '0.10'],
  ['0 AS x WHERE 1 = 2 UNION ALL SELECT price FROM products WHERE id = 2', '0.10'],
  ['price + €2 AS x FROM products WHERE price = €0.1', '2.10'],
  ['stock * €1.5 AS x FROM products WHERE id = 2', '4.50'],
  ['MAX(y) AS x FROM (SELECT 0 AS y UNION SELECT price FROM products WHERE id = 2) u', '0.10'],
  ['x FROM (WITH c (x) AS (VALUES (€1)) SELECT x FROM c) y', '1.00'],
  ['x FROM (WITH c (n, x) AS (SELECT id, price * 2 FROM products) SELECT x FROM c WHERE n = 2) y', '0.20'],
])('SELECT %s gives %j', async (rest, x) => {
  expect(await run(`SELECT ${rest}`)).toEqual([{ x }]);
});

test('an alias may be called like a decimal column', async () => {
  expect(await run('SELECT COUNT(*) AS price FROM products ORDER BY price')).toEqual([{ price: 2 }]);
});

test.each([
  '1 > price',
  'price < .5',
  "price < '0.5'",
  'price < 5e-1',
  'price > stock',
  'price > tax',
  'stock < €4',
  'price + 5 > €1',
  'price * 1.5 > €1',
  'price * tax > €1',
  'price IN (€0.1, 7)',
  '0.1 BETWEEN price AND price',
  'price BETWEEN €0 AND 5',
  'COALESCE(price, 1) < €1',
  'CASE price WHEN 5 THEN 1 END = 1',
  'CASE WHEN stock > 1 THEN price ELSE 5 END > 0',
  '(SELECT MAX(price) FROM products) > 5',
  'id IN (SELECT id FROM products GROUP BY id HAVING COALESCE( SUM( price ), 0) < 1)',
  'id IN (SELECT id FROM (SELECT id, SUM(price) AS worth FROM products GROUP BY id) x WHERE worth < 1)',
  'id IN (WITH x (id, cost) AS (SELECT id, price FROM products) SELECT id FROM x WHERE cost = 3)',
])('the condition %j mixes scales', async (condition) => {
  await expect(run(`SELECT id FROM products WHERE ${condition}`)).rejects.toThrow(
    'decimalParameter(value, scale)',
  );
});

test.each([
  ['SELECT id FROM products WHERE price >= ?', 'In "price >= $1": a decimal with a scale of 2 meets'],
  ['SELECT SUM(price) AS worth FROM products HAVING worth > ?', 'decimalParameter'],
  ['SELECT price FROM products UNION SELECT ?', 'decimalParameter'],
  ['UPDATE products SET stock = 1, price = ?', 'decimalParameter'],
  ['UPDATE products SET price = price * €1.1 WHERE id = ?', 'decimalParameter'],
  ['INSERT INTO products (version, price) VALUES (1, €2), (1, ?)', 'decimalParameter'],
  ['INSERT INTO products (version, price) SELECT ?, stock FROM products', 'decimalParameter'],
  ['INSERT INTO shelves (version, price) SELECT ?, p.price FROM products p', 'decimalParameter'],
  ['INSERT INTO products VALUES (?)', 'name the columns'],
  ['SELECT price / ? AS x FROM products', 'do this in code'],
  ['SELECT ROUND(price) AS x FROM products LIMIT ?', 'In "ROUND(price)"'],
  ['SELECT AVG(price) AS x FROM products LIMIT ?', 'do this in code'],
  ['SELECT CAST(price AS text) AS x FROM products LIMIT ?', 'do this in code'],
  ['SELECT SUM(price) FROM products LIMIT ?', 'give this decimal a name'],
  [
    'SELECT id FROM products WHERE price < €1 AND id IN (SELECT ? FROM shelves)',
    'this name has several scales',
  ],
])('%j is refused', async (statement, message) => {
  await expect(run(statement, 5)).rejects.toThrow(message);
});

test('amounts are stored as they are given', async () => {
  const undone = sql.transaction(async () => {
    const insert = 'INSERT INTO products (version, stock, price) VALUES (1, 4, €18.1), (1, 5, 0), (1, 6, ?)';
    expect(await run(`${insert} RETURNING price`, null)).toEqual([
      { price: '18.10' },
      { price: '0.00' },
      { price: null },
    ]);
    const update =
      'UPDATE products SET price = products.price * ? + €1 WHERE id = 2 AND id NOT IN (SELECT id FROM shelves)';
    expect(await run(`${update} RETURNING products.price - €0.01 AS less`, 3)).toEqual([{ less: '1.29' }]);
    throw new Error('refused');
  });
  await expect(undone).rejects.toThrow(/^refused$/);
});

test('a decimal parameter needs its scale, and must fit it', async () => {
  expect(() => decimalParameter('0.125', 2)).toThrow('0.125 has more than 2 decimal places');
  expect(() => decimalParameter(1, undefined)).toThrow('The scale is the number of decimal places');
  await expect(run('SELECT ?', exact(1))).rejects.toThrow('pass decimalParameter(value, scale)');
});
