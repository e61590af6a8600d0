import type { Page } from 'playwright-core';
import { eventually } from './demo.fixture.js';

export const pane = (page: Page) => page.locator('[data-pane=record]');
export const input = (within, label) => within.locator(`input[aria-label="${label}"]`);
export const lineCell = (page: Page, row, field) =>
  pane(page).locator(`[data-row="${row}"] [data-key=${field}]`);
export const linesTotal = (page: Page) => pane(page).locator('.foot [data-key=amount]');

export const holds = (locator, value) =>
  eventually(async () => expect(await locator.inputValue()).toBe(value));
export const reads = (locator, text) =>
  eventually(async () => expect(await locator.innerText()).toMatch(text));
export const hasFocus = (locator) =>
  eventually(async () =>
    expect(await locator.evaluate((element) => element === document.activeElement)).toBe(true),
  );

export async function save(page: Page) {
  await page.keyboard.press('Control+s');
  await reads(pane(page).getByRole('status'), /^(Saved|Gespeichert)$/);
}

/** Types into one cell after the other, as fast as a script can. */
export async function typeCells(page: Page, ...cells) {
  for (const cell of cells) {
    await page.keyboard.type(cell);
    await page.keyboard.press('Tab');
  }
}

let count = 0;

/** A customer, two products and a draft order that no other test touches. */
export async function arrange(api) {
  const tag = `Q${++count}X`;
  const customer = await api
    .of('customers')
    .create({ id: tag, companyName: `Harbour ${tag}`, city: 'Kiel', phone: '100' });
  const tea = await api
    .of('products')
    .create({ productName: `Tea ${tag}`, unitPrice: '18.00', unitsInStock: 100 });
  const jam = await api
    .of('products')
    .create({ productName: `Jam ${tag}`, unitPrice: '82.50', unitsInStock: 100 });
  const order = await api.of('orders').create({
    customerId: tag,
    orderDate: '1997-08-02',
    freight: '47.11',
    lines: [{ productId: tea.id, quantity: 2 }],
  });
  return { tag, customer, tea, jam, order };
}
