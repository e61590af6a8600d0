import { copyFileSync, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { signInToKontor } from './http.js';
import { FOLDER, startKontor } from './servers.js';

export const ORDERS = 100_000;
/** Most seeded orders are shipped, and so frozen. The last ones are drafts of the `sales` account, for the update. */
export const DRAFTS = 1000;
export const SELLER = 4;

/** A path in the benchmark's folder at which there is no database. */
export function freshFile(name: string): string {
  mkdirSync(FOLDER, { recursive: true });
  const file = resolve(FOLDER, `${name}.sqlite`);
  for (const ending of ['', '-wal', '-shm']) rmSync(file + ending, { force: true });
  return file;
}

/** Makes a database once, and keeps it for later runs. */
async function kept(name: string, make: (file: string) => Promise<void>): Promise<string> {
  const file = resolve(FOLDER, `${name}.sqlite`);
  if (existsSync(file)) return file;
  console.error(`Making ${name}…`);
  const unfinished = freshFile('unfinished');
  await make(unfinished);
  // Closing the last connection moves the write-ahead log into the file.
  new Sqlite(unfinished).exec('PRAGMA wal_checkpoint(TRUNCATE)').close();
  renameSync(unfinished, file);
  return file;
}

export function copyOf(source: string): string {
  const file = freshFile('copy');
  copyFileSync(source, file);
  return file;
}

export const orders = (): Promise<string> =>
  kept('orders-100k', async (file) => {
    const server = await startKontor(`sqlite:${file}`, ORDERS - DRAFTS);
    const admin = await signInToKontor(server.url, 'admin');
    const lines = [1, 2, 3].map((productId) => ({ productId, quantity: 2 }));
    for (let count = 0; count < DRAFTS; count++) {
      await admin.send('POST', '/api/orders', {
        customerId: 'ALFKI',
        employeeId: SELLER,
        orderDate: '2025-06-02',
        lines,
      });
    }
    await admin.send('POST', '/api/roles', {
      id: 'OWN',
      name: 'Own orders',
      grants: [
        {
          container: 'orders',
          level: 'EDIT',
          rows: { employeeId: { user: 'employeeId' } },
          fields: { shipAddress: 'HIDE' },
        },
        ...['customers', 'employees', 'shippers', 'products'].map((container) => ({
          container,
          level: 'READ',
        })),
      ],
    });
    const [lead] = (await admin.send<{ id: number }[]>('GET', '/api/users?filter={"username":"lead"}')).body;
    await admin.send('PATCH', `/api/users/${lead?.id}`, {
      roles: ['OWN'],
      attributes: { employeeId: SELLER },
    });
    await server.stop();
  });

/** The same orders ten times over. They are copied in SQL, and so have no history. */
export const millionOrders = async (): Promise<string> => {
  const source = await orders();
  return kept('orders-1m', async (file) => {
    copyFileSync(source, file);
    const database = new Sqlite(file).exec('PRAGMA cache_size = -500000; BEGIN');
    const repeat = (table: string, copy: number, changed: Record<string, string>, where: string): void => {
      const columns = (database.pragma(`table_info(${table})`) as { name: string }[]).map(
        ({ name }) => changed[name] ?? `"${name}"`,
      );
      database
        .prepare(`INSERT INTO ${table} SELECT ${columns.join()} FROM ${table} WHERE ${where} <= ${ORDERS}`)
        .run({ copy });
    };
    for (let copy = 1; copy < 10; copy++) {
      const renumbered = (column: string): string => `${column} || '-' || CAST(@copy AS INTEGER)`;
      repeat(
        'orders',
        copy,
        {
          id: `id + @copy * ${ORDERS}`,
          number: renumbered('number'),
          number__fold: renumbered('number__fold'),
        },
        'id',
      );
      repeat('orderLines', copy, { id: 'NULL', orderId: `orderId + @copy * ${ORDERS}` }, 'orderId');
    }
    database.exec('COMMIT').close();
  });
};
