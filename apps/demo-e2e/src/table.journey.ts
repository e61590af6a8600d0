import { accessibilityFaults, eventually, openFromMenu, useDemo } from './demo.fixture.js';
import {
  addressOf,
  button,
  choose,
  focused,
  money,
  paste,
  recordPane,
  says,
  tableOf,
  tool,
} from './workspace.fixture.js';

const demo = useDemo({ orders: 1500 });
let api;
beforeAll(async () => {
  api = await demo.api();
});

const headersOf = ({ grid }) =>
  grid.locator('[role=columnheader][data-key]').evaluateAll((all) => all.map((one) => one.dataset.key));

describe('the table', () => {
  it('fetches and draws only what is near the viewport', async () => {
    const page = await demo.signIn('admin', '/orders?sort=["id","ASC"]');
    const table = tableOf(page, 'Orders');
    await says(page, '1,500 rows');
    const ranges = [];
    page.on('request', (request) => ranges.push(new URL(request.url()).searchParams.get('range')));
    await table.grid.evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
    await table.cell(1499, 'id').getByText('1500').waitFor();
    expect(ranges.filter(Boolean)).toEqual(['[1400,1499]']);
    expect(await table.rows.count()).toBeLessThan(50);
  });

  it('makes the last row active when the keys get there before it has loaded', async () => {
    const page = await demo.signIn('admin', '/orders?sort=["id","ASC"]');
    await says(page, '1,500 rows');
    await page.keyboard.press('Control+ArrowDown');
    await eventually(() => expect(addressOf(page).id).toBe('1500'));
  });

  it('reaches every row of a million', async () => {
    const page = await demo.signIn('admin');
    // The length of the list is what is tested, so its pages are made up rather than stored.
    await page.route('**/api/shippers?*', (route) => {
      const [first, last] = JSON.parse(new URL(route.request().url()).searchParams.get('range'));
      const json = Array.from({ length: last - first + 1 }, (_, index) => ({
        id: first + index + 1,
        version: 1,
        companyName: 'S',
      }));
      return route.fulfill({ json, headers: { 'Content-Range': `shippers ${first}-${last}/1000000` } });
    });
    await page.route(/\/api\/shippers\/\d+$/, (route) =>
      route.fulfill({ status: 404, json: { message: 'Made up' } }),
    );
    await openFromMenu(page, 'Shippers');
    const { grid } = tableOf(page, 'Shippers');
    await says(page, '1,000,000 rows');
    const cursorIsOn = (id) =>
      eventually(async () => {
        const [cell, frame] = [await grid.locator('[data-cursor]').boundingBox(), await grid.boundingBox()];
        expect(await grid.locator('[data-cursor]').textContent()).toBe(String(id));
        expect(cell.y >= frame.y + 29 && cell.y + cell.height <= frame.y + frame.height + 1).toBe(true);
      });
    await grid.press('Control+ArrowDown');
    await cursorIsOn(1_000_000);
    for (let id = 999_999; id > 999_970; id--) {
      await grid.press('ArrowUp');
      await cursorIsOn(id);
    }
    // The record under the cursor opens once the keys rest, and its pane takes room from the table.
    await page.waitForURL(/[?&]id=999971/);
    await page.getByText('Made up').waitFor();
    await cursorIsOn(999_971);
    await grid.evaluate((element) => element.scrollTo(0, (element.scrollHeight - element.clientHeight) / 2));
    await grid.getByRole('gridcell', { name: '500000', exact: true }).click();
    await cursorIsOn(500_000);
  });

  it("keeps each user's columns and panes", async () => {
    const page = await demo.signIn('lead', '/suppliers?id=1');
    const table = tableOf(page, 'Suppliers');
    await table.header('Contact').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Hide column' }).click();
    await table.header('Phone').dragTo(table.header('City'));
    await button(page, 'Columns').click();
    await page.getByRole('menuitemcheckbox', { name: 'Fax' }).click();
    await page.keyboard.press('Escape');
    const drag = async (locator, dx, dy) => {
      const { x, y, width, height } = await locator.boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
      await page.mouse.up();
    };
    const { width } = await table.header('Phone').boundingBox();
    await drag(table.header('Phone').locator('.edge'), 80, 0);
    await drag(page.getByRole('separator', { name: 'Resize the panes' }), 0, -200);
    const { height } = await recordPane(page).boundingBox();
    const own = await demo.api('lead');
    await eventually(async () =>
      expect(await own.request('GET', '/desk/preferences')).toHaveProperty(['panes.suppliers.record']),
    );

    await page.reload();
    await table.rows.first().waitFor();
    expect(await headersOf(table)).toEqual(['id', 'companyName', 'phone', 'city', 'country', 'fax']);
    expect(Math.abs((await table.header('Phone').boundingBox()).width - width - 80)).toBeLessThan(2);
    expect(Math.abs((await recordPane(page).boundingBox()).height - height)).toBeLessThan(8);
    expect(addressOf(page).sort).toBeUndefined();
    const other = tableOf(await demo.signIn('admin', '/suppliers'), 'Suppliers');
    await other.rows.first().waitFor();
    expect(await headersOf(other)).toContain('contactName');
  });

  it('groups with subtotals, and opens a group', async () => {
    const page = await demo.signIn('admin', '/orders');
    const table = tableOf(page, 'Orders');
    const sums = await api.of('orders').summary({ by: ['status'], sum: ['total'] });
    const of = (status) => sums.find(({ group }) => group.status === status);
    await table.header('Status').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Group by this column' }).click();
    await table.shows(
      'total',
      ['draft', 'confirmed', 'shipped', 'cancelled'].map((status) => money(of(status).sum.total)),
    );
    await table.row('Draft').click();
    await eventually(async () =>
      expect((await table.column('status')).filter(Boolean)).toEqual(Array(of('draft').count).fill('Draft')),
    );
  });

  it('edits cells in place, keeps a refused value, and undoes an edit and a paste', async () => {
    const products = api.of('products');
    for (const productName of ['Zz one', 'Zz two']) await products.create({ productName, unitPrice: 1 });
    const stored = (values) =>
      eventually(async () => {
        const { records } = await products.list({ filter: { q: 'zz ' }, sort: ['id', 'ASC'] });
        expect(
          records.slice(-2).map(({ quantityPerUnit, unitPrice }) => [quantityPerUnit, unitPrice]),
        ).toEqual(values);
      });
    const page = await demo.signIn('admin', '/products?filter={"productName":{"startsWith":"zz"}}');
    const table = tableOf(page, 'Products');
    const { keyboard } = page;
    await table.cell(0, 'quantityPerUnit').click();
    await keyboard.type('box');
    await keyboard.press('Tab');
    await keyboard.type('2.5\nbag');
    await keyboard.press('Tab');
    await keyboard.type('9');
    await keyboard.press('Escape');
    await stored([
      ['box', '2.50'],
      ['bag', '1.00'],
    ]);
    await keyboard.press('Control+z');
    await stored([
      ['box', '2.50'],
      [null, '1.00'],
    ]);

    await table.cell(1, 'unitPrice').click();
    await keyboard.type('-4\n');
    await says(page, '1 row is not saved');
    expect(await table.cell(1, 'unitPrice').getAttribute('aria-invalid')).toBe('true');
    await keyboard.type('4\n');
    await stored([
      ['box', '2.50'],
      [null, '4.00'],
    ]);

    await table.cell(0, 'categoryId').click();
    await paste(page, [['Cheese'], ['fish'], ['Bakery']]);
    await table.shows('categoryId', ['Cheese', 'Fish']);
    await says(page, '1 cell was left out');
    await button(page, 'Undo').click();
    await table.shows('categoryId', ['', '']);
  });

  it('shows a tree, loads branches on demand, keeps ancestors, and moves nodes', async () => {
    const employees = api.of('employees');
    const hire = (lastName, reportsTo) =>
      employees.create({ firstName: 'Tree', lastName, reportsTo: reportsTo?.id });
    const root = await hire('Aa root');
    const [branch, other] = [await hire('Ab branch', root), await hire('Ad other', root)];
    const leaf = await hire('Ac leaf', branch);
    const page = await demo.signIn('admin', '/employees');
    const table = tableOf(page, 'Employees');
    const startsWith = (names) =>
      eventually(async () => expect((await table.column('lastName')).slice(0, names.length)).toEqual(names));
    await startsWith(['Aa root', 'Ab branch', 'Ad other']);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowRight');
    await startsWith(['Aa root', 'Ab branch', 'Ac leaf', 'Ad other']);
    expect(await table.row('Ac leaf').getAttribute('aria-level')).toBe('3');

    await table.row('Aa root').dragTo(table.row('Ac leaf'));
    await page.getByRole('alert').waitFor();
    expect((await employees.get(root.id)).reportsTo).toBeNull();
    await table.row('Ac leaf').dragTo(table.row('Ad other'));
    await startsWith(['Aa root', 'Ab branch', 'Ad other', 'Ac leaf']);

    await table.row('Ad other').click();
    await page.keyboard.press('Alt+m');
    await choose(page, page.getByRole('dialog').getByRole('combobox'), 'Ab branch');
    await page.keyboard.press('Enter');
    await eventually(async () => expect((await employees.get(other.id)).reportsTo).toBe(branch.id));
    await page.getByRole('searchbox').fill(leaf.lastName);
    await table.shows('lastName', ['Aa root', 'Ab branch', 'Ad other', 'Ac leaf']);
  });
});

