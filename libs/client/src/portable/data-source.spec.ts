import { startTestApp } from 'kontor/testing';
import {
  buildModel,
  children,
  computed,
  copyFrom,
  defineContainer,
  defineRole,
  exact,
  grant,
  integer,
  money,
  reference,
  sum,
  text,
  translate,
} from '#core';
import { ApiClient } from '../api/api-client.js';
import { table, vertical } from './components.js';
import { buildView } from './portable-view.js';

const goods = defineContainer('goods', {
  fields: { name: text({ required: true, unique: true }), price: money() },
});
const items = defineContainer('items', {
  fields: {
    saleId: reference('sales', { required: true }),
    goodId: reference(goods, { required: true }),
    price: money({ required: true, default: copyFrom('goodId', 'price') }),
    count: integer({ required: true, min: 1, default: 1 }),
    amount: computed(money(), ['price', 'count']),
  },
  compute: { amount: ({ price, count }) => exact(price).times(count) },
});
const sales = defineContainer('sales', {
  fields: {
    buyer: text({ required: true }),
    note: text(),
    items: children(items),
    total: sum('items', 'amount'),
  },
});
const containers = [goods, sales, items];
const clerk = defineRole('CLERK', {
  name: 'Clerk',
  grants: [grant(sales, 'EDIT', { fields: { buyer: 'READ', 'items.price': 'HIDE' } })],
});

let app, admin, tea;
async function hostFor(role) {
  const user = await app.signInAs(role);
  const api = new ApiClient({
    baseUrl: app.url,
    token: (await user.post('/api/auth/tokens', { name: 'test' })).body.token,
  });
  const host = {
    api,
    me: await api.me(),
    model: buildModel(containers),
    locale: { locale: 'de', timeZone: 'UTC' },
  };
  let context;
  await buildView(host, (given) => ((context = given), vertical([])), {});
  return context;
}
const said = ({ error }) => error && translate(error, 'en');
async function newSale(user = admin) {
  const lines = [1, 2].map((count) => ({ goodId: tea.id, count }));
  const { id } = await admin.api.of(sales).create({ buyer: 'Ada', items: lines });
  return user.record(sales, await user.api.of(sales).get(id));
}

beforeAll(async () => {
  app = await startTestApp({ containers, roles: [clerk] });
  admin = await hostFor('ADMIN');
  tea = await admin.api.of(goods).create({ name: 'Tea', price: '18.10' });
});
afterAll(() => app.close());

test('a value that is set reaches every node, and the sums follow', async () => {
  const sale = await newSale();
  const totals = [];
  sale.at('total').subscribe(() => totals.push(sale.at('total').text));
  sale.at('items').at(0).at('count').set(100);
  expect(totals).toEqual(['1.846,20']);
  expect(sale.get().items.map(({ amount }) => amount)).toEqual(['1810.00', '36.20']);
  expect(
    [sale, sale.at('items'), sale.at('items').at(1), sale.at('buyer')].map(({ modified }) => modified),
  ).toEqual([true, true, false, false]);
  expect(() => sale.at('byer')).toThrow('sales has no field "byer"');
});

test('a node goes back alone, also after the lines have shifted', async () => {
  const sale = await newSale();
  sale.set({ note: 'Rush' });
  sale.at('items').remove(0);
  const count = sale.at('items').at(0).at('count');
  count.set(9);
  count.reset();
  expect([count.get(), sale.at('note').get()]).toEqual([2, 'Rush']);
  sale.reset();
  expect([sale.modified, sale.get().items.length, sale.at('note').get()]).toEqual([false, 2, null]);
});

test('the container’s rules hold, and a commit with faults sends nothing', async () => {
  const sale = admin.record(sales);
  const count = sale.at('items').add().at('count');
  count.set({ unread: 'many' });
  expect([count.get(), count.text, said(count), said(sale.at('buyer'))]).toEqual([
    null,
    'many',
    'Must be a whole number',
    undefined,
  ]);
  const send = jest.fn();
  expect(await sale.commit(send)).toBe(false);
  expect(send).not.toHaveBeenCalled();
  expect(said(sale.at('buyer'))).toBe('Required');
});

test('a commit saves the record with its lines, and finds a reference by its name', async () => {
  const sale = admin.record(sales);
  sale.at('buyer').set('Grace');
  sale
    .at('items')
    .add()
    .set({ goodId: { unread: 'tea' }, count: 3 });
  expect(await sale.commit()).toBe(true);
  expect(sale.modified).toBe(false);
  expect(await admin.api.of(sales).get(sale.get().id)).toMatchObject({ buyer: 'Grace', total: '54.30' });
});

test('a refusal marks its field and keeps the input, until that is changed', async () => {
  const good = admin.record(goods);
  good.at('name').set('Tea');
  await expect(good.commit()).rejects.toMatchObject({ status: 409 });
  expect([good.at('name').get(), good.modified, said(good.at('name'))]).toEqual([
    'Tea',
    true,
    expect.any(String),
  ]);
  good.at('name').set('Green tea');
  expect(good.error).toBeUndefined();
});

test('a conflict tells what the colleague wrote, and a second commit keeps one’s own', async () => {
  const sale = await newSale();
  await admin.api.of(sales).update(sale.get().id, { buyer: 'Theirs', note: 'Also theirs' });
  sale.at('buyer').set('Mine');
  await expect(sale.commit()).rejects.toMatchObject({ status: 409 });
  expect(said(sale.at('buyer'))).toContain('“Theirs”');
  await sale.commit();
  expect(await admin.api.of(sales).get(sale.get().id)).toMatchObject({ buyer: 'Mine', note: 'Also theirs' });
});

test('access is the server’s: what is READ stays, and what is hidden is no column', async () => {
  const sale = await newSale(await hostFor('CLERK'));
  expect(['note', 'buyer', 'total'].map((name) => sale.at(name).access)).toEqual(['EDIT', 'READ', 'HIDE']);
  sale.at('buyer').set('Mallory');
  expect([sale.at('buyer').get(), sale.modified]).toEqual(['Ada', false]);
  expect(table(sale.at('items')).columns.map(({ name }) => name)).toEqual(['id', 'goodId', 'count']);
});

test('loose fields are validated, know what was picked, and are handed to a function', async () => {
  const entry = admin.source({
    good: reference(goods, { required: true }),
    count: integer({ min: 1, default: 2 }),
  });
  entry.at('good').set(tea.id, { label: 'Tea', record: tea });
  expect(entry.at('good').target(goods).price).toBe('18.10');
  entry.at('count').set(0);
  expect([entry.valid, entry.at('good').valid]).toEqual([false, true]);
  entry.at('count').reset();
  const send = jest.fn();
  await entry.commit(send);
  expect(send).toHaveBeenCalledWith(expect.objectContaining({ good: tea.id, count: 2 }));
  expect(entry.modified).toBe(false);
});

test('a reference that is set by its id copies from its target, and takes the copy back with it', async () => {
  const jam = await admin.api.of(goods).create({ name: 'Jam', price: '3.00' });
  const sale = await newSale();
  const [first, second] = [0, 1].map((index) => sale.at('items').at(index));
  for (const line of [first, second]) line.at('goodId').set(jam.id);
  second.at('goodId').reset();
  expect(await sale.commit()).toBe(true);
  expect([first.at('goodId').text, second.at('goodId').text]).toEqual(['Jam', 'Tea']);
  expect(sale.get().items.map(({ price }) => price)).toEqual(['3.00', '18.10']);
});
