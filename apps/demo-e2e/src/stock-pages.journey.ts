import { eventually, menu, openFromMenu, signIn, useDemo } from './demo.fixture.js';
import { arrange, holds } from './form.fixture.js';
import { useOwnFrontEnd } from './own-front-end.fixture.js';
import { addressOf, button, choose, says } from './workspace.fixture.js';

const demo = useDemo({ orders: 20 });
const open = useOwnFrontEnd(demo, 'stock-pages');
const isAt = (page, path) => eventually(() => expect(new URL(page.url()).pathname).toBe(path));
const field = (page, name) => page.locator(`input[name="${name}"]`).filter({ visible: true });
const tabs = (page) => page.getByRole('navigation', { name: 'Open workspaces' });
const answer = (page, name) => page.getByRole('dialog').getByRole('button', { name, exact: true }).click();

async function visit(path, user = 'admin') {
  const page = await open(path);
  await signIn(page, user);
  return page;
}

async function edit(product, user?) {
  const page = await visit(`/products/${product.id}`, user);
  await holds(field(page, 'productName'), product.productName);
  return page;
}

test('the pages share one tab, and keep their place through other tabs, a reload and Back', async () => {
  const product = await (await demo.api()).of('products').get(12);
  const page = await visit('/');
  await page.getByRole('columnheader').getByText('Unit price').waitFor();
  await page.getByRole('button', { name: 'Go to page 2' }).click();
  const row = page.getByRole('row').filter({ hasText: product.productName });
  await row.getByRole('link', { name: product._labels.categoryId }).click();
  await isAt(page, '/categories');
  expect(addressOf(page)).toEqual({ id: String(product.categoryId) });
  await tabs(page).getByRole('button', { name: 'Products', exact: true }).click();
  await eventually(() => expect(addressOf(page).page).toBe('2'));

  await row.getByRole('link', { name: 'Edit' }).click();
  await isAt(page, '/products/12');
  await page.getByRole('heading', { name: `Product ${product.productName}` }).waitFor();
  expect(await menu(page).locator('[aria-current]').innerText()).toBe('Products');
  await page.reload();
  await holds(field(page, 'productName'), product.productName);
  await openFromMenu(page, 'Categories');
  await page.reload();
  await tabs(page).getByRole('button', { name: 'Products', exact: true }).click();
  await holds(field(page, 'productName'), product.productName);
  for (const path of ['/categories', '/products/12', '/products']) {
    await page.goBack();
    await isAt(page, path);
  }

  await row.getByRole('link', { name: product._labels.supplierId }).click();
  await isAt(page, `/suppliers/${product.supplierId}/show`);
  await page.getByRole('heading', { name: product._labels.supplierId }).waitFor();
  await openFromMenu(page, 'Suppliers');
  await isAt(page, '/suppliers');
  await openFromMenu(page, 'Products');
  await row.waitFor();
});

