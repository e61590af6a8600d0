import { createSample, sampleOf, startTestApp, type TestApp, type TestClient } from 'kontor/testing';
import { application } from '../app.js';
import { customers } from './customers.container.js';

let app: TestApp;
let admin: TestClient;

beforeAll(async () => {
  app = await startTestApp(application);
  admin = await app.signInAs('ADMIN');
});
afterAll(() => app.close());

test('saves a customer and reads it back', async () => {
  const values = await sampleOf(app, customers);

  const created = await admin.post('/api/customers', values);

  expect(created.status).toBe(201);
  expect((await admin.get(`/api/customers/${created.body.id}`)).body).toMatchObject(values);
});

test('refuses a customer without its name', async () => {
  const record = await createSample(app, customers);

  const { status, body } = await admin.patch(`/api/customers/${record.id}`, { name: null });

  expect(status).toBe(422);
  expect(body.errors).toHaveProperty('name');
});

test('shows customers only to those who are granted them', async () => {
  const user = await app.signInAs([]);

  expect((await admin.get('/api/customers')).status).toBe(200);
  expect((await user.get('/api/customers')).status).toBe(403);
});
