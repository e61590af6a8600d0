import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { defineContainer, reference } from '#core';
import { KINDS, open, scratchFolder, scratchUrl } from '../../kernel/migrations/scratch.fixture.js';
import { shop } from '../../kernel/migrations/shop.fixture.js';
import { put, rowsOf, schemaOf, Site } from '../../kernel/migrations/site.fixture.js';
import { column } from '../../kernel/sql/column-types.js';
import { raw } from '../../kernel/sql/sql.js';
import { copyDatabase } from '../copy/copy-database.js';
import { backUp } from './backup.js';
import { restore } from './restore.js';

const quiet = () => undefined;
const nullable = { nullable: true };
const samples = {
  name: 'samples',
  columns: {
    number: column.serial(),
    orderId: column.integer({ ...nullable, references: { table: 'orders' } }),
    count: column.integer(nullable),
    ratio: column.float(nullable),
    price: column.decimal({ ...nullable, precision: 18, scale: 4 }),
    label: column.text({ default: 'none' }),
    done: column.boolean(nullable),
    day: column.date(nullable),
    at: column.timestamp(nullable),
    tags: column.json(nullable),
    content: column.bytes(nullable),
  },
  primaryKey: ['number'],
};
const ROWS = [
  {
    orderId: 1,
    count: 2n ** 62n + 1n,
    ratio: 0.1 + 0.2,
    price: '-99999999999999.9999',
    label: '\\x00 Счёт',
    done: true,
    day: '2026-02-03',
    at: '2026-02-03T04:05:06.789Z',
    tags: { b: 'é', a: [null] },
    content: Buffer.from([0, 255, 92, 120]),
  },
  { ratio: 5e-324, done: false, label: '', tags: '', content: Buffer.alloc(0) },
  { ratio: 1.7976931348623157e308, tags: false },
  ...Array.from({ length: 45 }, () => ({ content: randomBytes(1000) })),
];
const seeds = { name: 'seeds', columns: { word: column.text() }, primaryKey: ['word'] };
const reviews = defineContainer('reviews', { fields: { orderId: reference('orders') } });

const plain = new Site()
  .with({ containers: shop(), tables: [seeds] })
  .planned({}, [{ sql: `INSERT INTO seeds VALUES ('first')` }]);
const site = plain
  .withFeature({ name: 'lab', tables: [samples], containers: [reviews] })
  .planned({ feature: 'lab' });

async function stocked(kind: string) {
  const database = await site.startAnew(kind);
  await put(database, 'orders', [{ id: 1 }]);
  await put(database, 'reviews', [{ orderId: 1 }]);
  await put(database, 'samples', [...ROWS, { label: 'deleted' }]);
  await database.write(raw(`DELETE FROM samples WHERE label = 'deleted'`));
  return database;
}

// Bytes come from another realm than the test's, which `toEqual` would tell apart.
const contentsOf = (database) =>
  Promise.all(
    ['samples', 'reviews', 'seeds'].map(async (table) =>
      (await rowsOf(database, table)).map((row) => ({
        ...row,
        content: (row.content as Buffer)?.toString('hex'),
      })),
    ),
  );

describe.each(KINDS.flatMap((from) => KINDS.map((to) => [from, to])))('from %s to %s', (from, to) => {
  test.each(['backup', 'copy'])(
    'a %s takes along every table, of a feature that is taken out too',
    async (way) => {
      const source = await stocked(from);
      const url = await scratchUrl(to);
      if (way === 'copy') await copyDatabase(source.url, url, plain, quiet);
      else {
        const file = join(scratchFolder(), 'one.backup');
        await backUp(source.url, file, quiet);
        await restore(url, file, plain.migrations, `${file}.kept`, quiet);
      }
      const target = await open(url);
      await site.start(target);
      const found = await contentsOf(target);
      expect(found).toEqual(await contentsOf(source));
      expect(found[0].slice(0, 3)).toMatchObject([
        { ...ROWS[0], content: '00ff5c78' },
        { ...ROWS[1], content: '' },
        ROWS[2],
      ]);
      expect(await schemaOf(target)).toEqual(await schemaOf(await site.startAnew(to)));
      expect(
        await target.write(raw('INSERT INTO samples (done) VALUES (NULL) RETURNING number, label')),
      ).toEqual([{ number: ROWS.length + 2, label: 'none' }]);
    },
  );
});

test('a backup or a source from a newer version of a feature is refused, and so is a target with rows in a table', async () => {
  const source = await site.planned({ feature: 'lab' }, [{ sql: 'SELECT 1' }]).startAnew();
  const file = join(scratchFolder(), 'one.backup');
  await backUp(source.url, file, quiet);
  const newer = 'newer version of the feature lab';
  await expect(
    restore(await scratchUrl(), file, site.migrations, `${file}.kept`, quiet, site.features),
  ).rejects.toThrow(newer);
  await expect(copyDatabase(source.url, await scratchUrl(), site, quiet)).rejects.toThrow(newer);

  const target = await plain.startAnew();
  await put(target, 'seeds', [{ word: 'mine' }]);
  await expect(copyDatabase(source.url, target.url, plain, quiet)).rejects.toThrow(
    'not empty: seeds has records',
  );
});
