import { PlainSql } from 'kontor/server';
import { startTestApp } from 'kontor/testing';
import {
  buildModel,
  children,
  computed,
  containerOf,
  copyFrom,
  defineContainer,
  exact,
  integer,
  money,
  reference,
  sum,
  text,
  url,
} from '#core';
import { ApiClient } from '../api/api-client.js';

const buyers = defineContainer('buyers', {
  fields: { name: text({ required: true, unique: true }), city: text() },
});
const goods = defineContainer('goods', { fields: { name: text({ required: true }), price: money() } });
const items = defineContainer('items', {
  fields: {
    saleId: reference('sales', { required: true }),
    goodId: reference(goods, { required: true }),
    price: money({ required: true, default: copyFrom('goodId', 'price') }),
    quantity: integer({ required: true, min: 1, default: 1 }),
    amount: computed(money(), ['price', 'quantity']),
  },
  compute: { amount: ({ price, quantity }) => exact(price).times(quantity) },
});
const sales = defineContainer('sales', {
  fields: {
    code: text({ unique: true }),
    buyerId: reference(buyers, { required: true }),
    city: text({ default: copyFrom('buyerId', 'city') }),
    note: text(),
    site: url(),
    fee: money({ min: 0 }),
    items: children(items),
    total: sum('items', 'amount'),
  },
  checks: [({ fee, items: lines }) => Number(fee) > 0 && !lines.length && { fee: 'Nothing to deliver' }],
});
const containers = [buyers, goods, sales, items];

/** A server with two buyers and two goods, and the settings of an editor of its sales. */
export function useShop() {
  const shop = { container: containerOf(buildModel(containers), 'sales') };
  let app;
  beforeAll(async () => {
    app = await startTestApp({ containers });
    const admin = await app.signInAs('ADMIN');
    const { token } = (await admin.post('/api/auth/tokens', { name: 'test' })).body;
    const api = new ApiClient({ baseUrl: app.url, token });
    Object.assign(shop, {
      user: { api, me: await api.me(), locale: { locale: 'en', timeZone: 'UTC' } },
      sales: api.of(sales),
      sql: app.nest.get(PlainSql),
      ada: await api.of(buyers).create({ name: 'Ada', city: 'Bonn' }),
      bob: await api.of(buyers).create({ name: 'Bob', city: 'Ulm' }),
      tea: await api.of(goods).create({ name: 'Tea', price: '18.00' }),
      jam: await api.of(goods).create({ name: 'Jam', price: '3.50' }),
      newSale: (values) =>
        api.of(sales).create({
          buyerId: shop.ada.id,
          items: [1, 2].map((quantity) => ({ goodId: shop.tea.id, quantity })),
          ...values,
        }),
    });
  });
  afterAll(() => app.close());
  return shop;
}

/** For an editor's `beforeSave` or `update`: runs `work` while the first save is under way. */
export function duringSave(work) {
  let done = false;
  return () => {
    if (!done) queueMicrotask(work);
    done = true;
  };
}
