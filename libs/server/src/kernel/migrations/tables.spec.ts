import fc from 'fast-check';
import { column } from '../sql/column-types.js';
import { raw } from '../sql/sql.js';
import type { ColumnShape, TableShape } from '../sql/table-shape.js';
import { shop } from './shop.fixture.js';
import { put, rowsOf, schemaOf, Site } from './site.fixture.js';

const table = (columns: Record<string, ColumnShape>, rest?: Partial<TableShape>): TableShape => ({
  name: 'notes',
  columns: { id: column.serial(), ...columns },
  primaryKey: ['id'],
  ...rest,
});
const siteOf = (...tables: TableShape[]) => new Site().with({ tables }).planned();

test('each type of column takes its default, in new rows and in those that exist when it is added', async () => {
  const first = siteOf(table({ title: column.text() }));
  const database = await first.startAnew();
  await put(database, 'notes', [{ title: 'old' }]);
  const defaults = {
    count: column.integer({ default: -3 }),
    ratio: column.float({ default: 0.1 + 0.2 }),
    price: column.decimal({ precision: 6, scale: 2, default: '18.1' }),
    label: column.text({ default: "it's ? now", nullable: true }),
    done: column.boolean({ default: false }),
    day: column.date({ default: '2026-02-03' }),
    at: column.timestamp({ default: 'now' }),
    tags: column.json({ default: { b: [1], a: null } }),
    blob: column.bytes({ default: 'hi' }),
  };
  await first
    .with({ tables: [table({ title: column.text(), ...defaults })] })
    .planned()
    .start(database);
  await database.write(raw(`INSERT INTO notes (title) VALUES ('new')`));
  const values = {
    count: -3,
    ratio: 0.1 + 0.2,
    price: '18.10',
    label: "it's ? now",
    done: false,
    day: '2026-02-03',
    at: expect.stringMatching(/^20\d\d-.*T.*\.\d{3}Z$/),
    tags: { b: [1], a: null },
    blob: Buffer.from('hi'),
  };
  expect(await rowsOf(database, 'notes')).toEqual([
    { id: 1, title: 'old', ...values },
    { id: 2, title: 'new', ...values },
  ]);
});

test('renames, swaps and new types keep the values of every page, under a key of several columns', async () => {
  const key = { part: column.integer(), day: column.date() };
  const first = siteOf({
    name: 'stock',
    columns: { ...key, a: column.text(), b: column.integer() },
    primaryKey: ['day', 'part'],
  });
  const database = await first.startAnew();
  const numbers = Array.from({ length: 2100 }, (_, index) => index);
  await put(
    database,
    'stock',
    numbers.map((n) => ({ part: n, day: n < 1500 ? '2026-01-01' : '2026-01-02', a: `[${n}]`, b: n })),
  );
  const columns = {
    ...key,
    day: column.timestamp(),
    a: column.decimal({ precision: 9, scale: 2 }),
    b: column.json(),
  };
  await first
    .with({ tables: [{ name: 'Stock', columns, primaryKey: ['day', 'part'] }] })
    .planned({ renames: { stock: 'Stock', 'stock.a': 'b', 'stock.b': 'a' }, allowDataLoss: true })
    .start(database);
  expect(await rowsOf(database, 'Stock')).toEqual(
    numbers.map((n) => ({
      part: n,
      day: `2026-01-0${n < 1500 ? 1 : 2}T00:00:00.000Z`,
      a: `${n}.00`,
      b: [n],
    })),
  );
});

test('what may lose values is refused unless it is allowed, and a misfit names its row', async () => {
  const price = column.decimal({ precision: 6, scale: 2 });
  const first = siteOf(table({ price, code: column.text({ nullable: true }) }));
  const database = await first.startAnew();
  const rows = [
    { id: 1, price: '2.50', code: '7' },
    { id: 2, price: '-0.40', code: 'x' },
    { id: 3, price: '1.00', code: null },
  ];
  await put(database, 'notes', rows);
  expect(() => first.with({ tables: [] }).planned()).toThrow(
    'Dropping notes deletes its rows. Pass --allow-data-loss',
  );
  expect(() => first.with({ tables: [table({ price })] }).planned()).toThrow(
    'Dropping notes.code deletes its values',
  );

  const next = first.with({ tables: [table({ price: column.integer(), code: column.integer() })] });
  expect(() => next.planned()).toThrow('The change of notes.price may round or replace its values');
  expect(() => next.planned({ allowDataLoss: true })).toThrow('pass --fill=notes.code:<value>');
  expect(() => next.planned({ allowDataLoss: true, fills: { 'notes.code': 'y' } })).toThrow(
    '"y" is not a whole number',
  );
  const options = { allowDataLoss: true, fills: { 'notes.code': '0' } };
  await expect(
    next
      .planned(options, (steps) => steps.map((step) => ({ ...step, allowDataLoss: false })))
      .start(database),
  ).rejects.toThrow('needs allowDataLoss: true');
  await expect(next.planned(options).start(database)).rejects.toThrow(
    'notes.code of record 2: "x" is not a whole number',
  );
  expect(await rowsOf(database, 'notes')).toEqual(rows);

  await next
    .planned(options, (steps) => steps.map((step) => ({ ...step, otherwise: ({ id }) => -id })))
    .start(database);
  expect(await rowsOf(database, 'notes')).toEqual([
    { id: 1, price: 3, code: 7 },
    { id: 2, price: 0, code: -2 },
    { id: 3, price: 1, code: 0 },
  ]);
});

