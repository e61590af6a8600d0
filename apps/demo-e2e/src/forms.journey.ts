import { accessibilityFaults, eventually, useDemo } from './demo.fixture.js';
import {
  arrange,
  hasFocus,
  holds,
  input,
  lineCell,
  linesTotal,
  pane,
  reads,
  save,
  typeCells,
} from './form.fixture.js';

const demo = useDemo();
let api;
beforeAll(async () => (api = await demo.api()));

test('an order is typed without waiting for any list, and its amounts follow each key', async () => {
  const { tag, tea, jam } = await arrange(api);
  const page = await demo.signIn('admin', '/orders?new=1');
  await hasFocus(input(page, 'Customer'));
  await typeCells(page, tag.toLowerCase());
  await page.keyboard.press('Alt+2');
  await hasFocus(pane(page).getByRole('grid'));
  await typeCells(page, `tea ${tag}`, '3', '20', '', `jam ${tag}`, '1', '');
  await reads(linesTotal(page), '142.50');
  await page.keyboard.type('15');
  await reads(lineCell(page, 1, 'amount'), '70.13');
  await page.keyboard.press('Escape');
  await reads(linesTotal(page), '142.50');
  await page.keyboard.type('15');
  await page.keyboard.press('Control+s');
  await page.waitForURL(/id=\d+/);

  expect(await api.of('orders').get(new URL(page.url()).searchParams.get('id'))).toMatchObject({
    customerId: tag,
    total: '130.13',
    lines: [
      { productId: tea.id, quantity: 3, unitPrice: '20.00' },
      { productId: jam.id, quantity: 1, unitPrice: '82.50', discount: '0.15' },
    ],
  });
  await hasFocus(pane(page).getByRole('grid'));
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a refused save keeps the input and marks the field', async () => {
  const { tag } = await arrange(api);
  const page = await demo.signIn('admin', '/customers?new=1');
  await input(page, 'Code').fill(tag);
  await input(page, 'Company').fill('Second of that code');
  await page.keyboard.press('Control+Enter');
  await hasFocus(input(page, 'Code').and(page.locator('[aria-invalid=true]')));
  await holds(input(page, 'Company'), 'Second of that code');
  expect(await accessibilityFaults(page)).toEqual([]);

  await input(page, 'Code').fill('A/B 1');
  await page.keyboard.press('Control+s');
  await page.waitForURL(/id=A/);
  await input(page, 'City').fill('Ulm');
  await save(page);
  expect(await api.of('customers').get('A/B 1')).toMatchObject({
    companyName: 'Second of that code',
    city: 'Ulm',
  });
});

test('the first error gets the focus, also on another tab', async () => {
  const { order } = await arrange(api);
  const page = await demo.signIn('admin', `/orders?id=${order.id}&tab=lines`);
  await lineCell(page, 0, 'quantity').click();
  await typeCells(page, '0');
  await page.getByRole('tab', { name: 'Details' }).click();
  await input(page, 'Freight').fill('12x');
  await page.getByRole('tab', { name: 'History' }).click();
  await page.keyboard.press('Control+s');
  await hasFocus(input(page, 'Freight'));
  await holds(input(page, 'Freight'), '12x');
  await reads(pane(page).getByRole('alert').first(), 'Lines, row 1, Quantity: Must be at least 1');

  await input(page, 'Freight').fill('12');
  await page.keyboard.press('Control+s');
  await hasFocus(pane(page).getByRole('grid'));
  await typeCells(page, '7');
  const request = page.waitForRequest((sent) => sent.method() === 'PATCH');
  await save(page);
  expect((await request).postDataJSON()).toEqual({
    version: 1,
    freight: '12.00',
    lines: [{ id: order.lines[0].id, quantity: 7 }],
  });
});

test('numbers and dates are typed and shown in German, and a date never shifts', async () => {
  const { order } = await arrange(api);
  const page = await demo.signIn('lead', '/', { locale: 'de-DE', timezoneId: 'America/Santiago' });
  const me = await (await demo.api('lead')).me();
  await api.of('orders').update(order.id, { employeeId: me.attributes.employeeId });
  await page.goto(`/orders?id=${order.id}`);
  await holds(input(page, 'Auftragsdatum'), '02.08.1997');
  await input(page, 'Liefertermin').fill('30.2.26');
  await input(page, 'Fracht').fill('1.234,5');
  await reads(pane(page).getByRole('alert'), 'etwa 31.03.2026');
  await input(page, 'Liefertermin').fill('030426');
  await page.keyboard.press('Enter');
  await holds(input(page, 'Liefertermin'), '03.04.2026');
  await holds(input(page, 'Fracht'), '1.234,50');
  await save(page);
  expect(await api.of('orders').get(order.id)).toMatchObject({
    orderDate: '1997-08-02',
    requiredDate: '2026-04-03',
    freight: '1234.50',
  });
});

