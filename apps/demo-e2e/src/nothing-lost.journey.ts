import { accessibilityFaults, eventually, signIn, useDemo } from './demo.fixture.js';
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

async function typeOrder(tag) {
  const page = await demo.signIn('admin', '/orders?new=1');
  await hasFocus(input(page, 'Customer'));
  await typeCells(page, tag);
  await page.keyboard.press('Alt+2');
  await hasFocus(pane(page).getByRole('grid'));
  await typeCells(page, `Tea ${tag}`, '2', '', '', `Jam ${tag}`, '1');
  await reads(linesTotal(page), '118.50');
  return page;
}

async function savedTotal(page) {
  await page.waitForURL(/id=\d+/);
  return (await api.of('orders').get(new URL(page.url()).searchParams.get('id'))).total;
}

test('a reload in mid-edit keeps everything, to the last key', async () => {
  const page = await typeOrder((await arrange(api)).tag);
  page.on('dialog', (question) => question.accept());
  await page.keyboard.type('80');
  await page.reload();
  await reads(pane(page).getByRole('status'), 'Draft restored');
  await reads(linesTotal(page), '116.00');
  await page.keyboard.press('Control+s');
  expect(await savedTotal(page)).toBe('116.00');
  await eventually(async () => expect(await (await page.request.get('/api/desk/drafts')).json()).toEqual({}));
});

test('the session ends while an order is typed, and the lines are still there', async () => {
  const { tag } = await arrange(api);
  const page = await typeOrder(tag);
  await page.context().clearCookies();
  await page.keyboard.type('80');
  await page.getByRole('dialog').locator('[autocomplete=current-password]').fill('pass');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await reads(lineCell(page, 1, 'productId'), `Jam ${tag}`);
  await page.keyboard.press('Control+s');
  expect(await savedTotal(page)).toBe('116.00');
});

test('a save without a connection keeps the input, and works once it is back', async () => {
  const page = await typeOrder((await arrange(api)).tag);
  await page.context().setOffline(true);
  await page.keyboard.press('Control+s');
  await reads(pane(page).getByRole('alert'), 'cannot be reached');
  await page.context().setOffline(false);
  await page.keyboard.press('Control+s');
  expect(await savedTotal(page)).toBe('118.50');
});

test('leaving a changed form asks first', async () => {
  const { tag } = await arrange(api);
  const page = await demo.signIn('admin', `/customers?id=${tag}`);
  const answer = async (button) => {
    await page.getByRole('button', { name: /^Close the record/ }).click();
    await page
      .getByRole('dialog', { name: 'Save your changes?' })
      .getByRole('button', { name: button })
      .click();
  };
  await input(page, 'City').fill('Ulm');
  await answer('Keep editing');
  await holds(input(page, 'City'), 'Ulm');
  await answer('Discard');
  await pane(page).waitFor({ state: 'detached' });
  await page.goBack();
  await holds(input(page, 'City'), 'Kiel');
  await input(page, 'City').fill('Bonn');
  await answer('Save');
  await pane(page).waitFor({ state: 'detached' });
  expect(await api.of('customers').get(tag)).toMatchObject({ city: 'Bonn', version: 2 });
});

