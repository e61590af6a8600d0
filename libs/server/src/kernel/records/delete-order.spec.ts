import { children, defineContainer, reference } from 'kontor/core';
import { orders, useTrade } from './trade.fixture.js';

const parts = defineContainer('parts', {
  fields: { kitId: reference('kits', { required: true }), uses: reference('kits') },
});
const kits = defineContainer('kits', {
  fields: { replaces: reference('kits'), parts: children(parts, { via: 'kitId' }) },
});
const trade = useTrade({ containers: [orders, kits] });
const remove = (...records) =>
  trade.admin.post('/api/kits/bulk', { filter: { id: records.map(({ id }) => id) }, delete: true });

test('records that refer to each other, themselves or through their lines, go together', async () => {
  const [first, last] = [await trade.create('kits', {}), await trade.create('kits', { id: 100 })];
  const second = await trade.create('kits', { id: 50, replaces: first.id, parts: [{ uses: last.id }] });
  const third = await trade.create('kits', { id: 60, parts: [{ uses: second.id }] });
  expect((await remove(first, second, last)).status).toBe(409);
  expect((await remove(first, second, third, last)).body).toEqual({ count: 4 });
});

test('a record is not kept by a reference from itself or from its own line', async () => {
  const { id } = await trade.create('kits', {});
  expect((await trade.admin.patch(`/api/kits/${id}`, { replaces: id, parts: [{ uses: id }] })).status).toBe(
    200,
  );
  expect((await trade.admin.delete(`/api/kits/${id}`)).status).toBe(200);
});

test('a circle of references is refused as still in use', async () => {
  const first = await trade.create('kits', {});
  const second = await trade.create('kits', { replaces: first.id });
  await trade.admin.patch(`/api/kits/${first.id}`, { replaces: second.id });
  expect(await remove(first, second)).toMatchObject({ status: 409, body: { container: 'kits' } });
});
