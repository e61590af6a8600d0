import { signIn, useDemo } from './demo.fixture.js';
import { useOwnFrontEnd } from './own-front-end.fixture.js';

const demo = useDemo({ orders: 0 });
const open = useOwnFrontEnd(demo, 'portable');

test('a portable bottom tab opens a portable dialog, which validates, guards its input, saves and answers', async () => {
  const api = await demo.api();
  await api.of('customers').create({ id: 'PORT', companyName: 'Porto Foods' });
  const product = await api.of('products').create({ productName: 'Port wine', unitPrice: 20 });
  const { id } = await api
    .of('orders')
    .create({ customerId: 'PORT', lines: [{ productId: product.id, quantity: 2 }] });
  const page = await open(`/orders?id=${id}`);
  await signIn(page, 'admin');
  await page.getByText(`Order ${id} is unchanged`).waitFor();
  await page.getByRole('button', { name: 'Change' }).click();

  const dialog = page.getByRole('dialog', { name: 'Freight' });
  const [freight, save] = [
    dialog.getByRole('textbox', { name: 'Freight' }),
    dialog.getByRole('button', { name: 'Save' }),
  ];
  expect(await save.isDisabled()).toBe(true);
  await freight.fill('-1');
  await dialog.getByRole('tab', { name: 'Lines' }).click();
  await dialog.getByRole('gridcell', { name: 'Port wine' }).waitFor();
  await save.click();
  await dialog.getByText('Must be at least 0').waitFor();

  await freight.fill('12.5');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Keep editing' }).click();
  await freight.press('Enter');
  await page.getByText('Now 12.50').waitFor();
  expect((await api.of('orders').get(id)).freight).toBe('12.50');
});
