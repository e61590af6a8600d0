import { children, defineContainer, integer, reference, text } from '#core';
import { savedViews } from '../../features/saved-views/saved-views.feature.js';
import { column } from '../sql/column-types.js';
import { raw } from '../sql/sql.js';
import { shop } from './shop.fixture.js';
import { put, rowsOf, schemaOf, Site } from './site.fixture.js';
import type { Step } from './steps/migration.js';
import type { OnRename } from './steps/renames.js';

const reviewsOf = (orders: string) =>
  defineContainer('reviews', { fields: { orderId: reference(orders, { required: true }), remark: text() } });
const pinsOf = (orders: string) => ({
  name: 'pins',
  columns: {
    orderId: column.integer({ references: { table: orders, cascade: true } }),
    field: column.text(),
  },
  primaryKey: ['orderId'],
});
const dataOf = (orders: string) => ({
  name: 'feedback',
  containers: [reviewsOf(orders)],
  tables: [pinsOf(orders)],
});
const FEEDBACK = { feature: 'feedback' };
const SALES = { customers: 'customers', orders: 'sales' };

const onRename: OnRename = async (renames, { rows, update }) => {
  for await (const pin of rows('pins')) {
    const [container, field] = String(pin.field).split('.');
    await update('pins', [
      { ...pin, field: `${renames.container(container)}.${renames.field(container, field)}` },
    ]);
  }
};

const plain = new Site().with({ containers: shop() }).planned();
const site = plain.withFeature({ ...dataOf('orders'), onRename }).planned(FEEDBACK);

async function stocked() {
  const database = await plain.startAnew();
  await put(database, 'orders', [{ id: 1 }, { id: 2 }]);
  await site.start(database);
  await put(database, 'reviews', [{ orderId: 1, remark: 'Fine' }]);
  await put(database, 'pins', [{ orderId: 2, field: 'orders.note' }]);
  return database;
}

async function expectReferencesHold(database, orders: string) {
  await expect(database.write(raw(`DELETE FROM ${orders} WHERE id = 1`))).rejects.toThrow(/foreign key/i);
  await database.write(raw(`DELETE FROM ${orders} WHERE id = 2`));
  expect(await rowsOf(database, 'pins')).toEqual([]);
}

test('a feature that is added to a database runs its track, and refers to what is there', async () => {
  const database = await stocked();
  expect(await database.query(raw('SELECT track FROM kontor_migrations ORDER BY track'))).toEqual(
    ['application', 'feedback', 'kontor'].map((track) => ({ track })),
  );
  await expectReferencesHold(database, 'orders');
});

test('a feature and the application refer to each other, whichever runs first', async () => {
  const both = new Site()
    .with({ containers: shop({ orders: { bestId: reference('reviews') } }) })
    .withFeature(dataOf('orders'))
    .planned(FEEDBACK)
    .planned();
  const database = await both.startAnew();
  await expect(database.write(raw('INSERT INTO orders (version, "bestId") VALUES (1, 9)'))).rejects.toThrow(
    /foreign key/i,
  );
  await expect(database.write(raw('INSERT INTO reviews (version, "orderId") VALUES (1, 9)'))).rejects.toThrow(
    /foreign key/i,
  );
});

test('references, grants and the feature’s own data follow a rename in the application', async () => {
  const database = await stocked();
  const grants = [{ container: 'reviews', level: 'READ', rows: { 'orderId.note': 'x' } }];
  await put(database, 'roles', [{ id: 'R', name: 'R', requiresTwoStep: false, grants }]);
  const renamed = site
    .with({ containers: shop({ orders: { note: undefined, memo: text({ max: 20 }) } }, SALES) })
    .withFeature(dataOf('sales'))
    .planned({ renames: { orders: 'sales', 'orders.note': 'memo' } });
  await expect(renamed.start(database)).rejects.toThrow(
    'The definitions of the feature feedback differ from the last migration (changeField reviews.orderId, changeIndexes pins). Run "npx nx g kontor:migration <name> --feature=feedback".',
  );
  const followed = renamed.planned(FEEDBACK);
  await followed.start(database);
  expect(await rowsOf(database, 'pins')).toEqual([{ orderId: 2, field: 'sales.memo' }]);
  expect(JSON.parse(String((await rowsOf(database, 'roles'))[0].grants))).toMatchObject([
    { rows: { 'orderId.memo': 'x' } },
  ]);
  expect(await schemaOf(database)).toEqual(await schemaOf(await followed.startAnew()));
  await expectReferencesHold(database, 'sales');
});

test('a feature that is taken out keeps its data, and hears on its return what was renamed meanwhile', async () => {
  const database = await stocked();
  await plain.start(database);
  const other = defineContainer('orders', { fields: { note: text() } });
  const without = plain
    .with({ containers: shop({}, SALES) })
    .planned({ renames: { orders: 'sales' } })
    .with({ containers: [...shop({ orders: { note: undefined, memo: text({ max: 20 }) } }, SALES), other] })
    .planned({ renames: { 'sales.note': 'memo' } });
  await without.start(database);
  await expect(database.write(raw('DELETE FROM sales WHERE id = 1'))).rejects.toThrow(/foreign key/i);

  const back = without.with({ features: site.features }).withFeature(dataOf('sales')).planned(FEEDBACK);
  await back.start(database);
  await back.start(database);
  expect(await rowsOf(database, 'reviews')).toEqual([{ id: 1, version: 1, orderId: 1, remark: 'Fine' }]);
  expect(await rowsOf(database, 'pins')).toEqual([{ orderId: 2, field: 'sales.memo' }]);
  await expectReferencesHold(database, 'sales');
});

