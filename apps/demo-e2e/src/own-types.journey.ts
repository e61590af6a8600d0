import Sqlite from 'better-sqlite3';
import { users } from 'kontor/core';
import { runAsSystem } from 'kontor/server';
import { startTestApp } from 'kontor/testing';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { accessibilityFaults, eventually, signIn, useDemo } from './demo.fixture.js';
import { useOwnFrontEnd } from './own-front-end.fixture.js';
import { partners } from './own-types/partners.js';
import { ctrl, KEY, useTerminal } from './terminal.fixture.js';
import { button, choose, recordPane, says, tableOf } from './workspace.fixture.js';

const PASSWORD = 'four links and a duration';
const folder = mkdtempSync(join(tmpdir(), 'kontor-own-types-'));
const file = join(folder, 'partners.db');

async function start() {
  const app = await startTestApp({ containers: [partners], databaseUrl: `sqlite:${file}` });
  const clerk = { username: 'clerk', password: PASSWORD, roles: ['ADMIN'] };
  await runAsSystem(() => app.repository(users).create(clerk));
  return { url: app.url, remove: () => app.close().then(() => rmSync(folder, { recursive: true })) };
}

const demo = useDemo({ start });
const open = useOwnFrontEnd(demo, 'own-types');
const terminals = useTerminal(demo, join(__dirname, 'own-types/terminal.ts'));
let records, site, ids;

beforeEach(async () => {
  records = (await demo.api('clerk', PASSWORD)).of('partners');
  for (const { id } of (await records.list()).records) await records.delete(id);
  site = `${demo.server.url}/api/health`;
  const contact = { email: 'ann@example.com', website: site, phone: '+49 (0)30 23125000' };
  const rows = [
    { name: 'Alder', ...contact, rating: 4, journey: { hours: 10, minutes: 0 } },
    { name: 'Birch', email: 'bo@example.org', rating: 2, journey: { hours: 2, minutes: 45 } },
    { name: 'Cedar', journey: { hours: 0, minutes: 30 } },
  ];
  ids = [];
  for (const row of rows) ids.push((await records.create(row)).id);
});

async function openTable(query = '') {
  const page = await open(`/partners${query}`);
  await signIn(page, 'clerk', PASSWORD);
  const table = tableOf(page, 'Partners');
  await table.rows.first().waitFor();
  return { page, table };
}

const linksIn = (locator) =>
  locator.locator('a').evaluateAll((links) => links.map((link) => link.getAttribute('href')));

async function opened(page, act) {
  const [tab] = await Promise.all([page.context().waitForEvent('page'), act()]);
  await tab.waitForLoadState();
  const address = tab.url();
  await tab.close();
  return address;
}

test('addresses are links in the table, the form and the history, and a script never is', async () => {
  const database = new Sqlite(file);
  database.prepare('UPDATE partners SET website = ? WHERE id = ?').run('javascript:alert(1)', ids[2]);
  database.close();
  const { page, table } = await openTable(`?id=${ids[2]}`);
  const pane = recordPane(page);
  await table.shows('website', [site, '', 'javascript:alert(1)']);
  expect(await pane.getByRole('textbox', { name: 'Website' }).inputValue()).toBe('javascript:alert(1)');
  expect(await page.locator('a[href^=javascript]').count()).toBe(0);

  const links = ['mailto:ann@example.com', site, 'tel:+493023125000'];
  expect(await linksIn(table.row('Alder'))).toEqual(links);
  await table.cell(0, 'name').click();
  await eventually(async () => expect(await linksIn(pane)).toEqual(links));
  expect(await opened(page, () => pane.getByRole('textbox', { name: 'Website' }).press('Alt+Enter'))).toBe(
    site,
  );
  expect(await accessibilityFaults(page)).toEqual([]);
  await pane.getByRole('tab', { name: 'History' }).click();
  await eventually(async () => expect(await linksIn(pane.getByRole('list'))).toEqual(links));
});

test('a cell with a link is selected, edited and left like any other', async () => {
  const { page, table } = await openTable();
  let tabs = 0;
  page.context().on('page', () => tabs++);
  const link = table.cell(0, 'website').getByRole('link');
  const near = { position: { x: 10, y: 5 } };
  await link.click({ ...near, modifiers: ['Control'] });
  await says(page, '1 selected');
  await link.dblclick(near);
  expect(await table.cell(0, 'website').getByRole('textbox').inputValue()).toBe(site);
  await page.keyboard.press('Escape');

  expect(await opened(page, () => page.keyboard.press('Alt+Enter'))).toBe(site);
  expect(await opened(page, () => link.click(near))).toBe(site);
  expect(tabs).toBe(2);
  expect(await link.getAttribute('tabindex')).toBe('-1');

  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('Example.org/shop');
  await page.keyboard.press('Enter');
  await eventually(async () => expect((await records.get(ids[1])).website).toBe('https://example.org/shop'));
});

