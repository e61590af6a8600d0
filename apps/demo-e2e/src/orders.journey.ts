import { eventually, useDemo } from './demo.fixture.js';
import {
  addressOf,
  button,
  catchPrinting,
  choose,
  focused,
  money,
  paste,
  recordPane,
  says,
  tableOf,
  tool,
} from './workspace.fixture.js';

const demo = useDemo();
let api, orders;
beforeAll(async () => {
  api = await demo.api();
  orders = api.of('orders');
  await api.of('customers').create({ id: 'HARBOUR', companyName: 'Harbour Foods' });
  await api.of('products').bulk({ filter: {}, update: { unitsInStock: 500, unitPrice: '10.00' } });
});

const draft = (values = {}) =>
  orders.create({ customerId: 'HARBOUR', lines: [{ productId: 1, quantity: 2 }], ...values });
const linesOf = ({ lines }) => lines.map(({ _labels, quantity }) => [_labels.productId, quantity]);
const only = (ids) => `/orders?filter=${encodeURIComponent(JSON.stringify({ id: ids }))}`;

describe('an order', () => {
  it('is found by a filter; another is added with two lines, edited, deleted and brought back', async () => {
    const page = await demo.signIn('admin', '/orders');
    const table = tableOf(page, 'Orders');
    await button(page, 'Add condition').click();
    await choose(page, page.getByRole('combobox', { name: 'Column' }), 'Ship country');
    await page.getByRole('textbox', { name: 'Value' }).fill('franc');
    await button(page, 'Apply').click();
    const [french] = await orders.summary({ filter: { shipCountry: 'France' }, sum: ['total'] });
    await says(page, `${french.count} rows`);
    expect(new Set(await table.column('shipCountry'))).toEqual(new Set(['France']));
    await eventually(async () => expect(await table.total('total')).toBe(money(french.sum.total)));
    await button(page, 'Remove: Ship country contains franc').click();

    await tool(page, 'New').click();
    await choose(page, recordPane(page).getByRole('combobox', { name: 'Customer' }), 'Harbour');
    await tool(page, 'Add').click();
    const catalogue = tableOf(page, 'Catalogue: Products');
    for (const name of ['Aïoli', 'Bresaola', 'Aïoli']) await catalogue.row(name).click();
    expect(await tool(page, 'Add').getAttribute('aria-pressed')).toBe('true');
    await button(page, 'Save').click();
    await page.waitForURL(/id=\d+/);
    const { id } = addressOf(page);
    expect(linesOf(await orders.get(id))).toEqual([
      ['Aïoli', 2],
      ['Bresaola', 1],
    ]);

    await page.keyboard.press('Escape');
    await catalogue.grid.waitFor({ state: 'detached' });
    await table.row('Harbour Foods').locator('[data-key=freight]').dblclick();
    await page.keyboard.type('18.1\n');
    await eventually(async () => expect((await orders.get(id)).freight).toBe('18.10'));

    await table.row('Harbour Foods').click();
    await tool(page, 'Delete').click();
    await button(page, 'Delete 1 row').click();
    await says(page, `Order ${id} deleted`);
    await expect(orders.get(id)).rejects.toMatchObject({ status: 404 });
    await table.row('Harbour Foods').waitFor({ state: 'detached' });
    await button(page, 'Undo').click();
    await table.row('Harbour Foods').waitFor();
    expect(await orders.get(id)).toMatchObject({ freight: '18.10', total: '30.00' });
  });

  it('with five lines from the catalogue is entered, confirmed and printed without the mouse, on a slow line', async () => {
    const page = await demo.signIn('sales', '/orders');
    const { keyboard } = page;
    const printed = await catchPrinting(page);
    await focused(tableOf(page, 'Orders').grid);
    await page.route('**/api/products?*', (route) =>
      setTimeout(() => route.continue().catch(() => undefined), 300),
    );

    await keyboard.press('Alt+n');
    await focused(recordPane(page).getByRole('combobox', { name: 'Customer' }));
    await keyboard.type('harb');
    await keyboard.press('Tab');
    await keyboard.press('Alt+a');
    await focused(page.getByRole('searchbox', { name: 'Search the catalogue' }));
    await keyboard.type('pesto\n12*comte\naioli\n3*spatzle\nlebk\npesto\n');
    await keyboard.press('Alt+Shift+Digit1');
    await keyboard.press('Alt+p');

    const paper = await printed();
    const order = await orders.get(addressOf(page).id);
    expect(order).toMatchObject({ status: 'confirmed', customerId: 'HARBOUR', total: '190.00' });
    expect(linesOf(order)).toEqual([
      ['Pesto genovese', 2],
      ['Comté 18 months', 12],
      ['Aïoli', 1],
      ['Spätzle', 3],
      ['Lebkuchen', 1],
    ]);
    for (const text of [order.number, 'Harbour Foods', 'Spätzle', '190.00']) expect(paper).toContain(text);
    await focused(tableOf(page, 'Orders').grid);
  });

  it('takes a pasted block as lines, and more typed as in a spreadsheet', async () => {
    const { id } = await draft({ lines: [] });
    const page = await demo.signIn('admin', `/orders?id=${id}&tab=lines`);
    const lines = tableOf(page, 'Lines');
    await lines.cell(0, 'productId').click();
    await paste(page, [
      ['Bresaola', '2', '82.50', '15%'],
      ['Lebkuchen', '3'],
    ]);
    await lines.shows('amount', ['140.25', '30.00', '']);
    await page.keyboard.press('Control+ArrowDown');
    await page.keyboard.type('Orecchiette');
    await page.keyboard.press('Tab');
    await page.keyboard.type('4\nSpätzle');
    await page.keyboard.press('Tab');
    await page.keyboard.type('5');
    await page.keyboard.press('Control+s');
    await eventually(async () => expect((await orders.get(id)).total).toBe('260.25'));
  });

  it('says why an action is disabled, asks before cancelling, and confirms once on a double click', async () => {
    const { id } = await draft();
    const page = await demo.signIn('admin', `/orders?id=${id}`);
    await recordPane(page).getByRole('tab', { name: 'History' }).waitFor();
    await tool(page, 'Ship').hover({ force: true });
    await page.getByRole('tooltip', { name: `Order ${id}: not possible while it is “Draft”.` }).waitFor();
    await tool(page, 'Confirm').dblclick();
    await says(page, 'Confirm: done for SO-');
    await tool(page, 'Cancel order').click();
    await says(page, 'put its stock back?');
    await page.getByRole('dialog').getByRole('button', { name: 'Cancel order' }).click();
    await says(page, 'Cancel order: done');
    expect((await orders.history(id)).map(({ action }) => action)).toEqual(['cancel', 'confirm', 'create']);
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  it.each(['America/Santiago', 'Pacific/Auckland'])('of 2 August stays so in %s', async (timezoneId) => {
    const { id } = await draft({ orderDate: '1997-08-02' });
    const page = await demo.signIn('admin', `${only([id])}&id=${id}`, { timezoneId });
    const table = tableOf(page, 'Orders');
    const printed = await catchPrinting(page);
    await table.shows('orderDate', ['08/02/1997']);
    expect(await recordPane(page).getByRole('textbox', { name: 'Order date' }).inputValue()).toBe(
      '08/02/1997',
    );
    await tool(page, 'Print list').click();
    expect(await printed()).toContain('08/02/1997');
    await table.cell(0, 'shippedDate').click();
    await page.keyboard.type('8/2/1997\n');
    await eventually(async () => expect((await orders.get(id)).shippedDate).toBe('1997-08-02'));
  });
});

describe('a selection', () => {
  it('is edited, confirmed, and deleted with Undo, all that match too', async () => {
    const ids = [];
    for (let count = 0; count < 5; count++) ids.unshift((await draft()).id);
    const page = await demo.signIn('admin', only(ids));
    const table = tableOf(page, 'Orders');
    await table.shows('id', ids.map(String));

    await page.getByRole('checkbox', { name: 'Select all that match' }).click();
    await table.rows.first().getByRole('checkbox').click();
    await says(page, '4 selected');
    await tool(page, 'Edit selected').click();
    await choose(page, page.getByRole('combobox', { name: 'Field to change' }), 'Frei');
    await page.getByRole('dialog').getByRole('textbox', { name: 'Freight' }).fill('7');
    await button(page, 'Change').click();
    await table.shows('freight', ['', '7.00', '7.00', '7.00', '7.00']);

    await table.cell(0, 'id').click();
    await page.keyboard.press('Shift+ArrowDown');
    await says(page, '2 selected');
    await tool(page, 'Confirm').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Confirm' }).click();
    await table.shows('status', ['Confirmed', 'Confirmed', 'Draft', 'Draft', 'Draft']);

    await table.cell(2, 'id').click();
    await tool(page, 'Delete').click();
    await table.cell(0, 'id').click();
    await says(page, 'not possible while it is “Confirmed”');
    await table.cell(3, 'id').click();
    await button(page, 'Delete 2 rows').click();
    await table.shows('status', ['Confirmed', 'Confirmed', 'Draft']);
    await button(page, 'Undo').click();
    await table.shows('freight', ['', '7.00', '7.00', '7.00', '7.00']);
  });

  it('is given to an action that takes input', async () => {
    const page = await demo.signIn('warehouse', '/products?filter={"id":[40,41]}');
    const table = tableOf(page, 'Products');
    await table.shows('unitsInStock', ['500', '500']);
    await page.keyboard.press('Control+a');
    await says(page, '2 selected');
    await tool(page, 'Book goods in').click();
    await page.getByRole('textbox', { name: 'Quantity received' }).fill('25');
    await page.keyboard.press('Enter');
    await table.shows('unitsInStock', ['525', '525']);
  });
});

describe('READ access', () => {
  it('lets a client browse, filter and print, and change nothing', async () => {
    const page = await demo.signIn('client', '/orders');
    const writes = [];
    // Preferences and the list of recently opened records are the user's own, not business records.
    const isOwnState = (url) => /\/api\/(desk|recent)\//.test(url);
    page.on(
      'request',
      (request) => request.method() !== 'GET' && !isOwnState(request.url()) && writes.push(request.url()),
    );
    const table = tableOf(page, 'Orders');
    const printed = await catchPrinting(page);
    const { records } = await (
      await demo.api('client')
    )
      .of('orders')
      .list({ filter: { number: { ne: null } } });
    const [{ number }] = records;

    await page.getByRole('searchbox').fill(number);
    await table.shows('number', [number]);
    const tools = await page
      .getByRole('toolbar')
      .getByRole('button')
      .evaluateAll((all) => all.map((one) => one.ariaLabel));
    expect(tools).toEqual(['Print', 'Print list', 'Filter', 'Export', 'Keyboard shortcuts']);
    await table.cell(0, 'freight').click();
    await page.keyboard.type('99');
    await page.keyboard.press('Delete');
    await paste(page, [['99']]);
    await says(page, '1 cell was left out');
    await recordPane(page).getByRole('textbox', { name: 'Freight' }).waitFor();
    expect(await recordPane(page).locator('input:not([readonly])').count()).toBe(0);
    await tool(page, 'Print').click();
    expect(await printed()).toContain(number);
    expect(writes).toEqual([]);
  });

  it("holds row by row: sales edits own orders, and sees no freight on others'", async () => {
    const { attributes } = await (await demo.api('sales')).me();
    const ids = [
      (await draft({ freight: 5 })).id,
      (await draft({ freight: 6, employeeId: attributes.employeeId })).id,
    ];
    const page = await demo.signIn('sales', only(ids));
    const table = tableOf(page, 'Orders');
    await table.shows('freight', ['6.00', '']);
    const readOnly = (index) => table.cell(index, 'shipCountry').getAttribute('aria-readonly');
    expect([await readOnly(0), await readOnly(1)]).toEqual(['false', 'true']);
    await table.cell(1, 'id').click();
    await tool(page, 'Confirm').click({ force: true });
    await says(page, 'your roles do not allow this');
  });
});
