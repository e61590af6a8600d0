import { gzipSync } from 'node:zlib';
import { accessibilityFaults, openFromMenu, signIn, useDemo } from './demo.fixture.js';

const demo = useDemo();
const BUDGET = 500 * 1024;

test.each(['light', 'dark'])('axe finds nothing serious in the %s theme', async (colorScheme) => {
  const page = await demo.open('/', { colorScheme });
  const faults = {};
  const check = async (screen, ready) => {
    await ready.first().waitFor();
    const found = await accessibilityFaults(page);
    if (found.length) faults[screen] = found;
  };

  await check('sign-in', page.getByRole('button', { name: 'Sign in' }));
  await signIn(page, 'admin');
  await page.getByRole('region', { name: 'Sales by month' }).getByRole('link').first().waitFor();
  await check('dashboard', page.getByRole('region', { name: 'Low stock' }).getByRole('table'));
  await openFromMenu(page, 'Orders');
  await page.getByRole('gridcell', { name: /^SO-/ }).first().click();
  await check('workspace', page.getByRole('tabpanel').getByRole('textbox'));
  await openFromMenu(page, 'Roles');
  await page.getByRole('gridcell', { name: 'SALES', exact: true }).click();
  await check('roles', page.getByRole('tabpanel').getByText('Orders'));
  await page.keyboard.press('Control+k');
  await check('palette', page.getByRole('option'));
  expect(faults).toEqual({});
});

test('the script up to a working Orders workspace is under 500 KiB gzipped', async () => {
  const page = await demo.open();
  await signIn(page, 'admin');
  await page.getByRole('region', { name: 'Sales by month' }).getByRole('link').first().waitFor();
  await openFromMenu(page, 'Orders');
  await page.getByRole('gridcell', { name: /^SO-/ }).first().click();
  await page.getByRole('tabpanel').getByRole('textbox').first().waitFor();

  const loaded = await page.evaluate('performance.getEntriesByType("resource").map(({ name }) => name)');
  const scripts = [...new Set(loaded)].filter((url) => url.endsWith('.js'));
  const sizes = await Promise.all(
    scripts.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  process.stdout.write(`${scripts.length} scripts, ${Math.round(total / 1024)} KiB gzipped\n`);
  expect(total).toBeGreaterThan(0);
  expect(total).toBeLessThan(BUDGET);
  expect(scripts.filter((url) => /\/(de|ru)-/.test(url))).toEqual([]);
  expect(loaded.filter((url) => !url.startsWith(demo.server.url))).toEqual([]);
});
