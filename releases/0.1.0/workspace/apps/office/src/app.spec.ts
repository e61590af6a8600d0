import { startTestApp, type TestApp } from 'kontor/testing';
import { application } from './app.js';

let app: TestApp;

// It starts only where the migrations lead to the definitions.
beforeAll(async () => {
  app = await startTestApp(application);
});
afterAll(() => app.close());

test('answers only those who are signed in', async () => {
  const admin = await app.signInAs('ADMIN');

  expect((await admin.get('/api/users')).status).toBe(200);
  expect((await app.anonymous.get('/api/users')).status).toBe(401);
});
