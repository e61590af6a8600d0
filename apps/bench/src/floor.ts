// The floor: bare node:http with prepared statements and no sign-in.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import Sqlite from 'better-sqlite3';

const database = new Sqlite(process.env.DATABASE_FILE);
database.pragma('journal_mode = WAL');
database.pragma('synchronous = FULL');

const ORDER = `SELECT o.id, number, customerId, c.companyName AS customer, orderDate, status, employeeId, e.lastName AS employee,
  requiredDate, shippedDate, shipVia, s.companyName AS shipper, shipName, shipAddress, shipCity, shipRegion, shipPostalCode,
  shipCountry, freight / 100.0 AS freight, total / 100.0 AS total
  FROM orders o JOIN customers c ON c.id = customerId LEFT JOIN employees e ON e.id = employeeId LEFT JOIN shippers s ON s.id = shipVia`;

function page(where: string, order: string): (...values: string[]) => object {
  const rows = database.prepare(`${ORDER} ${where} ORDER BY ${order} LIMIT 25`);
  const count = database.prepare(`SELECT COUNT(*) FROM orders ${where}`).pluck();
  return (...values) => ({ rows: rows.all(...values), total: count.get(...values) });
}

const list = page('WHERE customerId = ?', 'orderDate DESC');
const newest = page('', 'orderDate DESC');
const search = page('WHERE shipName LIKE ?', 'o.id');
const order = database.prepare(`${ORDER} WHERE o.id = ?`);
const lines = database.prepare(`SELECT l.id, productId, productName, l.unitPrice, quantity, discount, amount
  FROM orderLines l JOIN products p ON p.id = productId WHERE orderId = ?`);
const update = database.prepare('UPDATE orders SET freight = ? WHERE id = ?');

const ROUTES: Record<string, (first: string, second: string) => unknown> = {
  list: (customer) => list(customer),
  page: () => newest(),
  search: (fragment) => search(`%${fragment}%`),
  one: (id) => ({ order: order.get(id), lines: lines.all(id) }),
  update: (id, freight) => (update.run(Number(freight) * 100, id), order.get(id)),
};

const server = createServer((request, response) => {
  const [, route = '', first = '', second = ''] = (request.url ?? '').split('/').map(decodeURIComponent);
  response.setHeader('Content-Type', 'application/json').end(JSON.stringify(ROUTES[route]?.(first, second)));
}).listen(0, '127.0.0.1', () =>
  console.log(`The floor is running at http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