describe('the address', () => {
  it('goes back and forward through sort, search, record and Workspace', async () => {
    const page = await demo.signIn('admin', '/customers');
    const table = tableOf(page, 'Customers');
    await table.header('City').click();
    await page.getByRole('searchbox').pressSequentially('taqueria', { delay: 60 });
    const { records } = await api.of('customers').list({ filter: { q: 'taqueria' }, sort: ['city', 'ASC'] });
    const ids = records.map(({ id }) => id);
    await table.shows('id', ids);
    await table.cell(0, 'id').click();
    await recordPane(page)
      .getByRole('tab', { name: /Orders/ })
      .click();
    const place = page.url();
    await openFromMenu(page, 'Products');
    await tableOf(page, 'Products').rows.first().waitFor();
    expect(addressOf(page)).toEqual({});

    await page.goBack();
    await recordPane(page)
      .getByRole('tab', { name: /Orders/, selected: true })
      .waitFor();
    expect(page.url()).toBe(place);
    await page.goBack();
    await recordPane(page).waitFor({ state: 'detached' });
    await page.goBack();
    await eventually(async () => expect(await page.getByRole('searchbox').inputValue()).toBe(''));
    expect(await table.header('City').getAttribute('aria-sort')).toBe('ascending');
    await page.goForward();
    await page.goForward();
    await page.reload();
    await table.shows('id', ids);
    expect(await table.rows.first().getAttribute('aria-current')).toBe('true');
  });

  it('holds the customer "A/B 1", who is added, opened, saved and deleted', async () => {
    const page = await demo.signIn('admin', '/customers');
    const input = (name) => recordPane(page).getByRole('textbox', { name, exact: true });
    await tool(page, 'Add').click();
    await input('Code').fill('A/B 1');
    await input('Company').fill('AA Slash & Space');
    await page.keyboard.press('Control+s');
    await eventually(() => expect(addressOf(page)).toEqual({ id: 'A/B 1' }));
    await page.reload();
    await input('City').fill('Graz');
    await page.keyboard.press('Control+s');
    await tableOf(page, 'Customers').row('A/B 1').getByText('Graz').waitFor();
    await page.keyboard.press('Alt+r');
    await button(page, 'Delete 1 row').waitFor();
    await page.keyboard.press('Enter');
    await says(page, 'AA Slash & Space deleted');
    await expect(api.of('customers').get('A/B 1')).rejects.toMatchObject({ status: 404 });
  });

  it('says what is wrong with a bad one, and offers the way out', async () => {
    const page = await demo.signIn(
      'admin',
      '/orders?filter={"nonsense":{"gte":[{}]},"or":[1],"orderDate":{"within":7}}&sort=[[&group=nothing&id=x',
    );
    await page.getByRole('alert').filter({ hasText: 'nonsense' }).waitFor();
    await button(page, 'Clear the filter').click();
    await says(page, '1,500 rows');
  });
});