test('the next user of the browser tab gets no draft of the last', async () => {
  const { tag } = await arrange(api);
  const page = await demo.signIn('admin', '/customers');
  await page.goto(`/customers?id=${tag}`);
  await input(page, 'City').fill('Ulm');
  await page.waitForResponse(/drafts\/./);
  await page.context().clearCookies();
  await input(page, 'Phone').fill('200');
  await page.getByRole('dialog').getByRole('button', { name: 'Sign out' }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await signIn(page, 'sales');
  await page.goto(`/customers?id=${tag}`);
  await holds(input(page, 'City'), 'Kiel');
  expect(await (await page.request.get('/api/desk/drafts')).json()).toEqual({});
});

test('two browsers edit one customer: different fields are both kept, and the same field is compared', async () => {
  const { tag } = await arrange(api);
  const anna = await demo.signIn('admin', `/customers?id=${tag}`);
  const ben = await demo.signIn('sales', `/customers?id=${tag}`);
  await input(ben, 'City').fill('Lü');
  await input(anna, 'Phone').fill('200');
  await save(anna);
  await holds(input(ben, 'Phone'), '200');
  await ben.keyboard.type('beck');
  await save(ben);
  expect(await api.of('customers').get(tag)).toMatchObject({ city: 'Lübeck', phone: '200' });

  await holds(input(anna, 'City'), 'Lübeck');
  for (const [label, hers, his] of [
    ['Phone', '300', '400'],
    ['City', 'Ulm', 'Bonn'],
  ]) {
    await input(anna, label).fill(hers);
    await input(ben, label).fill(his);
  }
  await input(ben, 'Fax').fill('9');
  await save(anna);
  await reads(pane(ben).getByRole('alert'), 'Someone else has changed');
  await holds(input(ben, 'Phone'), '400');
  await ben.keyboard.press('Control+s');
  const dialog = ben.getByRole('dialog', { name: 'Someone else changed this too' });
  await reads(dialog.getByRole('row', { name: /Phone/ }), /300\s+400/);
  expect(await accessibilityFaults(ben)).toEqual([]);
  await dialog.getByRole('radio', { name: 'Ulm' }).check();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await reads(pane(ben).getByRole('status'), /^Saved/);
  expect(await api.of('customers').get(tag)).toMatchObject({ city: 'Ulm', phone: '400', fax: '9' });
});

test('a line that a colleague adds does not take the place of the one being typed', async () => {
  const { order, tag, jam } = await arrange(api);
  const other = await arrange(api);
  const page = await demo.signIn('admin', `/orders?id=${order.id}&tab=lines`);
  await lineCell(page, 1, 'productId').click();
  await page.keyboard.type('Jam ');
  const reloaded = page.waitForResponse(new RegExp(`/orders/${order.id}$`));
  await api
    .of('orders')
    .update(order.id, { lines: [{ id: order.lines[0].id }, { productId: other.tea.id, quantity: 9 }] });
  await reloaded;
  await typeCells(page, tag, '4');
  await save(page);
  const { lines } = await api.of('orders').get(order.id);
  expect(lines.map(({ productId, quantity }) => [productId, quantity]).slice(1)).toEqual([
    [other.tea.id, 9],
    [jam.id, 4],
  ]);
});

test('lines typed into an order that a colleague confirms stay, and the save says why not', async () => {
  const { order } = await arrange(api);
  const page = await demo.signIn('admin', `/orders?id=${order.id}&tab=lines`);
  await lineCell(page, 0, 'quantity').click();
  await typeCells(page, '7');
  await api.of('orders').run(order.id, 'confirm');
  await pane(page).getByText(/^SO-/).waitFor();
  await page.keyboard.press('Control+s');
  await reads(pane(page).getByRole('alert').first(), /Confirmed/i);
  await reads(lineCell(page, 0, 'quantity'), /^7/);
  await pane(page).getByRole('button', { name: 'Discard' }).click();
  await reads(lineCell(page, 0, 'quantity'), /^2$/);
});

it('says so while the server will not keep the draft', async () => {
  const { order } = await arrange(api);
  const page = await demo.signIn('admin', `/orders?id=${order.id}`);
  for (let count = 0; count < 50; count++)
    await page.request.put(`/api/desk/drafts/other${count}`, { data: { value: {} } });
  await input(page, 'Ship city').fill('Bremen');
  const notice = pane(page).getByText('could not be kept as a draft');
  await notice.waitFor();

  await page.request.delete('/api/desk/drafts/other0');
  await input(page, 'Ship city').fill('Bremerhaven');
  await notice.waitFor({ state: 'detached' });
});
