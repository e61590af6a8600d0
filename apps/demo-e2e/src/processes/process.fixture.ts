import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { TestClient } from 'kontor/testing';

const MAIN = resolve(__dirname, '../../../../dist/apps/demo/server/main.js');
const running = new Set();

afterAll(() => running.forEach((child) => child.kill('SIGKILL')));

/** Runs the built demo. `ready` gives its address, and `exited` its exit code. */
export function launch(env) {
  const child = spawn(process.execPath, [MAIN], {
    env: { ...process.env, HOST: '127.0.0.1', PORT: '0', DEMO_ORDERS: '0', ...env },
  });
  running.add(child);
  const server = {
    output: '',
    exited: once(child, 'close').then(([code]) => code),
    kill: (signal) => (child.kill(signal), server.exited),
  };
  server.ready = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        const url = /running at (\S+)\n/.exec((server.output += text))?.[1];
        if (url) resolve(url);
      });
    }
  });
  return server;
}

export async function start(env) {
  const server = launch(env);
  const url = await Promise.race([server.ready, server.exited.then(() => undefined)]);
  if (!url) throw new Error(`The demo did not start:\n${server.output}`);
  return Object.assign(server, { url });
}

export async function signIn({ url }, username) {
  const { headers } = await new TestClient(url).post('/api/auth/login', { username, password: 'pass' });
  return new TestClient(url, {
    Cookie: headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; '),
  });
}

/** The same session on another process. */
export const on = ({ url }, client) => new TestClient(url, client.headers);

export const STOCK = 100_000;

export async function stockUp(admin) {
  await admin.post('/api/customers', { id: 'C', companyName: 'Customer' });
  for (const id of [1, 2])
    await admin.post('/api/products', {
      id,
      productName: `Product ${id}`,
      unitPrice: 10,
      unitsInStock: STOCK,
    });
}

export const ORDER = {
  customerId: 'C',
  lines: [
    { productId: 1, quantity: 1 },
    { productId: 2, quantity: 2 },
  ],
};

/** Creates and confirms orders on eight connections. After 20 confirmations `strike` runs, and then the writing ends. */
export async function writeThrough(clients, strike) {
  const acknowledged = { created: [], confirmed: [], statuses: new Set() };
  let struck;
  let over = false;
  async function write(client) {
    for (let round = 0; round < 500 && !over; round++) {
      try {
        const created = await client.post('/api/orders', ORDER);
        acknowledged.statuses.add(created.status);
        if (created.status !== 201) continue;
        acknowledged.created.push(created.body.id);
        const confirmed = await client.post(`/api/orders/${created.body.id}/actions/confirm`);
        acknowledged.statuses.add(confirmed.status);
        if (confirmed.status === 200) acknowledged.confirmed.push(confirmed.body);
      } catch {
        // The process is gone, so nothing was acknowledged.
        return;
      }
      if (acknowledged.confirmed.length >= 20) struck ??= strike().finally(() => (over = true));
    }
  }
  await Promise.all(Array.from({ length: 8 }, (_, index) => write(clients[index % clients.length])));
  expect(struck).toBeDefined();
  await struck;
  return acknowledged;
}

/** Every acknowledged write is there with its history, no order is half saved, and numbers and stock agree. */
export async function expectNothingLost(admin, { created, confirmed }) {
  const orders = [];
  for (
    let page;
    (page = (await admin.get('/api/orders', { range: [orders.length, orders.length + 999] })).body).length;
  )
    orders.push(...page);
  expect(orders.map(({ id }) => id)).toEqual(expect.arrayContaining(created));
  for (const { id, number } of confirmed) {
    expect(orders.find((order) => order.id === id)).toMatchObject({ status: 'confirmed', number });
    expect((await admin.get(`/api/orders/${id}/history`)).body.map(({ action }) => action)).toEqual([
      'confirm',
      'create',
    ]);
  }
  const lines = (await admin.get('/api/orderLines/summary', { by: ['orderId'], sum: ['amount'] })).body;
  expect(lines.map(({ group, count, sum }) => [group.orderId, count, sum.amount])).toEqual(
    orders.map(({ id }) => [id, 2, '30.00']),
  );

  const numbers = orders
    .flatMap(({ number }) => (number ? [Number(number.slice(3))] : []))
    .sort((a, b) => a - b);
  expect(numbers).toEqual(numbers.map((_, index) => index + 1));
  expect((await admin.get('/api/products')).body.map(({ unitsInStock }) => STOCK - unitsInStock)).toEqual([
    numbers.length,
    numbers.length * 2,
  ]);
}
