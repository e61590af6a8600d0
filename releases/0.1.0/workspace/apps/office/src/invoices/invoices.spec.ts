import { createSample, sampleOf, startTestApp, type TestApp, type TestClient } from 'kontor/testing';
import { application } from '../app.js';
import { invoices } from './invoices.container.js';

let app: TestApp;
let admin: TestClient;

beforeAll(async () => {
  app = await startTestApp(application);
  admin = await app.signInAs('ADMIN');
});
afterAll(() => app.close());

test('saves an invoice and reads it back', async () => {
  const values = await sampleOf(app, invoices);

  const created = await admin.post('/api/invoices', values);

  expect(created.status).toBe(201);
  expect((await admin.get(`/api/invoices/${created.body.id}`)).body).toMatchObject(values);
});

test('refuses an invoice without its customer', async () => {
  const record = await createSample(app, invoices);

  const { status, body } = await admin.patch(`/api/invoices/${record.id}`, { customerId: null });

  expect(status).toBe(422);
  expect(body.errors).toHaveProperty('customerId');
});

test('shows invoices only to those who are granted them', async () => {
  const user = await app.signInAs([]);

  expect((await admin.get('/api/invoices')).status).toBe(200);
  expect((await user.get('/api/invoices')).status).toBe(403);
});
