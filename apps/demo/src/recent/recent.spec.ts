import { startTestApp, type TestApp } from 'kontor/testing';
import { application } from '../app.js';

let app: TestApp;
beforeAll(async () => {
  process.env.DEMO_ORDERS = '20';
  app = await startTestApp(application);
});
afterAll(() => app.close());

it('lists what this sign-in opened, newest first, once each', async () => {
  const [sales, elsewhere] = [await app.signIn('sales', 'pass'), await app.signIn('sales', 'pass')];
  for (const path of ['products/1', 'customers/ALFKI', 'products/1'])
    await sales.put(`/api/recent/${path}`, {});
  expect((await sales.get('/api/recent')).body).toEqual([
    { container: 'products', id: 1, label: (await sales.get('/api/products/1')).body.productName },
    {
      container: 'customers',
      id: 'ALFKI',
      label: (await sales.get('/api/customers/ALFKI')).body.companyName,
    },
  ]);
  expect((await elsewhere.get('/api/recent')).body).toEqual([]);
});

it('remembers nothing that the user cannot see, and forgets what they no longer can', async () => {
  const [admin, client] = [
    await app.signIn('admin', 'pass'),
    await app.signInAs('CLIENT', { customerId: 'ALFKI' }),
  ];
  expect((await (await app.signInAs([])).put('/api/recent/orders/1', {})).status).toBe(403);
  expect((await client.put('/api/recent/orders/nonsense', {})).status).toBe(404);
  expect((await client.put('/api/recent/customers/ALFKI', {})).status).toBe(200);
  await admin.patch(`/api/users/${client.userId}`, { attributes: {} });
  expect((await client.get('/api/recent')).body).toEqual([]);
});
