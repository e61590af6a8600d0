import { menu, openFromMenu, useDemo } from './demo.fixture.js';
import { holds, input, pane } from './form.fixture.js';
import { addressOf, choose, says, tableOf, tool } from './workspace.fixture.js';

const demo = useDemo();
const READERS = ['Overview', 'Orders', 'Customers', 'Products', 'Categories'];
const STOCK = ['Suppliers', 'Goods in'];
const STAFF = [...READERS, ...STOCK, 'Employees', 'Shippers'];

let api;
/** Orders of the client's customer. `sales` is employee 4, and `lead` is employee 5. */
const orders = {};
beforeAll(async () => {
  api = await demo.api();
  const { id: productId } = await api
    .of('products')
    .create({ productName: 'Salt', unitPrice: '1.00', unitsInStock: 9 });
  const create = (employeeId) =>
    api
      .of('orders')
      .create({ customerId: 'ALFKI', employeeId, freight: '47.11', lines: [{ productId, quantity: 1 }] });
  orders.draftOf4 = await create(4);
  orders.draftOf5 = await create(5);
  orders.confirmedOf6 = await api.of('orders').run((await create(6)).id, 'confirm');
});

it.each([
  {
    user: 'admin',
    entries: [...STAFF, 'Users', 'Roles', 'Security log'],
    draftOf4: ['freight', 'edit', 'confirm'],
    draftOf5: ['freight', 'edit', 'confirm'],
    confirmedOf6: ['freight', 'edit', 'ship', 'cancel'],
  },
  {
    user: 'client',
    entries: READERS,
    draftOf4: ['freight'],
    draftOf5: ['freight'],
    confirmedOf6: ['freight'],
  },
  {
    user: 'sales',
    entries: [...READERS, 'Employees', 'Shippers'],
    draftOf4: ['freight', 'edit', 'confirm'],
    draftOf5: [],
    confirmedOf6: [],
  },
  {
    user: 'warehouse',
    entries: [...READERS, ...STOCK, 'Shippers'],
    draftOf4: ['freight'],
    draftOf5: ['freight'],
    confirmedOf6: ['freight', 'ship'],
  },
  {
    user: 'lead',
    entries: STAFF,
    draftOf4: ['freight'],
    draftOf5: ['freight', 'edit', 'confirm'],
    confirmedOf6: ['freight', 'ship'],
  },
])('gives $user their menu, cells and actions', async ({ user, entries, ...expected }) => {
  const page = await demo.signIn(user, '/orders');
  const table = tableOf(page, 'Orders');
  await table.rows.first().waitFor();
  expect(await menu(page).getByRole('link').allInnerTexts()).toEqual(entries);
  // Without the employees' names, it would be a column of ids.
  expect(await table.header('Sold by').count()).toBe(Number(entries.includes('Employees')));

  const found = {};
  for (const [name, { id, number }] of Object.entries(orders)) {
    await table.rows.locator('[data-key=id]').getByText(String(id), { exact: true }).click();
    await pane(page)
      .getByText(number ?? `Order ${id}`)
      .first()
      .waitFor();
    const editable = await input(page, 'Ship city').isEditable();
    const actions = page.locator('[data-section=actions]:not([aria-disabled])');
    found[name] = [
      ...((await input(page, 'Freight').count()) ? ['freight'] : []),
      ...(editable ? ['edit'] : []),
      ...(await actions.evaluateAll((buttons) => buttons.map(({ dataset }) => dataset.item))),
    ];
  }
  expect(found).toEqual(expected);

  await openFromMenu(page, 'Products');
  await tableOf(page, 'Products').rows.first().waitFor();
  expect(await tableOf(page, 'Products').header('In stock').count()).toBe(Number(user !== 'client'));
});

it('takes back a delete with Ctrl+Z, and not the edit before it', async () => {
  const { id } = await api.of('orders').create({ customerId: 'ALFKI', employeeId: 4 });
  const page = await demo.signIn('sales', '/orders');
  const row = tableOf(page, 'Orders').rows.filter({ has: page.getByText(String(id), { exact: true }) });
  await row.locator('[data-key=freight]').click();
  await page.keyboard.type('12');
  await Promise.all([
    page.waitForResponse((answer) => answer.request().method() === 'PATCH'),
    page.keyboard.press('Tab'),
  ]);
  await row.locator('[data-key=id]').click();
  await pane(page).getByText(`Order ${id}`).waitFor();
  await tool(page, 'Delete').click();
  await says(page, 'Delete 1 row');
  await page.keyboard.press('Enter');
  await row.waitFor({ state: 'detached' });
  await says(page, 'Undo');
  await page.keyboard.press('Control+z');
  await row.waitFor();
  expect((await api.of('orders').get(id)).freight).toBe('12.00');
});

it('addresses an order to the customer who is picked, but keeps an address that was typed', async () => {
  await api.of('customers').create({ id: 'NORD', companyName: 'Nordkai', city: 'Kiel', region: 'SH' });
  await api.of('customers').create({ id: 'SUED', companyName: 'Suedkai', city: 'Ulm' });
  const page = await demo.signIn('sales', '/orders?new=1');
  await choose(page, input(page, 'Customer'), 'Nordkai');
  await holds(input(page, 'Ship region'), 'SH');
  await choose(page, input(page, 'Customer'), 'Suedkai');
  await holds(input(page, 'Ship city'), 'Ulm');
  await input(page, 'Ship name').fill('Depot');
  await choose(page, input(page, 'Customer'), 'Nordkai');
  await page.keyboard.press('Control+s');
  await page.waitForURL(/id=/);
  expect(await api.of('orders').get(addressOf(page).id)).toMatchObject({
    customerId: 'NORD',
    shipName: 'Depot',
    shipCity: 'Ulm',
    shipRegion: null,
  });
});

it('has room for every state in Russian', async () => {
  const page = await demo.signIn('warehouse', '/orders', { locale: 'ru-RU' });
  const cell = tableOf(page, 'Заказы')
    .rows.locator('[data-key=status] .value', { hasText: 'Подтверждён' })
    .first();
  expect(await cell.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
});
