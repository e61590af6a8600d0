import { eventually, menu, openFromMenu, signIn, useDemo } from './demo.fixture.js';

const demo = useDemo();
const tabs = (page) => page.getByRole('navigation', { name: 'Open workspaces' });
const address = (page) => new URL(page.url());
const tile = (page, name) => page.getByRole('region', { name, exact: true });
const expectPath = (page, path) => eventually(() => expect(address(page).pathname).toBe(path));

async function choose(page, typed, name) {
  await page.keyboard.press('Control+k');
  await page.keyboard.type(typed);
  await page.getByRole('option', { name, selected: true }).waitFor();
  await page.keyboard.press('Enter');
}

test('open workspaces keep their place, and back, forward and closing move between them', async () => {
  const page = await demo.signIn('admin', '/products?id=3');
  const name = page.getByRole('textbox', { name: 'Product', exact: true });
  await name.fill('Typed, not saved');
  await openFromMenu(page, 'Shippers');
  await openFromMenu(page, 'Suppliers');
  await page.goBack();
  await expectPath(page, '/shippers');
  await page.goForward();
  await tabs(page).getByRole('button', { name: 'Suppliers', current: 'page' }).first().waitFor();

  await openFromMenu(page, 'Products');
  await eventually(() => expect(address(page).search).toBe('?id=3'));
  expect(await name.inputValue()).toBe('Typed, not saved');
  await page.getByRole('button', { name: 'Close Products' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Discard' }).click();
  await expectPath(page, '/suppliers');
  expect(await page.title()).toBe('Suppliers · Kontor');
});

test('a reload brings the open workspaces back, each at its place', async () => {
  const page = await demo.signIn('admin', '/products?id=3');
  await openFromMenu(page, 'Shippers');
  await page.reload();
  await page.getByRole('grid', { name: 'Shippers' }).waitFor();
  await tabs(page).getByRole('button', { name: 'Products', exact: true }).click();
  await eventually(() => expect(address(page).search).toBe('?id=3'));
  await page.getByRole('textbox', { name: 'Product', exact: true }).waitFor();
});

test('a grant that is taken away leaves the menu and the open tab', async () => {
  const api = await demo.api();
  const grants = ['shippers', 'categories'].map((container) => ({ container, level: 'READ' }));
  await api.of('roles').create({ id: 'CLERK', name: 'Clerk', grants });
  await api.of('users').create({ username: 'clerk', password: 'seven herons wade', roles: ['CLERK'] });
  const page = await demo.open('/shippers');
  await signIn(page, 'clerk', 'seven herons wade');
  await page.getByRole('gridcell').first().waitFor();

  await api.of('roles').update('CLERK', { grants: grants.slice(1) });
  await page.getByRole('searchbox').fill('a');
  await page.getByText('There is nothing for you at this address').waitFor();
  expect(await menu(page).getByRole('link').allInnerTexts()).toEqual(['Overview', 'Categories']);
});

test('the palette opens a workspace and a record, and runs an action', async () => {
  const api = await demo.api();
  const [customer] = (await api.of('customers').list({ range: [7, 7] })).records;
  const [order] = (await api.of('orders').list({ filter: { status: 'confirmed' } })).records;
  const page = await demo.signIn('admin');

  await choose(page, 'suppl', 'Suppliers');
  await expectPath(page, '/suppliers');
  await choose(page, customer.companyName, customer.companyName);
  await eventually(() => expect(address(page).searchParams.get('id')).toBe(customer.id));

  await choose(page, order.number, order.number);
  await page.getByRole('button', { name: 'Ship', exact: true, disabled: false }).waitFor();
  await page.keyboard.press('Control+k');
  await page.getByRole('option', { name: 'Ship', exact: true }).click();
  await eventually(async () => expect((await api.of('orders').get(order.id)).status).toBe('shipped'));
});

test("the dashboard shows the server's figures, and a click opens the Workspace filtered", async () => {
  const filter = { status: ['confirmed', 'shipped'] };
  const rows = await (await demo.api()).of('orders').summary({ filter, by: ['customerId'], sum: ['total'] });
  const [best] = rows.toSorted((a, b) => b.sum.total - a.sum.total);
  const total = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2 }).format(best.sum.total);
  const page = await demo.signIn('admin');

  const bar = tile(page, 'Top customers').getByRole('link').first();
  expect(await bar.innerText()).toBe(`${best._labels.customerId}\n${total}`);
  await bar.click();
  await expectPath(page, '/orders');
  expect(JSON.parse(address(page).searchParams.get('filter'))).toEqual({ ...filter, ...best.group });
  await page.getByRole('grid', { name: 'Orders' }).getByText(total).last().waitFor();

  for (const name of ['Sales by month', 'Sales by category']) {
    await page.goBack();
    const point = tile(page, name).getByRole('link').last();
    const [figure] = (await point.ariaSnapshot()).match(/[\d,]+\.\d\d/);
    await point.click();
    await page.getByRole('grid').first().getByText(figure).last().waitFor();
  }
});

test('tiles that need hidden fields are absent', async () => {
  const page = await demo.signIn('client');
  await tile(page, 'Sales by category').getByRole('link').first().waitFor();
  expect(await tile(page, 'Top customers').getByRole('link').count()).toBe(1);
  expect(await page.getByRole('region', { name: /Low stock|To reorder/ }).count()).toBe(0);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test("a colleague's write shows without a reload, and so does one made while the connection was lost", async () => {
  const api = await demo.api();
  const page = await demo.open('/shippers');
  const listening = page.waitForResponse('**/api/desk/events');
  await page.getByLabel('Username').fill('warehouse');
  await page.getByLabel('Password').fill('pass');
  await page.keyboard.press('Enter');
  await listening;
  await api.of('shippers').create({ companyName: 'Live Freight' });
  await page.getByRole('gridcell', { name: 'Live Freight' }).waitFor();

  const banner = page.getByRole('alert').filter({ hasText: 'The connection is lost' });
  await demo.server.stop();
  await banner.waitFor();
  await page.context().setOffline(true);
  await demo.server.start();
  await api.of('shippers').create({ companyName: 'Missed Freight' });
  await page.context().setOffline(false);
  await page.getByRole('gridcell', { name: 'Missed Freight' }).waitFor();
  expect(await banner.count()).toBe(0);
});

test('on a phone the menu is a drawer, and nothing scrolls sideways', async () => {
  const page = await demo.signIn('sales', '/', { viewport: { width: 390, height: 844 }, hasTouch: true });
  await tile(page, 'Low stock').getByRole('table').waitFor();
  expect(await menu(page).count()).toBe(0);
  await page.getByRole('button', { name: 'Menu' }).click();
  await openFromMenu(page, 'Orders');
  await page.getByRole('grid', { name: 'Orders' }).waitFor();
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
});
