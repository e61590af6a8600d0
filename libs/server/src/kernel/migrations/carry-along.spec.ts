import { children, grantProblem, type Grant, money, text } from '#core';
import { savedViews } from '../../features/saved-views/saved-views.feature.js';
import { insertInto, raw } from '../sql/sql.js';
import type { Scratch } from './scratch.fixture.js';
import { shop, stockedShop } from './shop.fixture.js';

const GRANT: Grant = {
  container: 'orders',
  level: 'READ',
  rows: { or: [{ 'customerId.country': { user: 'country' } }, { not: { freight: { gt: 5 } } }] },
  fields: { freight: 'HIDE', 'lines.price': 'HIDE' },
  tabs: { lines: 'HIDE' },
};
const VIEW = { filter: { freight: 1 }, sort: [['freight', 'DESC']], columns: ['id', 'freight', 'note'] };

async function usedShop() {
  const scratch = Object.assign(await stockedShop(), { features: [savedViews] });
  const add = (table: string, row: object) =>
    Promise.all(
      insertInto(table, Object.keys(row), [Object.values(row)]).map((insert) =>
        scratch.database.write(insert),
      ),
    );
  await scratch.insert('roles', [{ id: 'REP', name: 'Rep', requiresTwoStep: false, grants: [GRANT] }]);
  await add('kontor_views', {
    userId: '1',
    container: 'orders',
    name: 'Mine',
    definition: JSON.stringify(VIEW),
  });
  await add('kontor_counters', { container: 'orders', field: 'note', series: 'SO-', last: 7 });
  const after = JSON.stringify({ freight: '18.15', lines: [{ id: 1, price: '2.50' }] });
  await add('kontor_history', {
    container: 'orders',
    recordId: '1',
    version: 1,
    at: '2026-01-01T00:00:00.000Z',
    action: 'create',
    after,
  });
  return scratch;
}

async function traces(scratch: Scratch) {
  const read = async (table: string, json: string) =>
    (await scratch.database.query(raw(`SELECT * FROM ${table}`))).map((row) => [
      row.container,
      JSON.parse(String(row[json])),
    ]);
  return {
    grants: (await scratch.column('roles', 'grants')).flat() as Grant[],
    views: await read('kontor_views', 'definition'),
    history: await read('kontor_history', 'after'),
    counters: await scratch.database.query(raw('SELECT container, field, last FROM kontor_counters')),
  };
}

test('grants, views, history and counters follow renames and new types', async () => {
  const scratch = await usedShop();
  const changed = {
    customers: { country: undefined, land: text() },
    lines: { price: undefined, cost: money() },
  };
  const names = { customers: 'customers', orders: 'sales' };
  const [, , lines = { name: '' }] = shop(changed, names);
  const orders = {
    freight: undefined,
    shipping: money({ scale: 3 }),
    note: undefined,
    number: text(),
    lines: undefined,
    items: { ...children(lines), target: lines.name },
  };
  await scratch.become(shop({ ...changed, orders }, names), {
    renames: {
      orders: 'sales',
      'orders.freight': 'shipping',
      'orders.note': 'number',
      'sales.lines': 'items',
      'customers.country': 'land',
      'orderLines.price': 'cost',
    },
  });
  const found = await traces(scratch);
  expect(found).toEqual({
    grants: [
      {
        container: 'sales',
        level: 'READ',
        rows: { or: [{ 'customerId.land': { user: 'country' } }, { not: { shipping: { gt: 5 } } }] },
        fields: { shipping: 'HIDE', 'items.cost': 'HIDE' },
        tabs: { items: 'HIDE' },
      },
    ],
    views: [
      [
        'sales',
        { filter: { shipping: 1 }, sort: [['shipping', 'DESC']], columns: ['id', 'shipping', 'number'] },
      ],
    ],
    history: [['sales', { shipping: '18.150', items: [{ id: 1, cost: '2.50' }] }]],
    counters: [{ container: 'sales', field: 'number', last: 7 }],
  });
  expect(found.grants.map((grant) => grantProblem(scratch.model, grant))).toEqual([undefined]);
});

test('a dropped field leaves history and views, and voids the grants that name it, even if another takes its name', async () => {
  const scratch = await usedShop();
  await scratch.become(shop({ orders: { note: undefined, freight: text() } }), {
    renames: { 'orders.note': 'freight' },
    allowDataLoss: true,
  });
  const { grants, views, history } = await traces(scratch);
  expect(await scratch.column('orders', 'freight')).toEqual(['Taquería', '42', null]);
  expect(history).toEqual([['orders', { lines: [{ id: 1, price: '2.50' }] }]]);
  expect(views).toMatchObject([['orders', { sort: [], columns: ['id', 'freight'] }]]);
  expect(grants.map((grant) => grantProblem(scratch.model, grant))).toEqual([expect.anything()]);
});

test('a dropped container leaves nothing for a later one of its name', async () => {
  const scratch = await usedShop();
  await scratch.become(shop().slice(0, 1), { allowDataLoss: true });
  expect(await traces(scratch)).toEqual({ grants: [], views: [], history: [], counters: [] });
});
