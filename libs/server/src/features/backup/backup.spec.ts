import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { integer } from '#core';
import { migrate } from '../../kernel/migrations/migrate.js';
import { KINDS, open, Scratch, scratchFolder, scratchUrl } from '../../kernel/migrations/scratch.fixture.js';
import { shop, stockedShop } from '../../kernel/migrations/shop.fixture.js';
import { raw } from '../../kernel/sql/sql.js';
import { backUp } from './backup.js';
import { restore } from './restore.js';

const quiet = () => undefined;

async function reopened(url: string, like: Pick<Scratch, 'model' | 'migrations'>) {
  const scratch = Object.assign(new Scratch(url, await open(url)), { model: like.model });
  await migrate(scratch.database, like.model, like.migrations);
  return scratch;
}

test.each(KINDS)('a backup taken under write load restores to a consistent %s database', async (kind) => {
  const live = await Scratch.with(shop());
  await live.database.write(raw(`INSERT INTO kontor_counters VALUES ('orders', 'note', '', 0)`));
  let written = 0;
  const write = (count: number) =>
    live.database
      .transaction(async () => {
        const [row] = await live.database.query(
          raw(`UPDATE kontor_counters SET last = last + ${count} RETURNING last`),
        );
        const ids = Array.from({ length: count }, (_, index) => Number(row?.last) - index);
        await live.insert(
          'orders',
          ids.map((id) => ({ id, note: `Order ${id}` })),
        );
        await live.insert(
          'orderLines',
          ids.map((id) => ({ id, orderId: id })),
        );
      })
      .then(() => (written += count));
  await write(5000);

  const folder = scratchFolder();
  let done = false;
  const load = Promise.all(
    [1, 2, 3].map(async () => {
      while (!done) await write(1);
    }),
  );
  await write(1);
  const acknowledged = written;
  await backUp(live.url, join(folder, 'one.backup'), quiet).finally(() => (done = true));
  const meanwhile = written - acknowledged;
  await load;
  expect(meanwhile).toBeGreaterThan(0);
  expect(readdirSync(folder)).toEqual(['one.backup']);
  expect(statSync(join(folder, 'one.backup')).mode & 0o077).toBe(0);

  const url = await scratchUrl(kind);
  await restore(url, join(folder, 'one.backup'), live.migrations, join(folder, 'kept'), quiet);
  const restored = await reopened(url, live);
  const ids = await restored.column('orders', 'id');
  expect(ids.length).toBeGreaterThanOrEqual(acknowledged);
  expect(await restored.column('orderLines', 'orderId')).toEqual(ids);
  expect(await restored.database.query(raw('SELECT last FROM kontor_counters'))).toEqual([
    { last: ids.length },
  ]);
});

test('a restore undoes later writes and migrations, and keeps what it replaces', async () => {
  const live = await stockedShop();
  const then = { model: live.model, migrations: [...live.migrations], orders: await live.read('orders') };
  const [file, kept] = [join(scratchFolder(), 'one.backup'), join(scratchFolder(), 'kept.backup')];
  await backUp(live.url, file, quiet);
  await live.become(shop({ orders: { rank: integer() } }, { customers: 'clients', orders: 'orders' }), {
    renames: { customers: 'clients' },
  });
  await live.database.write(raw('DELETE FROM orders WHERE id = 1'));

  await restore(live.url, file, then.migrations, kept, quiet);
  expect(await (await reopened(live.url, then)).read('orders')).toEqual(then.orders);
  expect(await (await reopened(`sqlite:${kept}`, live)).column('orders', 'id')).toEqual([2, 3]);
  await expect(restore(live.url, kept, then.migrations, `${kept}2`, quiet)).rejects.toThrow('newer version');
});

test('a backup overwrites no file, and a damaged one is not restored', async () => {
  const live = await stockedShop();
  const file = join(scratchFolder(), 'one.backup');
  await backUp(live.url, file, quiet);
  await expect(backUp(live.url, file, quiet)).rejects.toThrow('exists already');
  const whole = readFileSync(file);
  for (const bytes of [
    whole.subarray(0, whole.length / 2),
    Buffer.from(whole).fill(7, 8192, 16384),
    'not a database at all',
    '',
  ]) {
    writeFileSync(file, bytes);
    await expect(restore(live.url, file, live.migrations, `${file}.kept`, quiet)).rejects.toThrow(
      /^(Nothing was restored|Cannot read)/,
    );
  }
  expect(await live.column('orders', 'id')).toEqual([1, 2, 3]);
});
