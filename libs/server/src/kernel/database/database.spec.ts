import { setTimeout as sleep } from 'node:timers/promises';
import { createScratchDatabase } from 'kontor/testing';
import { raw, sql } from '../sql/sql.js';
import { Database } from './database.js';

let scratch, database;
const insert = (n) => database.query(sql`INSERT INTO numbers VALUES (${n})`);
const numbers = async () => (await database.query(raw('SELECT n FROM numbers ORDER BY n'))).map(({ n }) => n);

beforeAll(async () => {
  scratch = await createScratchDatabase();
  database = await Database.open(scratch.url);
  await database.write(raw('CREATE TABLE numbers (n bigint PRIMARY KEY)'));
});
beforeEach(() => database.write(raw('DELETE FROM numbers')));
afterAll(async () => {
  await database.close();
  await scratch.drop();
});

test('of 200 overlapping transactions, every acknowledged one stays, and readers never see the others', async () => {
  const seen = new Set();
  const outcomes = await Promise.allSettled(
    Array.from({ length: 200 }, (_, n) =>
      database.transaction(async () => {
        await insert(n);
        await sleep(n % 3);
        if (database.dialect.name === 'sqlite')
          for (const read of await database.detached(numbers)) seen.add(read);
        if (n % 4 === 0) throw new Error('refused');
      }),
    ),
  );
  const acknowledged = outcomes.flatMap(({ status }, n) => (status === 'fulfilled' ? [n] : []));
  expect(acknowledged).toHaveLength(150);
  expect(await numbers()).toEqual(acknowledged);
  expect([...seen].filter((n) => n % 4 === 0)).toEqual([]);
});

test('a nested transaction joins the open one, and a caught failure undoes only itself', async () => {
  const committed = [];
  const nested = (n, fails) =>
    database.transaction(async () => {
      await insert(n);
      database.afterCommit(() => committed.push(n));
      if (fails) throw new Error('refused');
    });
  await database.transaction(async () => {
    await Promise.allSettled([nested(1), nested(2, true), nested(3)]);
    expect(await database.detached(numbers)).toEqual([]);
    expect(committed).toEqual([]);
  });
  expect([await numbers(), committed]).toEqual([
    [1, 3],
    [1, 3],
  ]);

  await expect(
    database.transaction(() => Promise.all([nested(4), nested(5, true), nested(6)])),
  ).rejects.toThrow('refused');
  expect([await numbers(), committed]).toEqual([
    [1, 3],
    [1, 3],
  ]);
});

test('work that outlives its transaction starts one of its own', async () => {
  let late;
  await database.transaction(async () => {
    late = sleep(20).then(() => database.write(sql`INSERT INTO numbers VALUES (${7})`));
  });
  await late;
  expect(await numbers()).toEqual([7]);
});

test('work that outlives a nested transaction joins the one around it', async () => {
  const undone = database.transaction(async () => {
    const [late] = await database.transaction(async () => [
      sleep(20).then(() => database.write(sql`INSERT INTO numbers VALUES (${7})`)),
    ]);
    await late;
    throw new Error('refused');
  });
  await expect(undone).rejects.toThrow('refused');
  expect(await numbers()).toEqual([]);
});

test('a stream reads one snapshot while others write, and can be left early', async () => {
  await database.write(
    raw(
      'INSERT INTO numbers WITH RECURSIVE up (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < 2500) SELECT n FROM up',
    ),
  );
  for await (const portion of database.stream(raw('SELECT n FROM numbers'))) if (portion.length) break;
  let count = 0;
  for await (const portion of database.stream(raw('SELECT n FROM numbers ORDER BY n'))) {
    count += portion.length;
    await database.write(raw('DELETE FROM numbers'));
  }
  expect(count).toBe(2500);
});

test.each([
  ['mysql://x', 'DATABASE_URL must be sqlite:<file> or postgres://'],
  ['sqlite::memory:', 'SQLite needs a file'],
  [`sqlite:${__filename}`, 'file is not a database'],
])('%s is refused in one line', async (url, message) => {
  await expect(Database.open(url)).rejects.toThrow(message);
});
