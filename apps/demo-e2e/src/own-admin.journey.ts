import { TOTP } from 'otpauth';
import { eventually, submitSignIn, useDemo } from './demo.fixture.js';
import { arrange, holds } from './form.fixture.js';
import { useOwnFrontEnd } from './own-front-end.fixture.js';
import { button, says } from './workspace.fixture.js';

const demo = useDemo({ orders: 5 });
const open = useOwnFrontEnd(demo, 'own-admin');
const PASSWORD = 'plum kettle orbit';
const entries = (page, names) =>
  eventually(async () => expect(await page.getByRole('menuitem').allInnerTexts()).toEqual(names));

test("someone's own Admin signs in, shows what the user may see, and signs out", async () => {
  const { _labels } = await (await demo.api()).of('products').get(1);
  const page = await open('/');
  await submitSignIn(page, 'warehouse', 'wrong');
  await says(page, /username or (the )?password/i);
  await submitSignIn(page, 'warehouse');
  await says(page, _labels.categoryId);
  await entries(page, ['Products', 'Suppliers']);
  await page.reload();
  await button(page, 'Profile').click();
  await page.getByRole('menuitem', { name: 'Logout' }).click();
  await submitSignIn(page, 'client');
  await entries(page, ['Products']);
  await says(page, _labels.categoryId);

  await page.context().clearCookies();
  await page.getByRole('button', { name: 'Go to page 2' }).click();
  await button(page, 'Sign in').waitFor();
});

test('it shows errors and conflicts at their inputs, and related records', async () => {
  const api = await demo.api();
  const { tea } = await arrange(api);
  const page = await open(`/#/products/${tea.id}`);
  await submitSignIn(page, 'admin');
  const stock = page.locator('input[name=unitsInStock]');
  const problem = page.locator('.ra-input-unitsInStock p.Mui-error');
  await holds(stock, '100');
  await page.getByRole('cell', { name: '2', exact: true }).waitFor();
  await stock.fill('-1');
  await button(page, 'Save').click();
  await problem.getByText('0').waitFor();
  await api.of('products').update(tea.id, { unitsInStock: 50 });
  await stock.fill('60');
  await button(page, 'Save').click();
  await problem.getByText('Someone else').waitFor();
  expect((await api.of('products').get(tea.id)).unitsInStock).toBe(50);
});

test('it takes the code of two-step sign-in, and tells who must first change their password', async () => {
  const users = (await demo.api()).of('users');
  await users.create({ username: 'novice', password: PASSWORD, roles: ['SALES'], mustChangePassword: true });
  const sales = await demo.api('sales');
  const { secret } = await sales.request('POST', '/auth/two-step', { body: { password: 'pass' } });
  const totp = new TOTP({ secret });
  await sales.request('POST', '/auth/two-step/confirm', { body: { code: totp.generate() } });

  const page = await open('/');
  await submitSignIn(page, 'novice', PASSWORD);
  await says(page, 'choose a new password');
  await submitSignIn(page, 'sales');
  await page.getByRole('alert').filter({ hasText: /code/ }).waitFor();
  // The code of this half minute is used up, and the next one is already accepted.
  await page.locator('[autocomplete=one-time-code]').fill(totp.generate({ timestamp: Date.now() + 30_000 }));
  await page.keyboard.press('Enter');
  await entries(page, ['Products']);
});

test("it holds none of Kontor's screens", async () => {
  const page = await open('/');
  const script = await page.evaluate(async () => (await fetch(document.querySelector('script').src)).text());
  expect(script).toContain('function createAuthProvider');
  for (const name of ['function Workspace', 'function Shell', 'createKontorTheme'])
    expect(script).not.toContain(name);
});
