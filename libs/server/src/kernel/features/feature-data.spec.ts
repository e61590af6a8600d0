import { defineContainer, defineRole, grant, integer, reference, text } from 'kontor/core';
import { defineFeature, runAsSystem } from 'kontor/server';
import { createScratchDatabase, startTestApp, type TestApp } from 'kontor/testing';
import { initialMigration } from '../migrations/planning/plan-migration.js';
import { repositoryToken } from '../records/session-repository.js';

const products = defineContainer('products', { fields: { name: text() } });
const reviews = defineContainer('reviews', { fields: { productId: reference(products), stars: integer() } });
const feedback = defineFeature({ name: 'feedback', containers: [reviews] });
const critic = defineRole('CRITIC', {
  name: 'Critic',
  grants: [grant(products, 'EDIT'), grant(reviews, 'EDIT', { rows: { stars: { gt: 2 } } })],
});

async function during(application, work: (app: TestApp) => Promise<unknown>) {
  const app = await startTestApp({ containers: [products], ...application });
  await work(app).finally(() => app.close());
}

test('a feature’s containers have routes and access, and their records and grants outlast its absence', async () => {
  const { url: databaseUrl, drop } = await createScratchDatabase();
  const signIn = (app: TestApp) => app.signIn('critic-1', 'only for tests');
  try {
    await during({ databaseUrl, features: [feedback], roles: [critic] }, async (app) => {
      const user = await app.signInAs('CRITIC');
      await user.post('/api/products', { name: 'Tea' });
      expect((await user.post('/api/reviews', { productId: 1, stars: 5 })).status).toBe(201);
      expect((await user.post('/api/reviews', { productId: 1, stars: 1 })).status).toBe(403);
    });
    await during({ databaseUrl }, async (app) => {
      const user = await signIn(app);
      expect((await user.get('/api/reviews')).status).toBe(404);
      expect((await user.get('/api/products/1')).status).toBe(200);
      expect((await user.delete('/api/products/1')).status).toBe(409);
      const admin = await app.signInAs('ADMIN');
      const { body: role } = await admin.get('/api/roles/CRITIC');
      expect((await admin.put('/api/roles/CRITIC', { ...role, name: 'Critics' })).status).toBe(200);
    });
    await during({ databaseUrl, features: [feedback] }, async (app) => {
      expect((await (await signIn(app)).get('/api/reviews')).body).toMatchObject([
        { productId: 1, stars: 5 },
      ]);
    });
  } finally {
    await drop();
  }
});

test('records that a feature’s migration makes do not keep the seed from running', async () => {
  const first = initialMigration([products], { features: [feedback], feature: 'feedback' });
  const steps = [...first.steps, { run: ({ insert }) => insert('reviews', [{ stars: 3 }]) }];
  const features = [{ ...feedback, migrations: [{ ...first, steps }] }];
  const seed = (nest) => nest.get(repositoryToken(products)).create({ name: 'Seeded' });
  await during({ features, seed }, async (app) => {
    expect(await runAsSystem(() => app.repository(products).get(1))).toMatchObject({ name: 'Seeded' });
  });
});
