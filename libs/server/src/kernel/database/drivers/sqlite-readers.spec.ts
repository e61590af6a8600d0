import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { raw } from '../../sql/sql.js';
import { SqliteReaders } from './sqlite-readers.js';

const folder = mkdtempSync(join(tmpdir(), 'kontor-readers-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('closing ends the threads that are at work or wait for their reader', async () => {
  const file = join(folder, 'numbers.sqlite');
  const writer = new Sqlite(file);
  writer.exec(`PRAGMA journal_mode = WAL; CREATE TABLE numbers AS
    WITH RECURSIVE up (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < 2500) SELECT n FROM up`);
  const readers = new SqliteReaders(file);
  const start = (text) => readers.stream(raw(text))[Symbol.asyncIterator]();
  const waiting = start('SELECT n FROM numbers');
  await waiting.next();
  const working = start('SELECT COUNT(*) AS count FROM numbers').next();

  await readers.close();
  writer.close();

  // The last connection to close removes the log.
  expect(readdirSync(folder)).toEqual(['numbers.sqlite']);
  expect((await working).value.rows).toEqual([{ count: 2500 }]);
  await expect(waiting.next()).rejects.toThrow('The database is closed');
  await expect(readers.read(raw('SELECT 1'))).rejects.toThrow('The database is closed');
});
