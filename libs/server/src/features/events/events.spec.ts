import { runAsSystem } from 'kontor/server';
import { orders, useTrade } from '../../kernel/records/trade.fixture.js';
import { listen } from './listen.fixture.js';

const trade = useTrade();

test('a listener hears of rows that come into, change in and leave their sight, until they sign out', async () => {
  const user = await trade.user([[{ container: 'orders', level: 'READ', rows: { clerkId: 1 } }]]);
  const events = await listen(user);
  const { id, lines } = await trade.order({ clerkId: 2 });
  const changed = { container: 'orders', ids: [id] };

  await trade.admin.patch(`/api/orders/${id}`, { clerkId: 1 });
  expect(await events.next()).toEqual(changed);
  await trade.admin.patch(`/api/lines/${lines[0].id}`, { quantity: 9 });
  expect([await events.next(), await events.next()]).toEqual([changed, { container: 'lines' }]);
  await trade.admin.patch(`/api/orders/${id}`, { clerkId: 2 });
  expect(await events.next()).toEqual(changed);

  await runAsSystem(() =>
    trade.app.repository(orders).createMany(Array(150).fill({ customerId: 'A', clerkId: 1 })),
  );
  expect([await events.next(), await events.next()]).toEqual([
    { container: 'orders' },
    { container: 'lines' },
  ]);

  await user.post('/api/auth/logout');
  await trade.order({ clerkId: 1 });
  expect(await events.next()).toBeUndefined();
});
