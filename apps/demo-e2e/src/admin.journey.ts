import type { Page } from 'playwright-core';
import { accessibilityFaults, eventually, menu, openFromMenu, useDemo } from './demo.fixture.js';
import { button, choose, focused, recordPane, says, tableOf, tool } from './workspace.fixture.js';

const demo = useDemo();
const setLevel = (scope, name, level) =>
  scope.getByRole('radiogroup', { name, exact: true }).getByRole('radio', { name: level }).check();
const openUser = (page: Page, username) =>
  tableOf(page, 'Users').rows.locator('[data-key=username]').getByText(username, { exact: true }).click();

it('obeys a new role at the user’s next action, without signing in again', async () => {
  const api = await demo.api();
  await api.of('users').create({ username: 'rita', password: 'plum kettle orbit', roles: ['CLIENT'] });
  const client = await demo.signIn('client', '/products');
  expect(await menu(client).getByRole('link', { name: 'Suppliers' }).count()).toBe(0);

  const page = await demo.signIn('admin', '/roles');
  await tool(page, 'Add').click();
  const form = recordPane(page);
  await form.getByRole('textbox', { name: /^id$/i }).fill('BUYER');
  await form.getByRole('textbox', { name: 'Name' }).fill('Buyer');
  await setLevel(form, 'Suppliers', 'Edit');
  await button(page, 'Suppliers').click();
  await setLevel(form, 'Company', 'Read');
  await says(page, 'Cannot create records');
  await setLevel(form, 'Phone', 'Hide');
  await setLevel(form, 'All actions', 'Hide');
  await form.getByRole('button', { name: 'Add condition' }).click();
  const condition = page.getByRole('dialog', { name: 'Condition' });
  await choose(page, condition.getByRole('combobox', { name: 'Column' }), 'Country');
  await condition.getByRole('textbox', { name: 'Value' }).fill('Germany');
  await button(page, 'Apply').click();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'Save').click();
  await tableOf(page, 'Roles').row('BUYER').waitFor();
  expect((await api.of('roles').get('BUYER')).grants).toEqual([
    {
      container: 'suppliers',
      level: 'EDIT',
      rows: { country: { contains: 'Germany' } },
      fields: { companyName: 'READ', phone: 'HIDE' },
      actions: { create: 'HIDE', delete: 'HIDE', import: 'HIDE', export: 'HIDE', print: 'HIDE' },
    },
  ]);

  await openFromMenu(page, 'Users');
  for (const name of ['client', 'rita'])
    await tableOf(page, 'Users').row(name).getByRole('checkbox').first().click();
  await tool(page, 'Assign role').click();
  await choose(page, page.getByRole('dialog').getByRole('combobox', { name: 'Role' }), 'BUYER');
  await page.getByRole('dialog').getByRole('button', { name: 'Assign role' }).click();
  await says(page, '2 users changed');

  await openFromMenu(client, 'Suppliers');
  const suppliers = tableOf(client, 'Suppliers');
  await eventually(async () => expect([...new Set(await suppliers.column('country'))]).toEqual(['Germany']));
  expect(await suppliers.header('Phone').count()).toBe(0);
});

it('makes a user with a role, an attribute and a temporary role, and says why they see what they see', async () => {
  const page = await demo.signIn('admin', '/users');
  await tool(page, 'Add').click();
  const form = recordPane(page);
  await form.getByRole('textbox', { name: 'Username' }).fill('nils');
  await form.getByLabel('Password', { exact: true }).fill('plum kettle orbit');
  await choose(page, form.getByRole('combobox', { name: 'Roles' }), 'SALES');
  await says(page, 'Without employeeId');
  const api = await demo.api();
  await choose(
    page,
    form.getByRole('combobox', { name: 'employeeId' }),
    (await api.of('employees').get(4)).lastName,
  );
  await button(page, 'Add temporary role').click();
  await choose(page, form.getByRole('combobox', { name: 'Role', exact: true }), 'WAREHOUSE');
  await button(page, 'Save').click();
  await focused(form.getByRole('textbox', { name: 'Reason' }));
  await page.keyboard.type('Stock-take');
  await form.getByRole('textbox', { name: 'Expires' }).fill('1/31/2099 5:30 PM');
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'Save').click();
  await tableOf(page, 'Users').row('nils').waitFor();
  expect(await (await demo.api('nils', 'plum kettle orbit')).me()).toMatchObject({
    roles: ['SALES', 'WAREHOUSE'],
    attributes: { employeeId: 4 },
  });

  expect(await tableOf(page, 'Users').row('nils').innerText()).toMatch(/01\/31\/2099, 05:30\sPM/);

  await page.getByRole('tab', { name: 'Why?' }).click();
  await choose(page, form.getByRole('combobox', { name: 'Data' }), 'Orders');
  const verdict = (name) =>
    form.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });
  await verdict('Freight').getByText('SALES (Sold by is the user’s employeeId)').waitFor();
  await verdict('Ship').getByText('WAREHOUSE (until').waitFor();
  const [foreign] = (await api.of('orders').list({ filter: { employeeId: { ne: 4 }, status: 'shipped' } }))
    .records;
  await choose(page, form.getByRole('combobox', { name: 'Record' }), foreign.number);
  await says(page, 'but not on this record');
  await verdict('Freight').getByText('WAREHOUSE (until').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByRole('tab', { name: 'Sessions' }).click();
  await button(page, 'End').click();
  await says(page, 'Not signed in anywhere');

  await tool(page, 'Reset password').click();
  await page.getByLabel('New password').fill('password');
  await page.keyboard.press('Enter');
  await says(page, 'too common');
  await page.getByLabel('New password').fill('quince ladder comet');
  await page.keyboard.press('Enter');
  await says(page, 'The password of nils is reset');
  await demo.api('nils', 'quince ladder comet');
});

