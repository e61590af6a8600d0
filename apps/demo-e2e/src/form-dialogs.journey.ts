import { accessibilityFaults, eventually, useDemo } from './demo.fixture.js';
import { arrange, hasFocus, holds, input, pane, reads, typeCells } from './form.fixture.js';

const demo = useDemo();
let api;
beforeAll(async () => (api = await demo.api()));

test('a customer lists its orders, and an order opens its customer in a dialog', async () => {
  const { tag, order } = await arrange(api);
  const page = await demo.signIn('admin', `/customers?id=${tag}`, { colorScheme: 'dark' });
  await page.getByRole('tab', { name: 'Orders 1' }).click();
  await pane(page).getByRole('gridcell', { name: '08/02/1997' }).dblclick();
  await page.waitForURL(new RegExp(`/orders.*id=${order.id}`));

  await input(page, 'Customer').hover();
  await page.getByRole('button', { name: `Open Harbour ${tag}` }).click();
  const dialog = page.getByRole('dialog', { name: `Harbour ${tag}` });
  await hasFocus(input(dialog, 'Company'));
  expect(await accessibilityFaults(page)).toEqual([]);
  await input(dialog, 'Company').fill('Renamed');
  await page.keyboard.press('Escape');
  await page
    .getByRole('dialog', { name: 'Save your changes?' })
    .getByRole('button', { name: 'Save' })
    .click();
  await holds(input(page, 'Customer'), 'Renamed');
  expect(await page.getByRole('button', { name: 'Discard' }).count()).toBe(0);
});

test('an action asks for its input, and stays open until that is valid', async () => {
  const { tea } = await arrange(api);
  const page = await demo.signIn('warehouse', `/products?id=${tea.id}`);
  await holds(input(page, 'In stock'), '100');
  await page.getByRole('button', { name: 'Book goods in' }).click();
  const quantity = input(page.getByRole('dialog'), 'Quantity received');
  await hasFocus(quantity);
  await page.keyboard.type('0\n');
  await reads(page.getByRole('dialog').getByRole('alert'), 'Must be at least 1');
  await quantity.fill('1,200');
  await page.keyboard.press('Enter');
  await holds(input(page, 'In stock'), '1,300');
});

test('a bulk edit sets only the fields that were chosen', async () => {
  const { tag, tea, jam } = await arrange(api);
  const page = await demo.signIn(
    'admin',
    `/products?filter=${encodeURIComponent(JSON.stringify({ q: tag }))}`,
  );
  for (const name of ['Tea', 'Jam'])
    await page
      .getByRole('row', { name: `${name} ${tag}` })
      .getByRole('checkbox')
      .click();
  await page.getByRole('button', { name: 'Edit selected' }).click();
  await hasFocus(input(page, 'Field to change'));
  await typeCells(page, 'unit p');
  await hasFocus(input(page.getByRole('dialog'), 'Unit price'));
  await page.keyboard.type('9.9\n');
  for (const { id } of [tea, jam])
    await eventually(async () =>
      expect(await api.of('products').get(id)).toMatchObject({ unitPrice: '9.90', unitsInStock: 100 }),
    );
});

test('a name that fits several records is not guessed, and the one that starts with it is found among many', async () => {
  const { order } = await arrange(api);
  for (let n = 10; n < 35; n++) await api.of('customers').create({ id: `M${n}`, companyName: `A zulu ${n}` });
  await api.of('customers').create({ id: 'LAST', companyName: 'Zulu Traders' });
  const page = await demo.signIn('admin', `/orders?id=${order.id}`);
  await input(page, 'Customer').fill('A zulu');
  await page.keyboard.press('Control+s');
  await reads(pane(page).getByRole('alert').first(), 'Customer: Choose one from the list');
  await input(page, 'Customer').fill('zulu');
  await page.getByRole('option', { name: /^Zulu Traders/, selected: true }).waitFor();
  await page.keyboard.press('Tab');
  await holds(input(page, 'Customer'), 'Zulu Traders');
});
