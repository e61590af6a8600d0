import { readFileSync } from 'node:fs';
import { eventually, signIn, useDemo } from './demo.fixture.js';
import { arrange, holds, input, pane } from './form.fixture.js';
import { useOwnFrontEnd } from './own-front-end.fixture.js';
import { addressOf, button, choose, says, tableOf, tool } from './workspace.fixture.js';

const demo = useDemo({ orders: 300 });
const open = useOwnFrontEnd(demo, 'stock-workspaces');
const rowsOf = (page) => page.locator('[data-pane=table] tbody tr');
const shows = (page, records) =>
  eventually(async () =>
    expect(await rowsOf(page).locator('.column-productName').allInnerTexts()).toEqual(
      records.map(({ productName }) => productName),
    ),
  );
const background = (row) => row.evaluate((element) => getComputedStyle(element).backgroundColor);

async function visit(path, user = 'admin') {
  const page = await open(path);
  await signIn(page, user);
  return page;
}

test('a stock table as the main view pages, sorts and filters with the Workspace', async () => {
  const api = await demo.api();
  const list = async (query) =>
    (await api.of('products').list({ sort: ['productName', 'ASC'], range: [0, 24], ...query })).records;
  const page = await visit('/products');
  await shows(page, await list({}));
  await page.getByRole('button', { name: 'Go to page 2' }).click();
  await shows(page, await list({ range: [25, 49] }));
  await page.reload();
  await shows(page, await list({ range: [25, 49] }));

  await page.getByRole('columnheader').getByText('Unit price').click();
  const sort = ['unitPrice', 'ASC'];
  await shows(page, await list({ sort }));
  expect(addressOf(page)).toEqual({ sort: JSON.stringify([sort]) });

  const { categoryName } = await api.of('categories').get(2);
  const category = page.getByRole('toolbar').getByRole('combobox');
  await choose(page, category, categoryName);
  await shows(page, await list({ sort, filter: { categoryId: 2 } }));
  await page.locator('[data-pane=filter]').getByText(categoryName).waitFor();
  await page.goBack();
  await shows(page, await list({ sort }));
  await holds(category, '');

  await page.getByRole('searchbox').fill('tea');
  await shows(page, await list({ sort, filter: { q: 'tea' } }));
});

test('a click on a stock row opens its tabs, and a save on either side shows on the other', async () => {
  const page = await visit('/products?page=2');
  const [first, second] = [rowsOf(page).nth(1), rowsOf(page).nth(2)];
  const name = await first.locator('.column-productName').innerText();
  await first.locator('.column-productName').click();
  await holds(input(pane(page), 'Product'), name);
  expect(addressOf(page).page).toBe('2');
  await page.mouse.move(0, 0);
  expect(await background(first)).not.toBe(await background(second));

  await input(pane(page), 'Product').fill(`${name} fine`);
  await second.locator('.column-productName').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await first.getByText(`${name} fine`).waitFor();
  await holds(input(pane(page), 'Product'), await second.locator('.column-productName').innerText());

  await tool(page, 'Restock').click();
  await says(page, 'Restocked');
  await second.getByText('999').waitFor();
  await holds(input(pane(page), 'In stock'), '999');
});

test("stock bulk buttons and Kontor's work on one selection, and a stock delete can be undone", async () => {
  const products = (await demo.api()).of('products');
  for (const productName of ['Zz one', 'Zz two', 'Zz three']) await products.create({ productName });
  const count = async (filter) => (await products.list({ filter: { q: 'zz ', ...filter } })).total;
  const page = await visit(`/products?filter={"q":"zz "}`);
  const bulk = page.locator('[data-test=bulk-actions-toolbar]');
  const tick = async () => {
    for (const index of [0, 1]) await rowsOf(page).nth(index).getByRole('checkbox').click();
  };
  await eventually(async () => expect(await rowsOf(page).count()).toBe(3));
  const place = await rowsOf(page).first().boundingBox();
  await tick();
  expect(await rowsOf(page).first().boundingBox()).toEqual(place);
  await bulk.getByRole('button', { name: 'Discontinue' }).click();
  await says(page, '2 elements updated');
  expect(await count({ discontinued: true })).toBe(2);

  await tick();
  await bulk.getByRole('button', { name: 'Delete' }).click();
  await says(page, '2 elements deleted');
  await eventually(async () => expect(await rowsOf(page).count()).toBe(1));
  await button(page, 'Undo').click();
  await eventually(async () => expect(await rowsOf(page).count()).toBe(3));

  await tool(page, 'Delete').click();
  await rowsOf(page).nth(2).locator('.column-productName').click();
  await says(page, '1 item selected');
  await page.getByRole('button', { name: /^Delete 1/ }).click();
  await eventually(async () => expect(await count({})).toBe(2));
  await tick();
  await says(page, '2 items selected');
});

test('a stock delete that is refused says why, and claims nothing', async () => {
  const { tea } = await arrange(await demo.api());
  const page = await visit(`/products?filter={"id":${tea.id}}`);
  await rowsOf(page).getByRole('checkbox').click();
  await page.locator('[data-test=bulk-actions-toolbar]').getByRole('button', { name: 'Delete' }).click();
  await page
    .getByRole('alert')
    .filter({ hasText: /order line/i })
    .waitFor();
  await shows(page, [tea]);
  expect(await page.getByText('Element deleted').count()).toBe(0);
});