test("a form says what is wrong with each type's value, and saves it in its one spelling", async () => {
  const { page, table } = await openTable(`?id=${ids[2]}`);
  const pane = recordPane(page);
  const fill = async (values) => {
    for (const [name, value] of Object.entries(values)) await pane.getByRole('textbox', { name }).fill(value);
    await button(page, 'Save').click();
  };
  await fill({ Email: 'cy@', Website: 'javascript:alert(1)', Phone: 'call me', Journey: 'long' });
  for (const problem of ['one email address', 'a web address', 'one phone number', 'a duration'])
    await says(page, `Must be ${problem}`);
  expect(await linksIn(pane)).toEqual([]);
  expect(await pane.getByRole('textbox', { name: 'Phone' }).getAttribute('inputmode')).toBe('tel');

  await pane.getByRole('radio', { name: '3 Stars' }).press('Space');
  await fill({ Email: 'Cy@Example.COM', Website: 'example.com', Phone: '030 23125-12', Journey: '1:05' });
  await table.shows('rating', ['★★★★', '★★', '★★★']);
  await table.shows('journey', ['10 h 0 min', '2 h 45 min', '1 h 5 min']);
  expect(await records.get(ids[2])).toMatchObject({
    email: 'Cy@example.com',
    website: 'https://example.com',
    journey: { hours: 1, minutes: 5 },
  });
});

test('a type without a view filters, adds up and groups', async () => {
  const { page, table } = await openTable();
  await eventually(async () => expect(await table.total('journey')).toBe('13 h 15 min'));
  await button(page, 'Add condition').click();
  await choose(page, page.getByRole('combobox', { name: 'Column' }), 'Journey');
  await choose(page, page.getByRole('combobox', { name: 'Comparison' }), 'is at least');
  await page.getByRole('textbox', { name: 'Value' }).fill('long');
  await button(page, 'Apply').click();
  await says(page, 'Must be a duration');
  await page.getByRole('textbox', { name: 'Value' }).fill('2:00');
  await button(page, 'Apply').click();
  await table.shows('name', ['Alder', 'Birch']);
  await page.reload();
  await button(page, 'Journey is at least 2 h 0 min').waitFor();

  await button(page, 'Add condition').click();
  await choose(page, page.getByRole('combobox', { name: 'Column' }), 'Email');
  await page.getByRole('textbox', { name: 'Value' }).fill('.org');
  await button(page, 'Apply').click();
  await table.shows('name', ['Birch']);

  await page.goto('/partners?group=journey');
  await eventually(async () =>
    expect(await table.grid.locator('[data-tone=group] [data-column="0"]').allTextContents()).toEqual([
      '0 h 30 min 1',
      '2 h 45 min 1',
      '10 h 0 min 1',
    ]),
  );
  await table.row('2 h 45 min').click();
  await table.row('Birch').waitFor();
});

test("a cell of an application's own type is copied as text that can be pasted", async () => {
  const { page, table } = await openTable();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await table.cell(1, 'journey').click();
  for (const key of ['Control+c', 'ArrowDown', 'Control+v']) await page.keyboard.press(key);
  await eventually(async () =>
    expect((await records.get(ids[2])).journey).toEqual({ hours: 2, minutes: 45 }),
  );
});

test('the terminal shows and reads each type', async () => {
  const terminal = terminals.start('partners', { cols: 160 });
  await terminal.shows('Password');
  terminal.type('clerk', KEY.enter, PASSWORD, KEY.enter);
  await terminal.shows(/Alder.*ann@example\.com.*4 of 5 +10 h 0 min/);
  terminal.type(ctrl('n'), ['Dogwood', 'di@', '', '', '5', '0:20'].join(KEY.enter), ctrl('s'));
  await terminal.shows(/Journey +0 h 20 min/);
  await terminal.shows(/› Email.*\n.*Must be one email address/);
  terminal.type('di@Example.com', ctrl('s'));
  await terminal.shows(/Dogwood.*di@example\.com.*5 of 5 +0 h 20 min/);
});
