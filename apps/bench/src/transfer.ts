import assert from 'node:assert/strict';
import Sqlite from 'better-sqlite3';
import { copyOf, freshFile, orders } from './data.js';
import { type Http, signInToKontor } from './http.js';
import { type Disturbance, milliseconds, printTable, whileReading } from './measure.js';
import { startKontor } from './servers.js';

const COLUMNS = [
  'id',
  'customerId',
  'employeeId',
  'orderDate',
  'requiredDate',
  'shippedDate',
  'shipVia',
  'freight',
  'shipName',
  'shipAddress',
  'shipCity',
  'shipPostalCode',
  'shipCountry',
];

function rowsOf(source: string, count: number): unknown[][] {
  const database = new Sqlite(source, { readonly: true });
  const selected = COLUMNS.map((name) => (name === 'freight' ? "printf('%.2f', freight / 100.0)" : name));
  const rows = database
    .prepare(`SELECT ${selected.join()} FROM orders ORDER BY id LIMIT ?`)
    .raw()
    .all(count) as unknown[][];
  database.close();
  return rows;
}

/** The demo's database without its orders. */
function emptied(source: string): string {
  const file = copyOf(source);
  new Sqlite(file)
    .exec(
      "DELETE FROM orderLines; DELETE FROM orders; DELETE FROM kontor_history; INSERT INTO orders__search (orders__search) VALUES ('rebuild'); VACUUM",
    )
    .close();
  return file;
}

/** A prepared-statement loop in one transaction. */
async function bareSeconds(
  database: Sqlite.Database,
  columns: readonly string[],
  rows: readonly unknown[][],
): Promise<number> {
  database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
  const insert = database.prepare(
    `INSERT INTO orders (${columns.join()}) VALUES (${columns.map(() => '?').join()})`,
  );
  const elapsed = await milliseconds(database.transaction(() => rows.forEach((row) => insert.run(row))));
  database.close();
  return elapsed / 1000;
}

async function onKontor(file: string, work: (admin: Http) => Promise<unknown>): Promise<Disturbance> {
  const server = await startKontor(`sqlite:${file}`);
  const admin = await signInToKontor(server.url, 'admin');
  const reader = await signInToKontor(server.url, 'sales');
  return whileReading(
    () => work(admin),
    () => reader.send('GET', '/api/customers/ALFKI'),
    server.megabytes,
  ).finally(server.stop);
}

/** CSV import against a bare insert loop, and CSV export, at two sizes. */
export async function compareTransfer(): Promise<void> {
  const source = await orders();
  const table: (string | number)[][] = [];
  for (const count of [10_000, 100_000]) {
    console.error(`Measuring import and export of ${count} orders…`);
    const rows = rowsOf(source, count);
    const plain = new Sqlite(freshFile('bare')).exec(
      `CREATE TABLE orders (id INTEGER PRIMARY KEY, ${COLUMNS.slice(1).join()})`,
    );
    const bare = await bareSeconds(plain, COLUMNS, rows);
    const indexed = await bareSeconds(
      new Sqlite(emptied(source)),
      [...COLUMNS, 'version', 'status'],
      rows.map((row) => [...row, 1, 'draft']),
    );

    const csv = [COLUMNS, ...rows].map((row) => row.join()).join('\n');
    const file = emptied(source);
    const imported = await onKontor(file, async (admin) => {
      assert.equal(
        (await admin.send<{ created: number }>('POST', '/api/orders/import', csv, 'text/csv')).body.created,
        count,
      );
    });
    const exported = await onKontor(file, async (admin) => {
      assert.equal(
        (await admin.send<string>('GET', '/api/orders/export?format=csv')).body.trimEnd().split('\n').length,
        count + 1,
      );
    });
    table.push(
      [
        `Import ${count.toLocaleString('en')}`,
        imported.seconds,
        imported.seconds / bare,
        imported.seconds / indexed,
        imported.peakMegabytes,
        imported.worstRead,
      ],
      [
        `Export ${count.toLocaleString('en')}`,
        exported.seconds,
        '',
        '',
        exported.peakMegabytes,
        exported.worstRead,
      ],
    );
  }
  printTable(
    'CSV',
    [
      'Orders',
      'Seconds',
      '÷ loop into a bare table',
      '÷ loop into Kontor’s table',
      'Peak MB',
      'Longest read meanwhile, ms',
    ],
    table,
  );
}
