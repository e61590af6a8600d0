import { ApiClient } from 'kontor/client';
import { TOTP } from 'otpauth';
import type { Page } from 'playwright-core';
import { accessibilityFaults, signOut, submitSignIn, useDemo, userMenu } from './demo.fixture.js';
import { button, says } from './workspace.fixture.js';

const demo = useDemo({ orders: 10 });
const [FIRST, SECOND] = ['plum kettle orbit', 'quince ladder comet'];

async function enter(page: Page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

async function enrol(page: Page, password) {
  await enter(page, 'Current password', password);
  const secret = (await page.locator('a[href^=otpauth]').textContent()).replaceAll(' ', '');
  await enter(page, 'Code from the app', new TOTP({ secret }).generate());
  const recoveryCodes = (await page.getByRole('code').textContent()).split('\n');
  await button(page, 'Done').click();
  return { secret, recoveryCodes };
}

it('sets up two-step sign-in, and then asks for a code', async () => {
  const page = await demo.signIn('sales');
  await userMenu(page).click();
  await button(page, 'My account').click();
  await button(page, 'Set up').click();
  const { secret, recoveryCodes } = await enrol(page, 'pass');
  await says(page, '10 recovery codes left');
  expect(await accessibilityFaults(page)).toEqual([]);

  // The code of this half minute is used up, and the next one is already accepted.
  for (const code of [new TOTP({ secret }).generate({ timestamp: Date.now() + 30_000 }), recoveryCodes[0]]) {
    await signOut(page);
    await submitSignIn(page, 'sales');
    await page.locator('[autocomplete=one-time-code]').fill(code);
    await page.keyboard.press('Enter');
    await userMenu(page).waitFor();
  }
});

it('leads a new user through the password change and the enrolment that are demanded', async () => {
  const api = await demo.api();
  await api
    .of('roles')
    .create({ id: 'CAREFUL', name: 'Careful', includes: ['WAREHOUSE'], requiresTwoStep: true });
  await api
    .of('users')
    .create({ username: 'nora', password: FIRST, roles: ['CAREFUL'], mustChangePassword: true });
  const page = await demo.open('/products', { viewport: { width: 390, height: 844 } });
  await submitSignIn(page, 'nora', FIRST);
  await page.getByLabel('Current password').fill(FIRST);
  await page.getByLabel('New password', { exact: true }).fill(SECOND);
  await enter(page, 'Repeat the new password', 'something else');
  await says(page, 'passwords differ');
  expect(await accessibilityFaults(page)).toEqual([]);
  await enter(page, 'Repeat the new password', SECOND);
  await says(page, 'Your role requires it');
  await enrol(page, SECOND);
  await userMenu(page).waitFor();
});

it('makes a token that works until it is revoked', async () => {
  const page = await demo.signIn('client', '/account');
  await button(page, 'New token').click();
  await enter(page, 'What it is for', 'Price list');
  const program = new ApiClient({
    baseUrl: demo.server.url,
    token: await page.getByRole('code').textContent(),
  });
  expect((await program.me()).username).toBe('client');
  await button(page, 'Revoke').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click();
  await says(page, 'No tokens');
  await expect(program.me()).rejects.toMatchObject({ status: 401 });
});

it('offers the records that this sign-in opened', async () => {
  const { companyName } = await (await demo.api()).of('customers').get('ALFKI');
  const page = await demo.signIn('warehouse');
  await Promise.all([
    page.waitForResponse('**/api/recent/customers/ALFKI'),
    page.goto('/customers?id=ALFKI'),
  ]);
  await page.keyboard.press('Control+k');
  await says(page, 'Recently opened');
  await page.getByRole('option', { name: companyName }).waitFor();
});
