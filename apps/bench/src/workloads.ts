import assert from 'node:assert/strict';
import Sqlite from 'better-sqlite3';
import type { Contender, Listing } from './contenders.js';
import { DRAFTS, ORDERS } from './data.js';

export const WORKLOADS = ['list', 'page', 'one', 'update', 'search'] as const;
export type Workload = (typeof WORKLOADS)[number];

/** Makes the nth request of a workload, and fails unless the answer is right. */
export type Requests = Record<Workload, (contender: Contender, n: number) => Promise<void>>;

/** Parts of ship names. They are plain ASCII, where the others' LIKE finds the same rows as Kontor's search. */
const FRAGMENTS = [
  'lindner',
  'moreau',
  'garrido',
  'ferrero',
  'keane stores',
  'bellandi',
  'giraud',
  'tierney',
  'zanon',
  'marchetti',
];

/** @param visible the orders that the user can see, in SQL */
export function requestsOn(file: string, visible = 'TRUE'): Requests {
  const database = new Sqlite(file, { readonly: true });
  function listing(where: string, order: string, ...values: string[]): Listing {
    const from = `FROM orders o JOIN customers c ON c.id = customerId WHERE ${visible} AND ${where}`;
    const rows = database
      .prepare(`SELECT orderDate, companyName ${from} ORDER BY ${order} LIMIT 25`)
      .raw()
      .all(...values) as string[][];
    return {
      dates: rows.map(([date = '']) => date),
      customer: rows[0]?.[1],
      total: database
        .prepare(`SELECT COUNT(*) ${from}`)
        .pluck()
        .get(...values) as number,
    };
  }
  const customers = database.prepare('SELECT id FROM customers ORDER BY id').pluck().all() as string[];
  const lists = customers.map((id) => [id, listing('customerId = ?', 'orderDate DESC', id)] as const);
  const searches = FRAGMENTS.map(
    (fragment) => [fragment, listing('shipName LIKE ?', 'o.id', `%${fragment}%`)] as const,
  );
  const newest = listing('TRUE', 'orderDate DESC');
  const orders = database
    .prepare(
      `SELECT id, total / 100.0, (SELECT COUNT(*) FROM orderLines WHERE orderId = o.id) FROM orders o WHERE ${visible} AND id % 7 = 0`,
    )
    .raw()
    .all() as [number, number, number][];
  database.close();

  // A prime step spreads the requests over the table.
  const nth = <T>(items: readonly T[], n: number): T => items[(n * 7919) % items.length] as T;
  return {
    async list(contender, n) {
      const [customer, expected] = nth(lists, n);
      assert.deepEqual(await contender.list(customer), expected);
    },
    async page(contender) {
      // Which of one day's orders comes first is up to each server.
      assert.deepEqual({ ...(await contender.page()), customer: newest.customer }, newest);
    },
    async one(contender, n) {
      const [id, ...expected] = nth(orders, n);
      assert.deepEqual(await contender.one(id), expected);
    },
    async update(contender, n) {
      // Never the value that the order has, or Kontor would have nothing to write.
      assert.equal(await contender.update(ORDERS - (n % DRAFTS), n + 1), n + 1);
    },
    async search(contender, n) {
      const [fragment, expected] = nth(searches, n);
      assert.deepEqual(await contender.search(fragment), expected);
    },
  };
}
