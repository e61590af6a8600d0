import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { eventually, openFromMenu, signIn, useDemo } from './demo.fixture.js';
import { startServer } from './server.fixture.js';
import { button, choose, says, tableOf } from './workspace.fixture.js';

const ROOT = resolve(__dirname, '../../..');
const PASSWORD = 'flour, water and salt';

function start() {
  execFileSync('npx', ['vite', 'build', '-c', 'apps/bakery/vite.config.ts', '-l', 'error'], {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return startServer({ KONTOR_ADMIN_PASSWORD: PASSWORD }, 'bakery');
}

const bakery = useDemo({ start });

beforeAll(async () => {
  const products = (await bakery.api('admin', PASSWORD)).of('products');
  await products.create({ name: 'Rye', weight: '1500 g', price: '4.20' });
  await products.create({ name: 'Roll', weight: '80 g', price: '0.60' });
});

test('an order is taken on stock react-admin pages, and the feature’s command counts it', async () => {
  const page = await bakery.open('/orders/create');
  await signIn(page, 'admin', PASSWORD);
  await page.locator('input[name=customer]').fill('Ann');
  await choose(page, page.getByRole('combobox', { name: 'Product' }), 'Rye');
  await page.locator('input[name=quantity]').fill('101');
  await button(page, 'Save').click();
  await says(page, 'The oven holds 100 loaves.');
  await page.locator('input[name=quantity]').fill('12');
  await button(page, 'Save').click();
  await page.getByRole('heading', { name: 'Order Ann' }).waitFor();
  await openFromMenu(page, 'Orders');
  await page.getByRole('row').filter({ hasText: 'Ann' }).getByRole('link', { name: 'Rye' }).waitFor();

  expect(bakery.server.command('activity').split('\n')).toEqual(
    expect.arrayContaining(['products: 2', 'orders: 1']),
  );
  expect(bakery.server.command('commands')).toContain('Lists the containers that are written most');
});

test('a French user sees French texts, and types a weight as they would write it', async () => {
  const page = await bakery.open('/products', { locale: 'fr-FR' });
  await button(page, 'Se connecter').waitFor();
  await signIn(page, 'admin', PASSWORD);
  const table = tableOf(page, 'Produits');
  await table.shows('weight', ['1.5 kg', '80 g']);
  await table.cell(1, 'weight').click();
  await page.getByRole('textbox', { name: 'Poids' }).fill('0,1 kg');
  await button(page, 'Enregistrer').click();
  await table.shows('weight', ['1.5 kg', '100 g']);
  await eventually(async () => expect(await table.total('weight')).toBe('1.6 kg'));
});
