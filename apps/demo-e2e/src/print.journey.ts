import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useDemo } from './demo.fixture.js';
import { arrange, pane } from './form.fixture.js';

const demo = useDemo({ orders: 5100 });
let api;
beforeAll(async () => (api = await demo.api()));

/** Runs what opens the print dialog, and gives the text of each page of the PDF. Needs `pdftotext` (poppler-utils). */
async function printed(page, name, start) {
  await page.evaluate(() => void (window.print = () => document.body.setAttribute('data-printing', '')));
  await start();
  await page.locator('[data-printing]').waitFor({ state: 'attached' });
  const pdf = await page.pdf({ format: 'A4', preferCSSPageSize: true });
  if (process.env.JOURNEY_SHOTS) writeFileSync(join(process.env.JOURNEY_SHOTS, `${name}.pdf`), pdf);
  await page.locator('#paper').waitFor({ state: 'detached' });
  return execFileSync('pdftotext', ['-layout', '-', '-'], {
    input: pdf,
    encoding: 'utf8',
    maxBuffer: 2 ** 24,
  })
    .split('\f')
    .slice(0, -1);
}

async function printRecord(user, path, options = {}) {
  const page = await demo.signIn(user, path, options);
  await pane(page).getByRole('tab').first().waitFor();
  return printed(page, `${user}-${path.match(/\w+/)}`, () => page.keyboard.press('Alt+p'));
}

test('the order confirmation has the lines and totals, and no field that is hidden from its reader', async () => {
  const { order, tag } = await arrange(api);
  const { number } = await api.of('orders').run(order.id, 'confirm');
  const pages = await printRecord('admin', `/orders?id=${order.id}`, {
    timezoneId: 'Pacific/Auckland',
    colorScheme: 'dark',
  });
  expect(pages).toHaveLength(1);
  for (const part of [
    `Order confirmation ${number}`,
    `Harbour ${tag}`,
    'Kiel',
    '08/02/1997',
    /Tea \w+ +2 +18.00 +0% +36.00/,
    /Freight +47.11/,
    /freight +83.11/,
  ])
    expect(pages[0]).toMatch(part);
  expect(pages[0]).not.toMatch(/Customers|Search|Details/);

  const [restricted] = await printRecord('sales', `/orders?id=${order.id}`, {
    timezoneId: 'America/Santiago',
  });
  expect(restricted).toMatch(/08\/02\/1997[^]*Total +36.00/);
  expect(restricted).not.toMatch(/freight|47.11|83.11/i);
});

test('a record without a template prints its fields, as text', async () => {
  const product = await api
    .of('products')
    .create({ productName: '<b>Salt</b> & co', unitPrice: '1.50', unitsInStock: 4711 });
  const [text] = await printRecord('client', `/products?id=${product.id}`);
  expect(text).toMatch(/Product <b>Salt<\/b> & co[^]*1.50/);
  expect(text).not.toMatch(/stock|4,?711/i);
});

test('the table prints every matching row once, with its header on each page and its total at the end', async () => {
  const { records } = await api.of('orders').list({ sort: ['id', 'ASC'], range: [1099, 1099] });
  const filter = { id: { lte: records[0].id }, number: { ne: null } };
  const [{ count, sum }] = await api.of('orders').summary({ filter, sum: ['total'] });
  const page = await demo.signIn('admin', `/orders?filter=${encodeURIComponent(JSON.stringify(filter))}`);
  await page.getByText(/^SO-/).first().waitFor();
  const pages = await printed(page, 'table', () => page.keyboard.press('Alt+l'));

  const numbers = pages.join().match(/SO-\d+/g);
  expect(count).toBeGreaterThan(1000);
  expect([numbers.length, new Set(numbers).size]).toEqual([count, count]);
  pages.forEach((text, index) =>
    expect(text).toMatch(new RegExp(`Number +Customer[^]*${index + 1} / ${pages.length}`)),
  );
  const total = sum.total.replace(/\B(?=(\d{3})+\.)/g, ',');
  expect(pages.map((text) => text.includes(total)).indexOf(true)).toBe(pages.length - 1);
});

test('past the limit of a printout the user is asked first', async () => {
  const page = await demo.signIn('admin', '/orders');
  await page.getByText(/^SO-/).first().waitFor();
  await page.evaluate(() => void (window.print = () => undefined));
  await page.keyboard.press('Alt+l');
  await page
    .getByRole('dialog', { name: /^Print the first 5,000 of 5,1\d\d rows/ })
    .getByRole('button', { name: 'Print' })
    .click();
  expect(await page.locator('#paper > small').textContent()).toMatch(/^The first 5,000 of/);
  expect(await page.locator('#paper tbody tr').count()).toBe(5000);
});