test('a reference creates what it does not find, in the form and in a line', async () => {
  const { order } = await arrange(api);
  const page = await demo.signIn('admin', `/orders?id=${order.id}`);
  await input(page, 'Customer').fill('Zeppelin Foods');
  await page.getByText('Nothing matches').waitFor();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  const dialog = page.getByRole('dialog', { name: 'Customer (new)' });
  await holds(input(dialog, 'Company'), 'Zeppelin Foods');
  await hasFocus(input(dialog, 'Code'));
  await page.keyboard.type('ZEPP');
  await page.keyboard.press('Control+Enter');
  await dialog.waitFor({ state: 'detached' });
  await hasFocus(input(page, 'Customer'));

  await page.keyboard.press('Alt+2');
  await hasFocus(pane(page).getByRole('grid'));
  await page.keyboard.type('Quince paste');
  await page.getByRole('option', { name: 'Create “Quince paste”…' }).click();
  await input(page.getByRole('dialog'), 'Unit price').fill('4.5');
  await page.keyboard.press('Control+s');
  await reads(lineCell(page, 1, 'unitPrice'), '4.50');
  await lineCell(page, 1, 'quantity').click();
  await typeCells(page, '2');
  await save(page);
  expect(await api.of('orders').get(order.id)).toMatchObject({ customerId: 'ZEPP', total: '45.00' });
});

test('a pasted block adds lines, and marks what it cannot read', async () => {
  const { order, tag } = await arrange(api);
  const page = await demo.signIn('admin', `/orders?id=${order.id}&tab=lines`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await lineCell(page, 1, 'productId').click();
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    `Jam ${tag}\t2\t80\t10%\nNo such thing\t1\t1\n`,
  );
  await page.keyboard.press('Control+v');
  await reads(lineCell(page, 1, 'amount'), '144.00');
  await eventually(async () =>
    expect(await lineCell(page, 2, 'productId').getAttribute('title')).toBe('Choose one from the list'),
  );
  await lineCell(page, 2, '_remove').getByRole('button').click();
  await save(page);
  expect((await api.of('orders').get(order.id)).total).toBe('180.00');
});

test('access and state make inputs read-only, and a hidden field has none', async () => {
  const { order } = await arrange(api);
  const sales = await demo.signIn('sales', `/orders?id=${order.id}`);
  await reads(pane(sales).getByRole('status'), 'Read only');
  expect(await pane(sales).locator('input:not([readonly])').count()).toBe(0);
  expect(await input(sales, 'Freight').count()).toBe(0);

  const admin = await demo.signIn('admin', `/orders?id=${order.id}`);
  expect(await input(admin, 'Customer').isEditable()).toBe(true);
  await api.of('orders').run(order.id, 'confirm');
  await holds(input(admin, 'Status'), 'Confirmed');
  expect([await input(admin, 'Customer').isEditable(), await input(admin, 'Freight').isEditable()]).toEqual([
    false,
    true,
  ]);
});

test('the history reads as sentences, and restores a version', async () => {
  const { order, tag, jam } = await arrange(api);
  const other = await arrange(api);
  await api.of('orders').update(order.id, {
    customerId: other.tag,
    freight: null,
    lines: [
      { id: order.lines[0].id, quantity: 5 },
      { productId: jam.id, quantity: 1 },
    ],
  });
  const page = await demo.signIn('admin', `/orders?id=${order.id}&tab=history`);
  const newest = pane(page).getByRole('listitem').first();
  await reads(newest, 'Changed by admin');
  expect(await newest.locator('p').allInnerTexts()).toEqual([
    `Customer changed from Harbour ${tag} to Harbour ${other.tag}.`,
    'Freight cleared; it was 47.11.',
    `Tea ${tag}: Quantity changed from 2 to 5.`,
    `Jam ${tag} added to Lines (Quantity 1, Unit price 82.50, Discount 0%, Amount 82.50).`,
    'Total changed from 36.00 to 172.50.',
  ]);
  await pane(page)
    .getByRole('button', { name: /^Restore the version/ })
    .click();
  await page.getByRole('dialog').getByRole('button', { name: 'Restore' }).click();
  await reads(newest, 'Restored by admin');
  expect(await api.of('orders').get(order.id)).toMatchObject({
    customerId: tag,
    freight: '47.11',
    total: '36.00',
  });
});