describe('the filter panel', () => {
  it('builds an any-of group and a period, and shares them as a view that stays relative', async () => {
    const page = await demo.signIn('admin', '/orders');
    const column = page.getByRole('combobox', { name: 'Column' }).last();
    const {
      records: [customer],
    } = await api.of('customers').list({ range: [0, 0] });
    await button(page, 'Add condition').click();
    await choose(page, column, 'Customer');
    await choose(page, page.getByRole('combobox', { name: 'Value' }), customer.companyName);
    await button(page, 'Or…').click();
    await choose(page, column, 'Total');
    await choose(page, page.getByRole('combobox', { name: 'Comparison' }).last(), 'is at least');
    await button(page, 'Apply').click();
    await says(page, 'Enter a value.');
    await page.getByRole('textbox', { name: 'Value' }).fill('1,000.5');
    await page.keyboard.press('Enter');
    await button(page, `Customer is ${customer.companyName} or Total is at least 1,000.50`).waitFor();
    await page.keyboard.press('Alt+c');
    await focused(column);
    await choose(page, column, 'Order date');
    await choose(page, page.getByRole('combobox', { name: 'Value' }), 'last year');
    await page.keyboard.press('Enter');
    await button(page, 'Order date: last year').waitFor();

    await button(page, 'Views').click();
    await page.getByRole('menuitem', { name: 'Save this view…' }).click();
    await page.getByRole('dialog').getByRole('textbox', { name: 'Name' }).fill('Big ones');
    await choose(page, page.getByRole('combobox', { name: 'Share with role' }), 'Sales');
    await button(page, 'Save').click();
    await button(page, 'Views: Big ones').waitFor();
    await button(page, 'Clear all').click();
    await says(page, '1,500 rows');

    const filter = {
      or: [{ customerId: [customer.id] }, { total: { gte: '1000.50' } }],
      orderDate: { within: 'lastYear' },
    };
    const colleague = await demo.signIn('sales', '/orders');
    await button(colleague, 'Views').click();
    await colleague.getByRole('menuitem', { name: 'Big ones' }).click();
    const { total } = await api.of('orders').list({ filter });
    expect(total).toBeGreaterThan(0);
    await says(colleague, `${total} rows`);
    expect(JSON.parse(addressOf(colleague).filter)).toEqual(filter);
  });
});