test("a record is created, edited and deleted, and the server's errors show at their inputs", async () => {
  const products = (await demo.api()).of('products');
  const page = await visit('/products');
  await page.getByRole('link', { name: 'Create' }).click();
  await field(page, 'unitPrice').fill('-1');
  await button(page, 'Save').click();
  for (const name of ['productName', 'unitPrice'])
    await page.locator(`.ra-input-${name} p.Mui-error`).waitFor();
  await field(page, 'productName').fill('Quince jelly');
  await field(page, 'unitPrice').fill('1234567890123.45');
  await button(page, 'Save').click();
  await says(page, 'Element created');
  const [{ id, unitPrice }] = (await products.list({ filter: { q: 'quince jelly' } })).records;
  expect(unitPrice).toBe('1234567890123.45');
  await isAt(page, `/products/${id}`);

  await page.getByRole('heading', { name: 'Product Quince jelly' }).waitFor();
  await field(page, 'unitsInStock').fill('-5');
  await button(page, 'Save').click();
  await page.locator('.ra-input-unitsInStock p.Mui-error').waitFor();
  await says(page, 'In stock – Must be at least 0');
  await field(page, 'unitsInStock').fill('5');
  await button(page, 'Save').click();
  await isAt(page, '/products');
  await page.getByRole('table').waitFor();
  expect(await products.get(id)).toMatchObject({ unitsInStock: 5, unitPrice });

  await page.goto(`/products/${id}`);
  await button(page, 'Delete').click();
  await answer(page, 'Confirm');
  await says(page, 'Element deleted');
  await page.getByRole('table').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test("a colleague's change shows in an untouched form, and is merged with what is typed", async () => {
  const api = await demo.api();
  const products = api.of('products');
  const { tea } = await arrange(api);
  const page = await edit(tea);
  await products.update(tea.id, { quantityPerUnit: '1 box' });
  await holds(field(page, 'quantityPerUnit'), '1 box');

  await field(page, 'quantityPerUnit').fill('mine');
  await field(page, 'unitsInStock').fill('7');
  const reloaded = page.waitForResponse(`**/api/products/${tea.id}`);
  await products.update(tea.id, { quantityPerUnit: 'theirs', unitsInStock: 8, unitPrice: '19.00' });
  await reloaded;
  await button(page, 'Save').click();
  await page.getByRole('dialog').getByRole('radio', { name: 'theirs' }).waitFor();
  await page.keyboard.press('Escape');
  await holds(field(page, 'quantityPerUnit'), 'mine');
  await button(page, 'Save').click();
  await page.getByRole('dialog').getByRole('radio', { name: '8' }).check();
  await answer(page, 'Save');
  await isAt(page, '/products');
  expect(await products.get(tea.id)).toMatchObject({
    quantityPerUnit: 'mine',
    unitsInStock: 8,
    unitPrice: '19.00',
  });
});

test("a colleague's delete does not interrupt the typing, and the save reports it", async () => {
  const products = (await demo.api()).of('products');
  const product = await products.create({ productName: 'Short-lived' });
  const page = await edit(product);
  await field(page, 'quantityPerUnit').fill('typed');
  const reloaded = page.waitForResponse(`**/api/products/${product.id}`);
  await products.delete(product.id);
  await reloaded;
  await button(page, 'Save').click();
  await says(page, 'There is no such record');
  expect(await page.getByRole('dialog').count()).toBe(0);
  await holds(field(page, 'quantityPerUnit'), 'typed');
});

test('a conflict over a reference names both records', async () => {
  const api = await demo.api();
  const { tea } = await arrange(api);
  const { records } = await api.of('categories').list({ range: [0, 1] });
  const page = await edit(tea);
  await choose(page, field(page, 'categoryId'), records[0].categoryName);
  await api.of('products').update(tea.id, { categoryId: records[1].id });
  await button(page, 'Save').click();
  for (const { categoryName } of records) await page.getByRole('radio', { name: categoryName }).waitFor();
});

test('unsaved input stays behind another tab, and is not left without a question', async () => {
  const page = await visit('/products');
  await page.getByRole('link', { name: 'Edit' }).first().click();
  await field(page, 'quantityPerUnit').fill('typed');
  await openFromMenu(page, 'Categories');
  await isAt(page, '/categories');
  await page.goBack();
  await holds(field(page, 'quantityPerUnit'), 'typed');
  for (const leave of [
    () => page.goBack(),
    () => openFromMenu(page, 'Products'),
    () =>
      tabs(page)
        .getByRole('button', { name: /^Close.*Products/ })
        .click(),
  ]) {
    await leave();
    await answer(page, 'No');
    await isAt(page, '/products/1');
    await holds(field(page, 'quantityPerUnit'), 'typed');
  }
  await page.getByRole('main').getByRole('link', { name: 'Products' }).click();
  await answer(page, 'Yes');
  await page.getByRole('table').waitFor();
});

test('hidden fields are absent and read-only ones cannot be typed into', async () => {
  const api = await demo.api();
  const { tea } = await arrange(api);
  const editable = (page) =>
    page
      .locator('form input:not([readonly]):not([disabled])')
      .evaluateAll((inputs) => inputs.map(({ name }) => name));

  // An unset switch shows as off, which must not be sent for someone who may not change it.
  await api.of('products').update(tea.id, { discontinued: null });
  const warehouse = await edit(tea, 'warehouse');
  expect(await editable(warehouse)).toEqual(['unitsInStock']);
  await field(warehouse, 'unitsInStock').fill('3');
  await button(warehouse, 'Save').click();
  await isAt(warehouse, '/products');
  expect((await api.of('products').get(tea.id)).unitsInStock).toBe(3);
  await warehouse.goto('/products/create');
  await says(warehouse, 'Access denied');

  const client = await visit('/products', 'client');
  await eventually(async () =>
    expect((await client.getByRole('columnheader').allInnerTexts()).filter(Boolean)).toEqual([
      'Product',
      'Category',
      'Unit price',
    ]),
  );
  expect(await client.getByRole('link', { name: /^(Create|Edit)$/ }).count()).toBe(0);
  await client.goto('/suppliers/1/show');
  await says(client, /nothing|not found|no such/i);
  await client.goto(`/products/${tea.id}`);
  await holds(field(client, 'productName'), tea.productName);
  expect(await editable(client)).toEqual([]);
  expect(await field(client, 'unitsInStock').count()).toBe(0);
  expect(await button(client, 'Save').count()).toBe(0);
});

test('a tabbed form edits the lines of an order, until its state freezes them', async () => {
  const api = await demo.api();
  const { order, jam } = await arrange(api);
  const page = await visit(`/orders/${order.id}`);
  await holds(field(page, 'freight'), '47.11');
  await field(page, 'freight').fill('0.10');
  await page.getByRole('tab', { name: 'Lines' }).click();
  await isAt(page, `/orders/${order.id}/lines`);
  await button(page, 'Add').click();
  await choose(page, field(page, 'lines.1.productId'), jam.productName);
  await field(page, 'lines.1.quantity').fill('0');
  await button(page, 'Save').click();
  await field(page, 'lines.1.quantity').and(page.locator('[aria-invalid=true]')).waitFor();
  await field(page, 'lines.1.quantity').fill('2');
  await button(page, 'Save').click();
  await isAt(page, '/orders');
  expect(await api.of('orders').get(order.id)).toMatchObject({ freight: '0.10', total: '201.00' });

  await api.of('orders').run(order.id, 'confirm');
  await page.goto(`/orders/${order.id}/lines`);
  await holds(field(page, 'lines.1.quantity'), '2');
  expect(await field(page, 'lines.1.quantity').isEditable()).toBe(false);
  expect(await button(page, 'Add').count()).toBe(0);
});
