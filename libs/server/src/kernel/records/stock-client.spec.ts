import simpleRestProvider from 'ra-data-simple-rest';
import { fetchUtils } from 'ra-core';
import { useTrade } from './trade.fixture.js';

const trade = useTrade();

test('the stock ra-data-simple-rest provider drives all nine of its methods', async () => {
  const provider = simpleRestProvider(`${trade.app.url}/api`, (url, options = {}) => {
    const headers = new Headers(options.headers ?? { 'Content-Type': 'application/json' });
    headers.set('Cookie', trade.admin.headers.Cookie);
    return fetchUtils.fetchJson(url, { ...options, headers });
  });
  const page = { pagination: { page: 1, perPage: 2 }, sort: { field: 'freight', order: 'DESC' }, filter: {} };
  const ids = [];
  for (const freight of [1, 2, 3])
    ids.push(
      (
        await provider.create('orders', {
          data: { customerId: 'A', freight, lines: [{ productId: 1, quantity: 1 }] },
        })
      ).data.id,
    );

  expect(await provider.getList('orders', page)).toMatchObject({
    total: 3,
    data: [{ freight: '3.00' }, { freight: '2.00' }],
  });
  expect((await provider.getMany('customers', { ids: ['A', 'B'] })).data).toHaveLength(2);
  expect(await provider.getManyReference('orders', { ...page, target: 'customerId', id: 'B' })).toEqual({
    total: 0,
    data: [],
  });
  const { data: order } = await provider.getOne('orders', { id: ids[0] });
  const changed = { ...order, lines: [{ ...order.lines[0], quantity: 2 }] };
  expect(
    (await provider.update('orders', { id: order.id, data: changed, previousData: order })).data.total,
  ).toBe('19.00');
  expect((await provider.updateMany('orders', { ids, data: { note: 'all' } })).data).toEqual(ids);
  expect((await provider.delete('orders', { id: ids[0] })).data).toMatchObject({ id: ids[0], note: 'all' });
  expect((await provider.deleteMany('orders', { ids: ids.slice(1) })).data).toEqual(ids.slice(1));
  expect((await provider.getList('orders', page)).total).toBe(0);
});
