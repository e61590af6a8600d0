import { URI } from 'otpauth';
import {
  eventually,
  menu,
  openFromMenu,
  signIn,
  signOut,
  submitSignIn,
  useDemo,
  userMenu,
} from './demo.fixture.js';

const demo = useDemo();
const entries = (page) => menu(page).getByRole('link').allInnerTexts();
const openTabs = (page) => page.getByRole('navigation', { name: 'Open workspaces' });

test('a wrong password is refused in words, and the right one shows the roles', async () => {
  const page = await demo.open();
  await submitSignIn(page, 'lead', 'wrong');
  expect(await page.getByRole('alert').innerText()).toMatch(/password/i);
  expect(await page.getByLabel('Username').inputValue()).toBe('lead');

  await signIn(page, 'lead');
  await userMenu(page).click();
  expect(
    (await page.getByRole('list', { name: 'Roles' }).getByRole('listitem').allInnerTexts()).sort(),
  ).toEqual(['SALES', 'WAREHOUSE']);
});

test('nothing of the administrator is left for the client who signs in next in the same tab', async () => {
  const page = await demo.signIn('admin');
  expect(await entries(page)).toEqual(expect.arrayContaining(['Suppliers', 'Users', 'Roles']));
  await openFromMenu(page, 'Suppliers');
  await openFromMenu(page, 'Customers');
  await eventually(async () => expect(await page.getByRole('row').count()).toBeGreaterThan(5));
  await userMenu(page).click();
  await page.getByRole('button', { name: 'Dark' }).click();
  await page.keyboard.press('Escape');
  await signOut(page);
  expect((await page.request.get('/api/auth/me')).status()).toBe(401);

  await signIn(page, 'client');
  expect(await entries(page)).toEqual(['Overview', 'Orders', 'Customers', 'Products', 'Categories']);
  expect(await openTabs(page).innerText()).toBe('Overview');
  expect(await page.evaluate('getComputedStyle(document.documentElement).colorScheme')).toBe('light');

  // With its answer held back, whatever the table shows would be from the last user.
  const held = [];
  await page.route('**/api/customers?*', (route) => void held.push(route));
  await openFromMenu(page, 'Customers');
  await eventually(() => expect(held.length).toBeGreaterThan(0));
  const { records } = await (await demo.api()).of('customers').list();
  const shown = await page.getByRole('main').innerText();
  expect(records.filter(({ companyName }) => shown.includes(companyName))).toEqual([]);
});

test('a pasted link leads through sign-in to its record', async () => {
  const [customer] = (await (await demo.api()).of('customers').list({ range: [4, 4] })).records;
  const link = `/customers?${new URLSearchParams({ filter: JSON.stringify({ country: customer.country }), id: customer.id })}`;
  const page = await demo.signIn('sales', link);
  await eventually(async () =>
    expect(await page.getByRole('textbox', { name: 'Company' }).inputValue()).toBe(customer.companyName),
  );
  expect(page.url()).toBe(demo.server.url + link);
});

test.each(['/users', '/nowhere/at/all', '/orders/%E0%A4'])(
  '%s says that there is nothing for the client',
  async (path) => {
    const page = await demo.signIn('client');
    await page.evaluate((to) => {
      history.pushState(null, '', to);
      dispatchEvent(new PopStateEvent('popstate'));
    }, path);
    expect(await page.getByText('There is nothing for you at this address').innerText()).not.toBe('');
  },
);

test('an ended session asks for the password over the screen, and the waiting request goes on', async () => {
  const page = await demo.signIn('sales');
  await page.getByRole('region', { name: 'Drafts' }).getByRole('link').waitFor();
  await page.request.post('/api/auth/logout');
  await page.getByRole('link', { name: 'Products', includeHidden: true }).dispatchEvent('click');

  const dialog = page.getByRole('dialog', { name: 'Your session has ended' });
  expect(await dialog.getByLabel('Username').inputValue()).toBe('sales');
  await dialog.getByLabel('Password').fill('pass');
  await page.keyboard.press('Enter');
  await eventually(async () => expect(await page.getByRole('row').count()).toBeGreaterThan(5));
  expect(new URL(page.url()).pathname).toBe('/products');
});

test('two-step sign-in asks for the code after the password', async () => {
  const password = 'seven herons wade';
  await (await demo.api()).of('users').create({ username: 'careful', password, roles: ['SALES'] });
  const api = await demo.api('careful', password);
  const { uri } = await api.request('POST', '/auth/two-step', { body: { password } });
  const body = { code: URI.parse(uri).generate() };
  const { recoveryCodes } = await api.request('POST', '/auth/two-step/confirm', { body });

  const page = await demo.open();
  await submitSignIn(page, 'careful', password);
  await page.getByLabel('Code').fill('not a code');
  expect(await page.getByRole('alert').count()).toBe(0);
  await page.keyboard.press('Enter');
  expect(await page.getByRole('alert').innerText()).toMatch(/code/i);
  await page.getByLabel('Code').fill(recoveryCodes[0]);
  await page.keyboard.press('Enter');
  await userMenu(page).waitFor();
});

test('a banner says whom an administrator views as, and leads back', async () => {
  const page = await demo.signIn('admin');
  await page.request.post('/api/access/view-as', { data: { user: 'client' } });
  await page.reload();
  await page.getByText('You are viewing as client.').waitFor();
  expect(await entries(page)).not.toContain('Users');
  await page.getByRole('button', { name: 'Back to admin' }).click();
  await eventually(async () => expect(await entries(page)).toContain('Users'));
});

test('the language is chosen before signing in, and kept for the user after it', async () => {
  const page = await demo.open('/', { locale: 'de-DE' });
  await page.getByRole('button', { name: 'Anmelden' }).waitFor();
  await signIn(page, 'warehouse');
  await page.getByRole('link', { name: 'Aufträge', exact: true }).waitFor();
  await page.getByRole('button', { name: /^Angemeldet als/ }).click();
  const saved = page.waitForResponse('**/api/desk/preferences/language');
  await page.getByRole('button', { name: 'Русский' }).click();
  await saved;

  const elsewhere = await demo.signIn('warehouse');
  await elsewhere.getByRole('navigation', { name: 'Меню' }).getByRole('link', { name: 'Заказы' }).waitFor();
  expect(await elsewhere.locator('html').getAttribute('lang')).toBe('ru');
});
