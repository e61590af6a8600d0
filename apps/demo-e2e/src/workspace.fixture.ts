import type { Page } from 'playwright-core';
import { eventually } from './demo.fixture.js';

/** A table by its name, read as the user reads it. */
export function tableOf(page: Page, name) {
  const grid = page
    .getByRole('grid', { name, exact: true })
    .or(page.getByRole('treegrid', { name, exact: true }));
  const rows = grid.locator('.sheet > [role=row]');
  const column = (key) => rows.locator(`[data-key=${key}]`).allTextContents();
  return {
    grid,
    rows,
    column,
    row: (text) => rows.filter({ hasText: text }),
    cell: (index, key) => grid.locator(`[data-row="${index}"] [data-key=${key}]`),
    header: (text) => grid.getByRole('columnheader', { name: text, exact: true }),
    total: (key) => grid.locator(`.foot [data-key=${key}]`).textContent(),
    shows: (key, values) => eventually(async () => expect(await column(key)).toEqual(values)),
  };
}

export const tool = (page: Page, name) =>
  page.getByRole('toolbar').getByRole('button', { name, exact: true });
export const button = (page: Page, name) => page.getByRole('button', { name, exact: true });
export const recordPane = (page: Page) => page.getByRole('region', { name: 'Active record' });
export const addressOf = (page: Page) => Object.fromEntries(new URL(page.url()).searchParams);
export const says = (page: Page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();
export const focused = (locator) => locator.and(locator.page().locator(':focus')).waitFor();
export const money = (value) => Number(value).toLocaleString('en-US', { minimumFractionDigits: 2 });

/** Types into a combo box, and takes the first option with that text. */
export async function choose(page: Page, input, text) {
  await input.fill(text);
  await page.getByRole('option').filter({ hasText: text }).filter({ hasNotText: '“' }).first().click();
}

export async function paste(page: Page, block) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    block.map((line) => `${line.join('\t')}\r\n`).join(''),
  );
  await page.keyboard.press('Control+v');
}

/** Stands in for the print dialog. The function that it gives waits for the next printout, and answers with its text. */
export async function catchPrinting(page: Page) {
  await page.evaluate(() => {
    window.printed = [];
    window.print = () => {
      window.printed.push(document.querySelector('#paper').textContent);
      dispatchEvent(new Event('afterprint'));
    };
  });
  return async () => (await page.waitForFunction(() => window.printed.shift())).jsonValue();
}
