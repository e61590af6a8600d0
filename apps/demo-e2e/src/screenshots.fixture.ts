// `npm run screenshots` runs this file, which takes the pictures in docs/images.
import { join } from 'node:path';
import { eventually, openFromMenu, signIn, useDemo } from './demo.fixture.js';
import { useOwnFrontEnd } from './own-front-end.fixture.js';

const demo = useDemo({ orders: 2000 });
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

async function shoot(page, name) {
  await page.mouse.move(0, 0);
  await eventually(async () => expect(await page.getByRole('progressbar').count()).toBe(0));
  // Totals and tiles arrive after the rows.
  await page.waitForTimeout(1500);
  await page.screenshot({
    path: join(__dirname, '../../../docs/images', `${name}.png`),
    animations: 'disabled',
  });
}

/** The address of a recent order with several lines. */
async function orderIn(status, more = {}) {
  const orders = (await demo.api()).of('orders');
  const { records } = await orders.list({ filter: { status }, sort: ['orderDate', 'DESC'], range: [0, 5] });
  const whole = await Promise.all(records.map(({ id }) => orders.get(id)));
  const [{ id }] = whole.toSorted((a, b) => b.lines.length - a.lines.length);
  return `/orders?${new URLSearchParams({ id, tab: 'lines', ...more })}`;
}

test('sign-in', async () => {
  const page = await demo.open('/', { viewport: { width: 900, height: 560 } });
  await page.getByLabel('Username').fill('admin');
  await shoot(page, 'sign-in');
});

test('dashboard and palette', async () => {
  const page = await demo.signIn('admin');
  await page.getByRole('region', { name: 'Low stock' }).getByRole('table').waitFor();
  await shoot(page, 'dashboard');
  await page.keyboard.press('Control+k');
  await page.keyboard.type('ber');
  await page.getByRole('option').first().waitFor();
  await shoot(page, 'palette');
});

test('workspace', async () => {
  const filter = JSON.stringify({ status: ['draft', 'confirmed'] });
  const page = await demo.signIn('admin', await orderIn('draft', { filter }));
  for (const name of ['Customers', 'Products', 'Orders']) await openFromMenu(page, name);
  await page.getByRole('tabpanel').getByRole('grid').waitFor();
  await shoot(page, 'workspace');
  await page.keyboard.press('Alt+a');
  await page.getByRole('grid', { name: /Products/ }).waitFor();
  await shoot(page, 'catalogue');
});

test('dark and German', async () => {
  const address = await orderIn('confirmed', { tab: 'details' });
  const page = await demo.signIn('lead', address, { colorScheme: 'dark', locale: 'de-DE' });
  await page.getByRole('tabpanel').getByRole('textbox').first().waitFor();
  await shoot(page, 'dark');
});

test('phone', async () => {
  const page = await demo.signIn('sales', await orderIn('confirmed'), PHONE);
  await page.getByRole('tabpanel').getByRole('grid').waitFor();
  await shoot(page, 'phone');
});

describe('react-admin', () => {
  const open = useOwnFrontEnd(demo, 'stock-workspaces');

  test('as the main view', async () => {
    const page = await open('/products?perPage=10');
    await signIn(page, 'admin');
    await page.locator('td.column-productName').nth(3).click();
    await page.getByRole('tabpanel').getByRole('textbox').first().waitFor();
    await shoot(page, 'react-admin');
  });
});
