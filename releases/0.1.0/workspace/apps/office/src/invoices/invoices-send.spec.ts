import { createSample, sampleInput, startTestApp, type TestApp, type TestClient } from 'kontor/testing';
import { application } from '../app.js';
import { invoices } from './invoices.container.js';

let app: TestApp;
let admin: TestClient;

beforeAll(async () => {
  app = await startTestApp(application);
  admin = await app.signInAs('ADMIN');
});
afterAll(() => app.close());

test('runs send on an invoice', async () => {
  const record = await createSample(app, invoices, { status: 'draft' });
  const input = await sampleInput(app, invoices, 'send');

  const { status, body } = await admin.post(`/api/invoices/${record.id}/actions/send`, input);

  expect(status).toBe(200);
  expect(body).toMatchObject({
    id: record.id,
    status: 'sent',
    number: expect.any(String),
    sentOn: input.sentOn,
  });
});

test('refuses it in another state', async () => {
  const record = await createSample(app, invoices, { status: 'sent' });
  const input = await sampleInput(app, invoices, 'send');

  expect((await admin.post(`/api/invoices/${record.id}/actions/send`, input)).status).toBe(409);
});

test('refuses it to a user without a grant', async () => {
  const record = await createSample(app, invoices, { status: 'draft' });
  const input = await sampleInput(app, invoices, 'send');
  const user = await app.signInAs([]);

  expect((await user.post(`/api/invoices/${record.id}/actions/send`, input)).status).toBe(403);
});
