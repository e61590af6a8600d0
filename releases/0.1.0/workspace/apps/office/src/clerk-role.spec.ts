import { startTestApp, type TestApp, type TestClient } from 'kontor/testing';
import { application } from './app.js';

let app: TestApp;
let user: TestClient;

beforeAll(async () => {
  app = await startTestApp(application);
  user = await app.signInAs('CLERK');
});
afterAll(() => app.close());

test('only reads customers', async () => {
  const { body } = await user.get('/api/auth/me');

  expect(body.access).toMatchObject({ customers: { level: 'READ' } });
  expect((await user.get('/api/customers')).status).toBe(200);
});

test('edits invoices', async () => {
  const { body } = await user.get('/api/auth/me');

  expect(body.access).toMatchObject({ invoices: { level: 'EDIT' } });
  expect((await user.get('/api/invoices')).status).toBe(200);
});

test('does not manage users', async () => {
  expect((await user.get('/api/users')).status).toBe(403);
});
