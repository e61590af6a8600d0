import { signIn, useDemo } from './demo.fixture.js';
import { arrange, hasFocus, holds, input, lineCell, pane, reads, save } from './form.fixture.js';
import { useOwnFrontEnd } from './own-front-end.fixture.js';
import { choose } from './workspace.fixture.js';

const demo = useDemo({ orders: 0 });
const openOwn = useOwnFrontEnd(demo, 'own-forms');
let api;
beforeAll(async () => (api = await demo.api()));

async function open(path) {
  const page = await openOwn(path);
  await signIn(page, 'admin');
  return page;
}

test('custom inputs, sub-forms and plain react-admin inputs edit one record, through its hooks', async () => {
  const { tag } = await arrange(api);
  const page = await open(`/customers?id=${tag}`);
  await input(page, 'Company').fill('Pier');
  await pane(page).getByLabel('City').fill('boston');
  await input(page, 'Country').fill('USA');
  await input(page, 'Region').fill('MA');
  await page.getByRole('tab', { name: 'Contact 3' }).click();
  await reads(pane(page).getByRole('tabpanel'), new RegExp(`${tag} EDIT\\s+BOSTON`));

  const [phone, contact] = ['Phone', 'Contact'].map((name) => pane(page).getByRole('textbox', { name }));
  await phone.fill('12');
  await page.keyboard.press('Control+s');
  await pane(page).getByText('Must be 3 characters at least').waitFor();
  await phone.fill('12345');
  await contact.fill('x'.repeat(256));
  await page.keyboard.press('Control+s');
  await hasFocus(contact.and(page.locator('[aria-invalid=true]')));
  await contact.fill('');
  await save(page);
  expect(await api.of('customers').get(tag)).toMatchObject({
    version: 2,
    companyName: 'Pier Ltd',
    city: 'BOSTON',
    region: 'MA',
    phone: '12345',
    contactName: null,
  });

  await api.of('customers').update(tag, { phone: '777' });
  await holds(phone, '777');
  await page.getByRole('tab', { name: 'Details' }).click();
  await holds(input(page, 'Company'), 'Pier');
  await pane(page).getByLabel('City').fill('atlantis');
  await page.keyboard.press('Control+s');
  await reads(pane(page).getByRole('alert').first(), 'We do not deliver there. Ask Accounts. City: Sunken');
});

test('a cell is replaced for a whole type', async () => {
  const { order } = await arrange(api);
  await reads(lineCell(await open(`/orders?id=${order.id}`), 0, 'amount'), '€36.00');
});

test.each([
  ['a record', (order) => `/orderLines?id=${order.lines[0].id}`],
  ['a line', (order) => `/orders?id=${order.id}&tab=products`],
])('a react-admin input on a reference of %s copies from what is chosen', async (_, pathOf) => {
  const { order, jam } = await arrange(api);
  const page = await open(pathOf(order));
  const price = pane(page).getByRole('textbox', { name: 'Price' });
  await holds(price, '18.00');
  await choose(page, pane(page).getByRole('combobox', { name: 'Product' }), jam.productName);
  await holds(price, '82.50');
  await save(page);
  expect((await api.of('orders').get(order.id)).lines).toMatchObject([
    { id: order.lines[0].id, productId: jam.id, unitPrice: '82.50' },
  ]);
});

test('lines are typed in, added and removed with react-admin’s inputs', async () => {
  const { order, jam } = await arrange(api);
  const page = await open(`/orders?id=${order.id}&tab=products`);
  const last = (role, name) => pane(page).getByRole(role, { name, exact: true }).last();
  await last('button', 'Add').click();
  await holds(last('textbox', 'Price'), '');
  await choose(page, last('combobox', 'Product'), jam.productName);
  await holds(last('textbox', 'Price'), '82.50');
  await last('textbox', 'Quantity').pressSequentially('123');
  await pane(page).getByRole('textbox', { name: 'Price' }).first().hover();
  await pane(page).getByRole('button', { name: 'Remove' }).first().click();
  await save(page);
  expect((await api.of('orders').get(order.id)).lines).toMatchObject([
    { productId: jam.id, unitPrice: '82.50', quantity: 123 },
  ]);
});
