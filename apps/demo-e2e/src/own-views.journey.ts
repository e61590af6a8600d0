import { eventually, menu, openFromMenu, signIn, useDemo } from './demo.fixture.js';
import { useOwnFrontEnd } from './own-front-end.fixture.js';

const demo = useDemo({ orders: 5 });
const open = useOwnFrontEnd(demo, 'own-views');
const expectAddress = (page, address) => eventually(() => expect(page.url()).toBe(demo.server.url + address));
const verdicts = (page) => page.getByText(/^(Kontor|react-admin): /).allInnerTexts();

test('an application brings its own wording, theme, tab and dialog', async () => {
  const page = await open('/');
  await page.getByLabel('Staff name').waitFor();
  const colour = await page
    .getByRole('button', { name: 'Sign in' })
    .evaluate((button) => getComputedStyle(button).backgroundColor);
  expect(colour).toBe('rgb(138, 45, 91)');
  await signIn(page, 'warehouse');
  // Without a dashboard, the first menu entry is the home page.
  await expectAddress(page, '/orders');

  await openFromMenu(page, 'Planning');
  await page.getByRole('button', { name: 'Ship on any day' }).click();
  await page
    .getByRole('dialog', { name: 'Ship on' })
    .getByRole('button', { name: 'As soon as possible' })
    .click();
  await expectAddress(page, '/planning?day=Monday');
  await page.reload();
  await page.getByRole('button', { name: 'Ship on Monday' }).waitFor();
  await eventually(async () => expect(await verdicts(page)).toEqual(['Kontor: yes', 'react-admin: yes']));
  expect(await page.title()).toBe('Planning · Harbour Foods');
});

test("a plain react-admin list reads under the user's access, and its link opens the Workspace", async () => {
  const { companyName } = await (await demo.api()).of('shippers').get(2);
  const page = await open('/planning');
  await signIn(page, 'sales');
  await page
    .getByRole('columnheader')
    .filter({ hasText: /^Company$/ })
    .waitFor();
  await eventually(async () => expect(await verdicts(page)).toEqual(['Kontor: no', 'react-admin: no']));
  await page.getByRole('cell', { name: companyName }).click();
  await expectAddress(page, '/shippers?id=2');
  await page.goBack();
  await expectAddress(page, '/planning');
});

test('a view that needs a hidden container is not in the menu', async () => {
  const page = await open('/planning');
  await signIn(page, 'client');
  await page.getByText('There is nothing for you at this address').waitFor();
  expect(await menu(page).getByRole('link').allInnerTexts()).not.toContain('Planning');
});
