import { accessibilityFaults, eventually, menu, openFromMenu, useDemo } from './demo.fixture.js';
import { ctrl, KEY, useTerminal } from './terminal.fixture.js';

const demo = useDemo({ orders: 0 });
const terminals = useTerminal(demo);
let products;
beforeAll(async () => {
  products = (await demo.api()).of('products');
});

async function inBrowser() {
  const page = await demo.signIn('warehouse');
  await openFromMenu(page, 'Goods in');
  const quantity = page.getByRole('textbox', { name: 'Quantity received' });
  return {
    async enter(search, name, count) {
      await page.getByRole('combobox', { name: 'Product' }).fill(search);
      await page.getByRole('option', { name }).click();
      await quantity.fill(count);
    },
    showsNewStock: (stock) =>
      eventually(async () =>
        expect(await page.getByRole('status', { name: 'New stock' }).textContent()).toBe(stock),
      ),
    pressButton: () => page.getByRole('button', { name: 'Book goods in' }).click(),
    async chooseFromMenu() {
      await page.getByRole('button', { name: 'Delivery' }).click();
      await page.getByRole('menuitem', { name: 'Book goods in' }).click();
    },
    shows: (text) => page.getByText(text).waitFor(),
  };
}

async function inTerminal() {
  const terminal = await terminals.signIn('warehouse');
  await terminal.shows('› Goods in');
  terminal.type(KEY.enter);
  return {
    async enter(search, name, count) {
      await terminal.shows('› Product');
      terminal.type(search);
      await terminal.shows(`│› ${name}`);
      terminal.type(KEY.enter, count);
    },
    showsNewStock: (stock) => terminal.shows(new RegExp(`New stock\\s+\\d+ +${stock}\\s`)),
    pressButton: async () => terminal.type(KEY.tab, KEY.enter),
    chooseFromMenu: async () => terminal.type(ctrl('o'), KEY.enter),
    shows: terminal.shows,
  };
}

test.each([
  ['Chromium', 'Crème de marrons', 'creme de', inBrowser],
  ['the terminal', 'Šljivovica', 'sljiv', inTerminal],
])('the one Goods in raises the stock in %s', async (_, productName, search, open) => {
  const { id } = await products.create({ productName, unitsInStock: 30 });
  const user = await open();

  await user.enter(search, productName, '12');
  await user.showsNewStock('42');
  await user.pressButton();
  await user.shows(`${productName}: 12 booked, 42 in stock`);

  await user.enter(search, productName, '8');
  await user.showsNewStock('50');
  await user.chooseFromMenu();
  await user.shows(`${productName}: 8 booked, 50 in stock`);

  await user.enter(search, productName, '0');
  await user.pressButton();
  await user.shows('Must be at least 1');
  expect(await products.get(id)).toMatchObject({ unitsInStock: 50, version: 3 });
});

test('a scanner types ahead, and a name that could be two products books neither', async () => {
  const [oats, rye, ryeFlour] = await Promise.all(
    ['Oats', 'Rye bread', 'Rye flour'].map((productName) => products.create({ productName })),
  );
  const terminal = await terminals.signIn('warehouse', 'goods-in');
  await terminal.shows('› Product');
  terminal.type('oats\r\n5\r\nrye flour\r\n7\r\nrye\r\n9\r\n');
  await terminal.shows('│› Rye bread');
  const stocks = await Promise.all(
    [oats, rye, ryeFlour].map(async ({ id }) => (await products.get(id)).unitsInStock),
  );
  expect(stocks).toEqual([5, 0, 7]);
});

test.each([1440, 390])('at %i px the keyboard alone books, and the page is accessible', async (width) => {
  const { id } = await products.create({ productName: `Quince jelly ${width}`, unitsInStock: 4 });
  const page = await demo.signIn('warehouse', '/goods-in', { viewport: { width, height: 844 } });
  const focusIsOn = (role) => page.getByRole(role).and(page.locator(':focus')).waitFor();
  for (const count of ['6', '20']) {
    await focusIsOn('combobox');
    await page.keyboard.type(`jelly ${width}`);
    await page.getByRole('option', { selected: true }).waitFor();
    await page.keyboard.press('Enter');
    await page.keyboard.type(count);
    if (count === '6') await page.keyboard.press('Enter');
  }
  await page.getByRole('gridcell', { name: '10', exact: true }).waitFor();
  expect((await products.get(id)).unitsInStock).toBe(10);
  // The same search again must not bring back the stock from before the booking.
  await page.getByRole('status', { name: 'New stock' }).filter({ hasText: '30' }).waitFor();
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('whoever may not run the action has no Goods in', async () => {
  const page = await demo.signIn('sales');
  await menu(page).getByRole('link', { name: 'Products' }).waitFor();
  expect(await menu(page).getByRole('link', { name: 'Goods in' }).count()).toBe(0);

  const terminal = await terminals.signIn('sales', 'goods-in');
  await terminal.shows('You have no access');
  expect(terminal.screen()).toContain('Products');
  expect(terminal.screen()).not.toContain('Goods in');
});
