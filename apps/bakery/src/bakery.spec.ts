import { defineContainer, money, text } from 'kontor/core';
import { runAsSystem } from 'kontor/server';
import { createScratchDatabase, startTestApp } from 'kontor/testing';
import { EntityManager } from 'typeorm';
import { application } from './app.js';
import { migrations } from './migrations/index.js';
import { orders } from './orders/orders.container.js';
import { OvenSlot } from './orders/oven-slot.entity.js';

const FRENCH = { 'Accept-Language': 'fr-CH' };
const PRODUCTS = 'Name,Weight,Price\nRye,1.5 kg,4.20\nRoll,80g,0.60\nBoule,"0,9 kg",3.10\n';

describe('the bakery', () => {
  let app;
  let admin;
  beforeEach(async () => {
    app = await startTestApp(application);
    admin = await app.signInAs('ADMIN');
    expect((await admin.request('POST', '/api/products/import', PRODUCTS)).body).toMatchObject({
      created: 3,
    });
  });
  afterEach(() => app.close());

  const order = (quantity, headers?) =>
    admin.request('POST', '/api/orders', { customer: 'Ann', productId: 1, quantity }, headers);
  const activity = async (query = '') => (await admin.get(`/api/activity${query}`)).body;

  test('its field type imports, filters, sorts and exports', async () => {
    const query = 'filter={"weight":{"gte":"900 g"}}&sort=["weight","ASC"]';
    expect((await admin.get(`/api/products?${query}`)).body).toMatchObject([
      { name: 'Boule', weight: '900 g' },
      { name: 'Rye', weight: '1500 g' },
    ]);
    const { body: file } = await admin.get(`/api/products/export?format=csv&${query}`);
    expect(file).toMatch(/Boule,900 g,3\.10\s+1,Rye,1\.5 kg,4\.20/);
    expect(
      await admin.request('POST', '/api/products/import', 'Name,Weight,Price\nBun,heavy,1\n'),
    ).toMatchObject({
      status: 422,
      body: { message: expect.stringContaining('Must be a weight') },
    });
  });

  test('its feature counts writes in a table of its own, and has a route', async () => {
    await order(1);
    expect(await activity('?limit=1')).toEqual([{ container: 'products', writes: 3 }]);
    expect(await activity()).toContainEqual({ container: 'orders', writes: 1 });
    expect((await admin.get('/api/activity?limit=0')).status).toBe(400);
    expect((await (await app.signInAs([])).get('/api/activity')).status).toBe(403);
    expect((await admin.get('/api/openapi.json')).body.paths).toHaveProperty(['/api/activity', 'get']);
  });

  test('its entity, and its feature’s count, roll back with a refused order', async () => {
    const { body: first } = await order(60);
    expect(await order(50)).toMatchObject({ status: 422, body: { message: 'The oven holds 100 loaves.' } });
    expect((await admin.patch(`/api/orders/${first.id}`, { quantity: 101 })).status).toBe(422);

    const slots = () => app.nest.get(EntityManager).find(OvenSlot);
    expect(await slots()).toEqual([{ orderId: first.id, loaves: 60 }]);
    expect(await activity()).toContainEqual({ container: 'orders', writes: 1 });
    await admin.delete(`/api/orders/${first.id}`);
    expect(await slots()).toEqual([]);
  });

  test('it answers in French where it has the words, and otherwise in English', async () => {
    expect((await order(101, FRENCH)).body.message).toBe('Le four contient 100 pains.');
    expect((await order(0, FRENCH)).body.errors).toEqual({ quantity: 'Doit valoir au moins 1' });
    expect((await order(null, FRENCH)).body.errors).toEqual((await order(null)).body.errors);
  });
});

test('weights that were kept as text migrate to the field type', async () => {
  const scratch = await createScratchDatabase();
  const products = defineContainer('products', {
    fields: {
      name: text({ required: true, unique: true }),
      weight: text(),
      price: money({ required: true }),
    },
  });
  const earlier = {
    ...application,
    containers: [products, orders],
    migrations: migrations.slice(0, 1),
  };
  async function withProducts(definition, work) {
    const app = await startTestApp({ ...definition, databaseUrl: scratch.url });
    return runAsSystem(() => work(app.repository(products))).finally(() => app.close());
  }
  try {
    await withProducts(earlier, (records) =>
      records.createMany([
        { name: 'Rye', weight: '1,5 kg', price: 4 },
        { name: 'Roll', weight: '80g', price: 1 },
      ]),
    );
    expect(
      await withProducts(application, (records) => records.find({ sort: ['weight', 'ASC'] })),
    ).toMatchObject([
      { name: 'Roll', weight: '80 g' },
      { name: 'Rye', weight: '1500 g' },
    ]);
  } finally {
    await scratch.drop();
  }
});
