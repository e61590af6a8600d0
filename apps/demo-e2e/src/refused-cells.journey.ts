import { eventually, useDemo, userMenu } from './demo.fixture.js';
import { reads } from './form.fixture.js';
import { button, says, tableOf } from './workspace.fixture.js';

const demo = useDemo({ orders: 0 });
let products;
beforeAll(async () => (products = (await demo.api()).of('products')));

let count = 0;

/** Opens the table on one new product, whose price has the cursor. */
async function openProduct() {
  const productName = `Kelp ${++count}k`;
  const product = await products.create({ productName, unitPrice: '1.00' });
  const page = await demo.signIn('admin', `/products?filter={"q":"${productName}"}`);
  const table = tableOf(page, 'Products');
  await table.shows('productName', [productName]);
  await table.cell(0, 'unitPrice').click();
  const question = page.getByRole('dialog', { name: 'Save your changes?' });
  async function answer(name) {
    await reads(question, productName);
    await question.getByRole('button', { name }).click();
    await question.waitFor({ state: 'detached' });
  }
  return { page, table, product, answer };
}

async function refusedEdit() {
  const opened = await openProduct();
  await opened.page.keyboard.type('-4\n');
  await says(opened.page, '1 row is not saved');
  return opened;
}

test('its tab asks before it closes, and stays while the value is still refused', async () => {
  const { page, table, product, answer } = await refusedEdit();
  for (const choice of ['Keep editing', 'Save']) {
    await button(page, 'Close Products').click();
    await answer(choice);
    await reads(table.cell(0, 'unitPrice'), '-4');
  }
  await button(page, 'Close Products').click();
  await answer('Discard');
  await table.grid.waitFor({ state: 'detached' });
  expect(await products.get(product.id)).toMatchObject({ unitPrice: '1.00', version: 1 });
});

test('an edit that found no connection is saved on the way out', async () => {
  const { page, table, product, answer } = await openProduct();
  await page.context().setOffline(true);
  await page.keyboard.type('7\n');
  await says(page, '1 row is not saved');
  await page.context().setOffline(false);
  await button(page, 'Close Products').click();
  await answer('Save');
  await table.grid.waitFor({ state: 'detached' });
  expect((await products.get(product.id)).unitPrice).toBe('7.00');
});

test('a tab that is closed during a save waits for it, and asks if it is refused', async () => {
  const { page, table, answer } = await openProduct();
  let hold;
  const held = new Promise((resolve) => (hold = resolve));
  await page.route('**/api/products/*', (route) =>
    route.request().method() === 'PATCH' ? hold(route) : route.continue(),
  );
  await page.keyboard.type('7\n');
  const saving = await held;
  await button(page, 'Close Products').click();
  await saving.abort();
  await answer('Keep editing');
  await reads(table.cell(0, 'unitPrice'), '7');
});

test('signing out asks first, and so does the browser before the page is left', async () => {
  const { page, table, answer } = await refusedEdit();
  await userMenu(page).click();
  await button(page, 'Sign out').click();
  await answer('Keep editing');
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
  await reads(table.cell(0, 'unitPrice'), '-4');
});

test('it outlasts a filter that hides its row, and a turn of the screen', async () => {
  const { page, table, product, answer } = await refusedEdit();
  await page.getByRole('searchbox').fill('no such thing');
  await says(page, 'Nothing matches');
  await page.setViewportSize({ width: 390, height: 800 });
  await page.getByRole('separator', { name: 'Resize the panes' }).waitFor({ state: 'detached' });
  await page.setViewportSize({ width: 1366, height: 800 });
  await says(page, `1 row is not saved: ${product.productName}`);
  await button(page, 'Close Products').click();
  await answer('Keep editing');
  await page.getByRole('searchbox').fill(product.productName);
  await reads(table.cell(0, 'unitPrice'), '-4');
  expect(await table.cell(0, 'unitPrice').getAttribute('aria-invalid')).toBe('true');
});

test('a cell that a colleague changed meanwhile says so, and a second save keeps one’s own', async () => {
  const { page, table, product } = await openProduct();
  await page.keyboard.type('7');
  await products.update(product.id, { unitPrice: '5.00', quantityPerUnit: 'box' });
  await table.shows('quantityPerUnit', ['box']);
  await page.keyboard.press('Enter');
  await says(page, 'A colleague changed this to “5.00”');
  await button(page, 'Save again').click();
  await eventually(async () =>
    expect(await products.get(product.id)).toMatchObject({ unitPrice: '7.00', quantityPerUnit: 'box' }),
  );
});