it('views the application as another user, read-only and logged', async () => {
  const page = await demo.signIn('admin', '/users');
  await openUser(page, 'warehouse');
  await tool(page, 'View as').click();
  await says(page, 'You are viewing as warehouse');
  expect(await menu(page).getByRole('link', { name: 'Users' }).count()).toBe(0);
  await openFromMenu(page, 'Products');
  await tableOf(page, 'Products').cell(0, 'unitsInStock').dblclick();
  expect(await recordPane(page).getByRole('textbox', { name: 'In stock' }).isEditable()).toBe(false);
  expect(await tableOf(page, 'Products').grid.getByRole('textbox').count()).toBe(0);
  const usable = page.getByRole('toolbar').locator('button:not([aria-disabled])');
  expect(await usable.evaluateAll((buttons) => buttons.map(({ dataset }) => dataset.item))).toEqual([
    'print',
    'printList',
    'filter',
    'export',
    'keys',
  ]);
  expect((await page.request.patch('/api/products/1', { data: { unitsInStock: 1 } })).status()).toBe(403);

  await button(page, 'Back to admin').click();
  await openFromMenu(page, 'Security log');
  await tableOf(page, 'Security log').row('View as started').getByText('warehouse').waitFor();
});

it('shows a role’s matrix on a phone', async () => {
  const page = await demo.signIn('admin', '/roles?id=SALES', { viewport: { width: 390, height: 844 } });
  await button(page, 'Orders').click();
  expect(
    await page.getByRole('radiogroup', { name: 'Freight' }).getByRole('radio', { name: 'Hide' }).isChecked(),
  ).toBe(true);
  expect(await page.getByRole('tabpanel').evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0);
});

it('adds a grant for the user’s own rows, in German and in the dark', async () => {
  const page = await demo.signIn('admin', '/roles?id=WAREHOUSE', { locale: 'de-DE', colorScheme: 'dark' });
  await button(page, 'Aufträge').click();
  await button(page, 'Weiteres Recht').click();
  const grant = page.getByRole('group', { name: 'Aufträge (2)' });
  await setLevel(grant, 'Aufträge (2)', 'Ändern');
  await grant.getByRole('button', { name: 'Bedingung' }).click();
  const condition = page.getByRole('dialog');
  await choose(page, condition.getByRole('combobox').first(), 'Verkauft von');
  await condition.getByRole('checkbox').check();
  await condition.locator('input[list]').fill('employeeId');
  await page.keyboard.press('Enter');
  await condition.waitFor({ state: 'detached' });
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'Speichern').click();
  const api = await demo.api();
  await eventually(async () =>
    expect((await api.of('roles').get('WAREHOUSE')).grants).toContainEqual({
      container: 'orders',
      level: 'EDIT',
      rows: { employeeId: { user: 'employeeId' } },
    }),
  );
});

it('names in a role’s history only the grant that changed', async () => {
  const roles = (await demo.api()).of('roles');
  const kept = { container: 'products', level: 'READ' };
  const { version } = await roles.create({ id: 'AUDIT', name: 'Audit', grants: [kept] });
  await roles.update('AUDIT', {
    version,
    grants: [kept, { container: 'orders', level: 'READ', fields: { freight: 'HIDE' } }],
  });
  const page = await demo.signIn('admin', '/roles?id=AUDIT&tab=history');
  await says(page, 'Created by admin');
  expect(await recordPane(page).locator('li p').allTextContents()).toEqual([
    'Grants: added container: orders, level: READ, fields: (freight: HIDE).',
    'Name set to Audit.',
    'Requires two-step sign-in set to No.',
    'Grants: added container: products, level: READ.',
  ]);
});