test("stock components in the toolbar and in cells follow Kontor's table", async () => {
  const api = await demo.api();
  const page = await visit('/orders');
  const table = tableOf(page, 'Orders');
  const states = (expected) =>
    eventually(async () =>
      expect(JSON.parse(await page.locator('output').getAttribute('data-state'))).toMatchObject(expected),
    );
  const sort = ['total', 'ASC'];
  const { records, total } = await api.of('orders').list({ sort });
  await table.header('Total').click();
  await states({ first: records[0].id, total, sort: { field: 'total', order: 'ASC' } });
  await table.rows.first().getByRole('checkbox').click();
  await states({ selected: 1 });
  await page.getByRole('button', { name: /^Select all/ }).click();
  await states({ selected: total });
  await page.getByRole('button', { name: 'Go to page 3' }).click();
  await states({ first: records[50].id });
  await table.cell(50, 'customerId').getByText(records[50]._labels.customerId).waitFor();

  const filter = { 'customerId.country': (await api.of('customers').get(records[0].customerId)).country };
  const found = await api.of('orders').list({ filter, sort });
  await page.getByLabel('Country').fill(filter['customerId.country']);
  await states({ total: found.total, selected: 0 });
  expect(JSON.parse(addressOf(page).filter)).toEqual(filter);
  await page.reload();
  await holds(page.getByRole('toolbar').getByLabel('Country'), filter['customerId.country']);

  await table.cell(0, 'customerId').getByRole('link').click();
  await eventually(() => expect(page.url()).toContain(`/customers?id=${records[0].customerId}`));
  await page.goBack();
  await table.cell(0, 'customerId').waitFor();
});

test('a stock input in a cell takes the keys', async () => {
  const api = await demo.api();
  const { order } = await arrange(api);
  const { lastName } = await api.of('employees').get(3);
  const page = await visit(`/orders?filter={"customerId":"${order.customerId}"}`);
  await tableOf(page, 'Orders').cell(0, 'employeeId').getByRole('combobox').dblclick();
  await page.keyboard.type(lastName);
  await eventually(async () => expect(await page.getByRole('option').count()).toBe(1));
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await eventually(async () => expect((await api.of('orders').get(order.id)).employeeId).toBe(3));
  await eventually(async () => expect(await input(pane(page), 'Sold by').inputValue()).toContain(lastName));
});

test('a hidden column is absent from a stock table', async () => {
  const page = await visit('/products', 'client');
  const header = (name) => page.getByRole('columnheader').filter({ hasText: name });
  await header('Unit price').waitFor();
  expect(await header('In stock').count()).toBe(0);
});

test('a SimpleList drives a tab with a ReferenceManyField, whose links lead to the other Workspace', async () => {
  const { customer, order, tag } = await arrange(await demo.api());
  const page = await visit(`/customers?filter={"q":"${tag}"}`);
  await page.getByRole('link', { name: customer.companyName }).click();
  await pane(page).getByRole('link', { name: 'New order' }).click();
  await holds(input(page.getByRole('dialog'), 'Customer'), customer.companyName);
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await eventually(async () => expect(await pane(page).locator('tbody tr').count()).toBe(2));
  expect(Object.keys(addressOf(page))).toEqual(['filter', 'id']);
  await pane(page)
    .getByRole('cell', { name: String(order.id), exact: true })
    .click();
  await eventually(() => expect(page.url()).toContain(`/orders?id=${order.id}`));
  await page.goBack();
});

test('the stock Edit, Clone, Create and Export buttons work in a Workspace', async () => {
  const categories = (await demo.api()).of('categories');
  const { categoryName } = await categories.get(1);
  const page = await visit('/categories');
  await rowsOf(page).first().waitFor();
  await Promise.all([page.waitForRequest('**/api/categories?*'), tool(page, 'Reload').click()]);
  const download = page.waitForEvent('download');
  await tool(page, 'CSV').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(categoryName);

  await rowsOf(page).first().getByRole('link', { name: 'Clone' }).click();
  const name = page.getByRole('dialog').getByRole('textbox').first();
  await holds(name, categoryName);
  await name.fill('Cloned');
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await rowsOf(page).getByText('Cloned').waitFor();

  await page.getByRole('toolbar').getByRole('link', { name: 'Create' }).click();
  await eventually(() => expect(addressOf(page)).toEqual({ new: '1' }));
  await page.goto('/categories/create');
  await eventually(() => expect(addressOf(page)).toEqual({ new: '1' }));
  await rowsOf(page).first().getByRole('link', { name: 'Edit' }).click();
  await holds(pane(page).getByRole('textbox').first(), categoryName);
});

test('a Workspace that does not read the list context fetches its rows once', async () => {
  const { records } = await (await demo.api()).of('suppliers').list();
  const page = await visit('/categories');
  const asked = [];
  page.on('request', (request) => asked.push(new URL(request.url()).pathname));
  await page.getByRole('link', { name: 'Suppliers' }).click();
  await tableOf(page, 'Suppliers').cell(1, 'city').getByText(records[1].city).waitFor();
  await tableOf(page, 'Suppliers').cell(1, 'city').click();
  await holds(input(pane(page), 'City'), records[1].city);
  expect(asked.filter((path) => path === '/api/suppliers')).toHaveLength(1);
});