describe('a Workspace', () => {
  it.each(['light', 'dark'])('has no serious accessibility fault in %s, in any mode', async (colorScheme) => {
    const page = await demo.signIn('admin', '/orders?filter={"status":["draft"]}', { colorScheme });
    await tableOf(page, 'Orders').cell(1, 'id').click();
    await recordPane(page).getByRole('tab', { name: 'History' }).waitFor();
    await tool(page, 'Add').click();
    await tableOf(page, 'Catalogue: Products').row('Aïoli').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await tool(page, 'Delete').click();
    await button(page, 'Delete 1 row').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await openFromMenu(page, 'Employees');
    await button(page, 'Add condition').click();
    await page.getByRole('dialog').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  it('works on a phone: a tap opens the record over the table', async () => {
    const page = await demo.signIn('admin', '/orders', {
      viewport: { width: 390, height: 800 },
      hasTouch: true,
      isMobile: true,
    });
    const table = tableOf(page, 'Orders');
    await table.cell(2, 'id').tap();
    await recordPane(page).getByRole('tab', { name: /Lines/ }).tap();
    await tableOf(page, 'Lines').rows.first().waitFor();
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
    await tool(page, 'Delete').tap();
    await table.grid.waitFor();
    await button(page, 'Cancel').tap();
    await button(page, 'Close the record').tap();
    await table.grid.waitFor();
  });
});
