import { createSample, sampleOf, startTestApp, type TestApp, type TestClient } from 'kontor/testing';
import { application } from '../app.js';
import { departments } from './departments.container.js';

let app: TestApp;
let admin: TestClient;

beforeAll(async () => {
  app = await startTestApp(application);
  admin = await app.signInAs('ADMIN');
});
afterAll(() => app.close());

test('saves a department and reads it back', async () => {
  const values = await sampleOf(app, departments);

  const created = await admin.post('/api/departments', values);

  expect(created.status).toBe(201);
  expect((await admin.get(`/api/departments/${created.body.id}`)).body).toMatchObject(values);
});

test('refuses a department without its name', async () => {
  const record = await createSample(app, departments);

  const { status, body } = await admin.patch(`/api/departments/${record.id}`, { name: null });

  expect(status).toBe(422);
  expect(body.errors).toHaveProperty('name');
});

test('never moves a department under its own branch', async () => {
  const record = await createSample(app, departments);
  const branch = await createSample(app, departments, { parentId: record.id });

  expect((await admin.patch(`/api/departments/${record.id}`, { parentId: branch.id })).status).toBe(422);
});

test('shows departments only to those who are granted them', async () => {
  const user = await app.signInAs([]);

  expect((await admin.get('/api/departments')).status).toBe(200);
  expect((await user.get('/api/departments')).status).toBe(403);
});
