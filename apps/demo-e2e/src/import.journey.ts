import { readFile } from 'node:fs/promises';
import { accessibilityFaults, useDemo } from './demo.fixture.js';

const demo = useDemo({ orders: 20 });
const PRICES =
  'Price list\n\nArtikel;Kategorie;Cost;Bestand;Notes\nSea salt;;4,50;1.200;coarse\nRye flour;;2,10;40;\n';

const choose = (dialog, text) =>
  dialog
    .locator('input[type=file]')
    .setInputFiles({ name: 'prices.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFile(await download.path(), 'utf8');
}

test('a price list is mapped, questioned, corrected and imported', async () => {
  const page = await demo.signIn('admin', '/products');
  await page.getByRole('button', { name: 'Import' }).click();
  const dialog = page.getByRole('dialog', { name: 'Import: Products' });
  expect(await downloaded(page, dialog.getByRole('button', { name: 'CSV' }))).toMatch(
    /^\ufeffID,Product,Supplier,/,
  );

  await choose(dialog, PRICES.replace('2,10', 'ask'));
  await dialog.getByText('“1.200” (row 4) can be read in two ways').waitFor();
  await dialog.getByRole('button', { name: '1200' }).click();
  await dialog.getByText('Left out: Cost, Notes.').waitFor();

  await dialog.getByLabel('Field for Cost').selectOption({ label: 'Unit price' });
  await dialog.getByRole('cell', { name: 'Must be a number' }).waitFor();
  expect(await dialog.getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(true);
  expect(await accessibilityFaults(page)).toEqual([]);
  const refused = await downloaded(page, dialog.getByRole('button', { name: 'Download these rows' }));
  expect(refused).toContain('5: Cost – Must be a number (is “ask”);Rye flour');

  await choose(dialog, PRICES);
  await dialog.getByRole('cell', { name: '4.50' }).waitFor();
  await dialog.getByRole('button', { name: 'Import 2 rows' }).click();
  await dialog.getByText('Imported 2 rows').waitFor();
  await dialog.getByRole('button', { name: 'Close' }).click();
  const { records } = await (await demo.api()).of('products').list({ filter: { productName: 'Sea salt' } });
  expect(records).toMatchObject([{ unitPrice: '4.50', unitsInStock: 1200 }]);
});

test('the view is exported with its filter and order, for the reader’s Excel', async () => {
  const view = new URLSearchParams({ filter: '{"id":[1,2]}', sort: '[["id","DESC"]]' });
  const page = await demo.signIn('admin', `/products?${view}`, { locale: 'de-DE' });
  await page.getByRole('button', { name: 'Export' }).click();
  const lines = (await downloaded(page, page.getByRole('menuitem', { name: 'CSV' }))).trim().split('\r\n');
  expect(lines).toEqual([
    expect.stringMatching(/^ID;Artikel;Kategorie;Lieferant;/),
    expect.stringMatching(/^2;.*;\d+,\d\d;/),
    expect.stringMatching(/^1;/),
  ]);
});
