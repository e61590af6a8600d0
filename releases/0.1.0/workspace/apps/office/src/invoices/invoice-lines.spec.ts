import { createSample, sampleOf, startTestApp, type TestApp, type TestClient } from 'kontor/testing';
import { application } from '../app.js';
import { invoiceLines } from './invoice-lines.container.js';

let app: TestApp;
let admin: TestClient;

beforeAll(async () => {
  app = await startTestApp(application);
  admin = await app.signInAs('ADMIN');
});
afterAll(() => app.close());

test('saves an invoice line and reads it back', async () => {
  const values = await sampleOf(app, invoiceLines);

  const created = await admin.post('/api/invoiceLines', values);

  expect(created.status).toBe(201);
  expect((await admin.get(`/api/invoiceLines/${created.body.id}`)).body).toMatchObject(values);
});

test('refuses an invoice line without its description', async () => {
  const record = await createSample(app, invoiceLines);

  const { status, body } = await admin.patch(`/api/invoiceLines/${record.id}`, { description: null });

  expect(status).toBe(422);
  expect(body.errors).toHaveProperty('description');
});

test('is read and deleted with its invoice', async () => {
  const record = await createSample(app, invoiceLines);

  expect((await admin.get(`/api/invoices/${record.invoiceId}`)).body.lines).toMatchObject([
    { id: record.id },
  ]);
  await admin.delete(`/api/invoices/${record.invoiceId}`);
  expect((await admin.get(`/api/invoiceLines/${record.id}`)).status).toBe(404);
});

test('shows invoice lines only to those who are granted them', async () => {
  const user = await app.signInAs([]);

  expect((await admin.get('/api/invoiceLines')).status).toBe(200);
  expect((await user.get('/api/invoiceLines')).status).toBe(403);
});