test('a table gets another primary key, and keeps its used numbers through a change', async () => {
  const code = column.text();
  const first = siteOf({ name: 'notes', columns: { code, kind: code }, primaryKey: ['code'] });
  const database = await first.startAnew();
  await put(database, 'notes', [
    { code: 'b', kind: 'k' },
    { code: 'a', kind: 'k' },
  ]);
  await expect(
    first
      .with({ tables: [{ ...first.tables[0], primaryKey: ['kind'] }] })
      .planned()
      .start(database),
  ).rejects.toThrow('notes has several records with the same kind.');

  const numbered = { name: 'notes', columns: { number: column.serial(), code }, primaryKey: ['number'] };
  const second = first.with({ tables: [numbered] }).planned({ allowDataLoss: true });
  await second.start(database);
  await database.write(raw(`INSERT INTO notes (code) VALUES ('c')`));
  await database.write(raw(`DELETE FROM notes WHERE number = 3`));
  await second
    .with({
      tables: [
        {
          ...numbered,
          columns: { id: column.serial(), code: column.text({ nullable: true }) },
          primaryKey: ['id'],
        },
      ],
    })
    .planned({ renames: { 'notes.number': 'id' } })
    .start(database);
  await database.write(raw(`INSERT INTO notes (code) VALUES ('d')`));
  expect(await rowsOf(database, 'notes')).toEqual([
    { id: 1, code: 'a' },
    { id: 2, code: 'b' },
    { id: 4, code: 'd' },
  ]);
});

test('foreign keys hold, to containers and of several columns, and follow renames without a step', async () => {
  const tablesFor = (orders: string): TableShape[] => [
    table(
      {
        orderId: column.integer({ references: { table: orders, cascade: true } }),
        customerId: column.text({ nullable: true, references: { table: 'customers', setNull: true } }),
        page: column.integer(),
      },
      { indexes: [{ columns: ['orderId', 'page'], unique: true }] },
    ),
    {
      name: 'marks',
      columns: { a: column.integer(), b: column.integer() },
      primaryKey: ['a', 'b'],
      foreignKeys: [{ columns: ['a', 'b'], table: 'notes', to: ['orderId', 'page'] }],
    },
  ];
  const first = new Site().with({ containers: shop(), tables: tablesFor('orders') }).planned();
  const database = await first.startAnew();
  await put(database, 'customers', [{ id: 'A' }]);
  await put(database, 'orders', [{ id: 1 }, { id: 2 }]);
  await put(
    database,
    'notes',
    [1, 2].map((orderId) => ({ orderId, customerId: 'A', page: 1 })),
  );
  await put(database, 'marks', [{ a: 2, b: 1 }]);
  const second = first
    .with({ containers: shop({}, { customers: 'customers', orders: 'sales' }), tables: tablesFor('sales') })
    .planned({ renames: { orders: 'sales' } });
  expect(second.migrations[1].steps).toEqual([{ renameContainer: 'orders', to: 'sales' }]);
  await second.start(database);

  await expect(database.write(raw('DELETE FROM sales WHERE id = 2'))).rejects.toThrow(/foreign key/i);
  await database.write(raw('DELETE FROM sales WHERE id = 1'));
  await database.write(raw('DELETE FROM customers'));
  expect(await rowsOf(database, 'notes')).toEqual([{ id: 2, orderId: 2, customerId: null, page: 1 }]);

  const [notes, marks] = second.tables;
  const page = column.integer({ references: { table: 'sales' } });
  await expect(
    second
      .with({ tables: [{ ...notes, columns: { ...notes.columns, page } }, marks] })
      .planned()
      .start(database),
  ).rejects.toThrow('notes.page of record 2 is 1, which is not in sales.');
});

test('the start says what to run when tables differ from the last migration, or that migration was edited', async () => {
  const first = siteOf(table({ a: column.text() }));
  const database = await first.startAnew();
  await first
    .with({ tables: [table({ a: column.text({ nullable: false, default: undefined }) }, { indexes: [] })] })
    .start(database);
  const wider = table({ a: column.text(), b: column.date() }, { indexes: [{ columns: ['a'] }] });
  await expect(first.with({ tables: [wider] }).start(database)).rejects.toThrow(
    'The definitions differ from the last migration (addColumn notes.b, changeIndexes notes). Run "npx nx g kontor:migration <name>".',
  );
  await expect(siteOf(wider).start(database)).rejects.toThrow('0001 of the application was edited');
});