test('one that has no migration to run on its return hears of it too, and once', async () => {
  const database = await stocked();
  const without = plain
    .with({ containers: shop({ orders: { note: undefined } }) })
    .planned({ allowDataLoss: true });
  await without.start(database);
  const heard: unknown[] = [];
  const back = without
    .with({ features: site.features })
    .withFeature({ name: 'feedback', onRename: ({ list }) => heard.push(list) });
  await back.start(database);
  await back.start(database);
  expect(heard).toEqual([[{ container: 'orders', field: 'note', to: undefined }]]);
});

test('what a feature that is taken out refers to can be dropped, and its data stays', async () => {
  const database = await stocked();
  await plain.with({ containers: [] }).planned({ allowDataLoss: true }).start(database);
  expect(await rowsOf(database, 'pins')).toHaveLength(1);
  expect(await rowsOf(database, 'reviews')).toHaveLength(1);
});

test('a failure in onRename undoes the migration', async () => {
  const database = await stocked();
  const failing = site
    .withFeature({ name: 'feedback', onRename: () => Promise.reject(new Error('No way.')) })
    .with({ containers: shop({ orders: { note: undefined } }) })
    .planned({ allowDataLoss: true });
  await expect(failing.start(database)).rejects.toThrow(
    'as it was. The onRename of the feature feedback: No way.',
  );
  await site.start(database);
});

test('tracks run after what they need, and a migration after what it names', async () => {
  const order: string[] = [];
  const migration = (name: string, after?: Record<string, string>) => ({
    name,
    after,
    steps: [{ run: () => order.push(name) }] satisfies Step[],
    snapshot: {},
  });
  const base = {
    name: 'base',
    migrations: [migration('base 1'), migration('base 2', { application: 'own 1' })],
  };
  const features = [
    base,
    { name: 'top', needs: [base], migrations: [migration('top 1', { absent: 'any' })] },
  ];
  await new Site().with({ features, migrations: [migration('own 1'), migration('own 2')] }).startAnew();
  expect(order).toEqual(['base 1', 'own 1', 'base 2', 'top 1', 'own 2']);
  await expect(new Site().with({ features }).startAnew()).rejects.toThrow(
    'base 2 of the feature base waits for own 1 of the application; top 1 of the feature top waits for the feature base.',
  );
});

test('a database from a newer version of a feature is refused', async () => {
  const database = await site.planned(FEEDBACK, [{ sql: 'SELECT 1' }]).startAnew();
  await expect(site.start(database)).rejects.toThrow(
    'newer version of the feature feedback: it has run the migration 0002',
  );
});

test('a name that two owners claim is refused, also where one is taken out', async () => {
  const database = await stocked();
  const tables = [{ ...pinsOf('orders'), name: 'Reviews' }];
  await expect(site.with({ tables }).start(database)).rejects.toThrow(
    'Reviews: the application uses this name, and the feature feedback has taken it',
  );
  await expect(plain.with({ tables }).planned().start(database)).rejects.toThrow(
    'The database has a table reviews already, which belongs to the feature feedback.',
  );
  expect(() => site.withFeature({ ...site.features[0], name: 'second' }).planned()).toThrow(
    'reviews: both the feature feedback and the feature second list this container',
  );
  expect(() => site.with({ containers: [...shop(), reviewsOf('customers')] }).planned()).toThrow(
    'reviews: this name is already taken',
  );
  expect(() => plain.withFeature({ name: 'lines', containers: [plain.containers[2]] }).planned()).toThrow(
    'orderLines: children migrate with their parent, and orders belongs to the application',
  );
});

test('a feature of Kontor alters and renames the table that it has taken over, and has containers of its own', async () => {
  const database = await plain.startAnew();
  const view = { id: 7, userId: '1', container: 'orders', name: 'Mine', sharedWith: null, definition: '{}' };
  await put(database, 'kontor_views', [view]);
  const [views] = savedViews.tables;
  const steps = defineContainer('_steps', { fields: { jobId: reference('_jobs', { required: true }) } });
  const jobs = defineContainer('_jobs', {
    fields: { tries: integer(), steps: children({ ...steps, system: 'data' }) },
  });
  await plain
    .withFeature({
      ...savedViews,
      containers: [{ ...jobs, system: 'data' }],
      tables: [
        {
          ...views,
          name: 'kontor_saved',
          columns: { ...views.columns, pinned: column.boolean({ default: false }) },
        },
      ],
    })
    .planned({ feature: savedViews.name, renames: { kontor_views: 'kontor_saved' } })
    .start(database);
  await plain.start(database);
  expect(await rowsOf(database, 'kontor_saved')).toEqual([{ ...view, pinned: false }]);
  expect(await database.query(raw('SELECT * FROM kontor__jobs, kontor__steps'))).toEqual([]);
  expect(() => plain.with({ containers: [steps] }).planned()).toThrow('_steps: a name is camelCase');
});
