import { choice, defineContainer, money, text } from '#core';
import { startTestApp } from 'kontor/testing';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { ApiClient } from './api-client.js';

const bills = defineContainer('bills', {
  id: text({ max: 20 }),
  fields: {
    payee: text({ required: true }),
    amount: money(),
    state: choice(['open', 'paid'], { required: true, default: 'open' }),
  },
  states: { field: 'state' },
  actions: { pay: { from: ['open'], to: 'paid' } },
});
const credentials = { username: 'ada', password: 'seven herons wade' };
let app;

async function signedIn(options = {}) {
  const api = new ApiClient({ baseUrl: app.url, ...options });
  await api.login(credentials);
  return api;
}

beforeAll(async () => {
  app = await startTestApp({ containers: [bills] });
  await (await app.signInAs('ADMIN')).post('/api/users', { ...credentials, roles: ['ADMIN'] });
});
afterAll(() => app.close());

test('a record goes through its whole life, with an id that needs escaping', async () => {
  const onWrite = jest.fn();
  const api = (await signedIn({ onWrite })).of(bills);
  const id = 'A/B 1%?';
  await api.create({ id, payee: 'Müller & Söhne', amount: 18.1 });
  await api.update(id, { amount: '20.5' });
  expect(await api.run(id, 'pay')).toMatchObject({ amount: '20.50', state: 'paid' });
  await api.restore(id, (await api.delete(id)).version);
  expect(await api.bulk({ filter: { id }, update: { amount: 7 } })).toEqual({ count: 1 });

  expect(await api.list({ filter: { q: 'muller & s' } })).toMatchObject({ records: [{ id }], total: 1 });
  expect((await api.list({ count: false })).total).toBeNaN();
  expect(await api.summary({ filter: { id }, sum: ['amount'] })).toMatchObject([{ sum: { amount: '7.00' } }]);
  expect((await api.history(id)).map(({ action }) => action)).toEqual([
    'update',
    'restore',
    'delete',
    'pay',
    'update',
    'create',
  ]);
  expect(onWrite.mock.calls.flat()).toEqual(Array(6).fill('bills'));
});

test("a refusal carries the status and the fields, in the client's language", async () => {
  const api = await signedIn({ language: () => 'ru' });
  await expect(api.of(bills).create({ id: 'x' })).rejects.toMatchObject({
    status: 422,
    body: { errors: { payee: expect.stringMatching(/[а-я]/) } },
  });
});

test('a token needs no sign-in', async () => {
  const { token } = await (await signedIn()).request('POST', '/auth/tokens', { body: { name: 'script' } });
  expect((await new ApiClient({ baseUrl: app.url, token }).me()).username).toBe('ada');
});

test('a request is repeated once the user has signed in again, and fails if they do not', async () => {
  const api = await signedIn({ onUnauthorized: () => api.login(credentials).then(() => true) });
  await api.logout();
  expect((await api.of(bills).create({ id: 'late', payee: 'P' })).version).toBe(1);

  const unwilling = new ApiClient({ baseUrl: app.url, onUnauthorized: async () => false });
  await expect(unwilling.of(bills).list()).rejects.toMatchObject({ status: 401 });
});

test('news of a write arrives', async () => {
  const api = await signedIn();
  const listening = new AbortController();
  const changes = (await api.changes(listening.signal))[Symbol.asyncIterator]();
  await api.of(bills).create({ id: 'new', payee: 'P' });
  expect((await changes.next()).value).toMatchObject({ container: 'bills' });
  listening.abort();
});

test('an ended client writes nothing', async () => {
  const life = new AbortController();
  const api = await signedIn({ signal: life.signal });
  life.abort();
  await expect(api.of(bills).create({ id: 'never', payee: 'P' })).rejects.toMatchObject({
    name: 'AbortError',
  });
  await expect((await signedIn()).of(bills).get('never')).rejects.toMatchObject({ status: 404 });
});

test("a proxy's error page, and no answer at all, are errors in words", async () => {
  const proxy = createServer((_, response) => response.writeHead(502).end('<h1>Bad Gateway</h1>'));
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const api = new ApiClient({ baseUrl: `http://127.0.0.1:${proxy.address().port}` });
  await expect(api.me()).rejects.toThrow('unexpected answer (502)');
  expect(api.reachable.get()).toBe(false);
  await once(proxy.close(), 'close');
  await expect(api.me()).rejects.toMatchObject({
    status: 0,
    message: expect.stringContaining('cannot be reached'),
  });
});
