import { pluck, useTrade } from '../../kernel/records/trade.fixture.js';

const trade = useTrade();
const READ = { container: 'orders', level: 'READ' };

test('preferences are each user’s own', async () => {
  const other = await trade.user([[READ]]);
  await trade.admin.put('/api/desk/preferences/theme', { value: 'light' });
  await trade.admin.put('/api/desk/preferences/theme', { value: { mode: 'dark' } });
  expect([
    (await trade.admin.get('/api/desk/preferences')).body,
    (await other.get('/api/desk/preferences')).body,
  ]).toEqual([{ theme: { mode: 'dark' } }, {}]);
  expect((await trade.admin.put('/api/desk/preferences/big', { value: 'x'.repeat(40_000) })).status).toBe(
    413,
  );
  await trade.admin.delete('/api/desk/preferences/theme');
  expect((await trade.admin.get('/api/desk/preferences')).body).toEqual({});
});

test('a view is private or shared with a role, and never shows a reader a hidden field', async () => {
  const reader = await trade.user([[{ ...READ, fields: { freight: 'HIDE' } }]]);
  const save = (client, view) => client.post('/api/desk/views', { container: 'orders', ...view });
  const [sharedWith] = reader.roles;
  await save(trade.admin, { name: 'Mine' });
  await save(trade.admin, { name: 'Dear', sharedWith, filter: { freight: { gt: 100 } } });
  const { body: shared } = await save(trade.admin, {
    name: 'Drafts',
    sharedWith,
    filter: { status: 'draft' },
    columns: ['note', 'freight'],
  });

  expect((await reader.get('/api/desk/views', { container: 'orders' })).body).toEqual([
    { ...shared, columns: ['note'], own: false },
  ]);
  expect(pluck(await trade.admin.get('/api/desk/views', { container: 'orders' }), 'name')).toEqual([
    'Dear',
    'Drafts',
    'Mine',
  ]);
  expect((await reader.delete(`/api/desk/views/${shared.id}`)).status).toBe(404);
  expect((await save(reader, { name: 'x', sharedWith: 'ADMIN' })).status).toBe(403);
  expect((await save(reader, { name: 'x', filter: { freight: 1 } })).status).toBe(400);
  expect((await trade.admin.delete(`/api/desk/views/${shared.id}`)).status).toBe(200);
});

test('a view that is saved with one sort pair is answered with a list of pairs', async () => {
  const view = { container: 'products', name: 'Dearest', sort: ['price', 'desc'] };
  expect((await trade.admin.post('/api/desk/views', view)).body.sort).toEqual([['price', 'DESC']]);
});