test.each<[TableShape, string]>([
  [table({}, { name: 'my notes' }), 'The table my notes: a name is up to 53 letters'],
  [table({}, { name: 'Orders' }), 'Orders: the application uses this name, and the application has taken it'],
  [table({}, { name: 'kontor_notes' }), "cannot use a name that starts like Kontor's own"],
  [table({}, { primaryKey: [] }), 'the primary key needs a column'],
  [table({}, { indexes: [{ columns: ['typo'] }] }), 'an index names the unknown column typo'],
  [
    table({ a: JSON.parse('{"type":"uuid"}') }),
    'notes.a: "uuid" is no portable type. There are: serial, integer',
  ],
  [table({ a: JSON.parse('{"kind":"text"}') }), 'notes.a: it is not a column; write column.text()'],
  [table({ a: column.decimal({ precision: 19, scale: 2 }) }), 'a precision of up to 18'],
  [table({ a: column.serial() }), 'a serial column is the whole primary key'],
  [table({ a: column.date({ default: 'now' }) }), 'the default "now" is not a date'],
  [table({ a: column.text(), A: column.text() }), 'two columns called A'],
  [table({ a: column.integer({ references: { table: 'nothing' } }) }), 'refers to the unknown table nothing'],
  [table({ a: column.integer({ references: { table: 'customers' } }) }), 'needs the type of customers.id'],
  [
    table({ a: column.text({ references: { table: 'customers', column: 'name' } }) }),
    'a unique index of customers',
  ],
  [table({ a: column.integer({ references: { table: 'orders', setNull: true } }) }), 'must be nullable'],
])('a mistake in a table is named (%#)', (shape, message) => {
  expect(() => new Site().with({ containers: shop(), tables: [shape] }).planned()).toThrow(message);
});

// Each holds the value 1 in its own way, so any can become any other.
const SHAPE = fc
  .tuple(
    fc.constantFrom(
      column.text(),
      column.integer(),
      column.float(),
      column.json(),
      column.decimal({ precision: 5, scale: 0 }),
      column.decimal({ precision: 18, scale: 0 }),
    ),
    fc.record({ nullable: fc.boolean(), default: fc.constantFrom(undefined, 1) }),
  )
  .map(([shape, options]) => ({ ...shape, ...options }));
const STATE = fc.record({
  name: fc.constantFrom('things', 'thINgs', 'items'),
  names: fc.shuffledSubarray(['id', 'b', 'c', 'dd'], { minLength: 3, maxLength: 3 }),
  key: fc.constantFrom(column.serial(), column.integer(), column.text()),
  shapes: fc.tuple(SHAPE, SHAPE),
  third: fc.boolean(),
  wideKey: fc.boolean(),
  unique: fc.boolean(),
});
type State = typeof STATE extends fc.Arbitrary<infer S> ? S : never;

function tablesOf({ name, names: [a, b, c], key, shapes, third, wideKey, unique }: State): TableShape[] {
  const isWide = wideKey && key.type !== 'serial';
  const columns = {
    [a]: key,
    [b]: { ...shapes[0], ...(isWide && { nullable: false }) },
    ...(third && { [c]: shapes[1] }),
  };
  const link = {
    ...(key.type === 'serial' ? column.integer() : key),
    references: { table: name, column: a },
  };
  return [
    {
      name,
      columns,
      primaryKey: isWide ? [b, a] : [a],
      indexes: [
        { columns: [a], unique: true },
        { columns: [b, a], unique },
      ],
    },
    { name: 'links', columns: { link }, primaryKey: ['link'] },
  ];
}

test('any run of migrations keeps the values, and ends in the schema that a new database gets', async () => {
  const property = fc.asyncProperty(
    STATE,
    fc.array(STATE, { minLength: 8, maxLength: 8 }),
    async (start, states) => {
      let site = siteOf(...tablesOf(start));
      const database = await site.startAnew();
      await put(database, start.name, [
        Object.fromEntries(start.names.slice(0, start.third ? 3 : 2).map((name) => [name, 1])),
      ]);
      await put(database, 'links', [{ link: 1 }]);
      let last = start;
      for (const next of states) {
        const kept = next.names.slice(0, last.third && next.third ? 3 : 2);
        const renames = Object.fromEntries([
          [last.name, next.name],
          ...kept.map((name, index) => [`${next.name}.${last.names[index]}`, name]),
        ]);
        site = planWithFills(site.with({ tables: tablesOf(next) }), renames);
        await site.start(database);
        const [row] = await rowsOf(database, next.name);
        expect(Object.values(row).map(Number)).toEqual(next.third ? [1, 1, 1] : [1, 1]);
        last = next;
      }
      expect(await schemaOf(database)).toEqual(await schemaOf(await siteOf(...tablesOf(last)).startAnew()));
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 4, endOnFailure: true });
});

/** Gives each fill that the plan asks for, and one to each new column. */
function planWithFills(site: Site, renames: Record<string, string>, fills = {}): Site {
  try {
    return site.planned({ renames, fills, allowDataLoss: true }, (steps) =>
      steps.map((step) => ('addColumn' in step ? { ...step, fill: 1 } : step)),
    );
  } catch (error) {
    const [, path] = /--fill=([\w.]+)/.exec(String(error)) ?? [];
    if (!path) throw error;
    return planWithFills(site, renames, { ...fills, [path]: '1' });
  }
}
