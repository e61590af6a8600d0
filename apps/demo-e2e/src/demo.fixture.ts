import { ApiClient } from 'kontor/client';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium, type Page } from 'playwright-core';
import { startServer } from './server.fixture.js';

const PATIENCE = 20_000;
// The browser logs every answer that is not a success. A refusal is normal, but a 500 is not.
const EXPECTED = /^Failed to load resource: (net::|the server responded with a status of 4)/;

export function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error('The journeys need Chromium on the PATH, or its path in CHROMIUM.');
  return found;
}

/**
 * Gives the file's tests one seeded demo and one browser. A test fails if a page logs an error or
 * throws. With JOURNEY_SHOTS set to a folder, each test's last screens are saved there. `start` runs another
 * server in the demo's place.
 */
export function useDemo({ orders = 120, env = {}, start = startServer } = {}) {
  let server, browser;
  const contexts = [];
  const errors = [];

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium() });
    server = await start({ DEMO_ORDERS: String(orders), ...env });
  });
  afterEach(async () => {
    const logged = [...errors];
    for (const [index, context] of contexts.splice(0).entries()) {
      const name = `${expect.getState().currentTestName.replace(/\W+/g, '-').slice(0, 60)}-${index}.png`;
      if (process.env.JOURNEY_SHOTS)
        await context.pages()[0]?.screenshot({ path: join(process.env.JOURNEY_SHOTS, name) });
      await context.close();
    }
    errors.length = 0;
    expect(logged).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.remove()]));

  /** A page in a browser profile of its own, not signed in. `options` are Playwright's for a context. */
  async function open(path = '/', options = {}): Promise<Page> {
    const context = await browser.newContext({
      baseURL: server.url,
      viewport: { width: 1440, height: 900 },
      locale: 'en-US',
      ...options,
    });
    contexts.push(context);
    context.setDefaultTimeout(PATIENCE);
    context.on(
      'console',
      (line) => line.type() === 'error' && !EXPECTED.test(line.text()) && errors.push(line.text()),
    );
    context.on('weberror', (event) => errors.push(event.error().stack));
    const page = await context.newPage();
    await page.goto(path);
    return page;
  }

  return {
    open,
    /** `url`, and `stop` and `start`, which keep the database. */
    get server() {
      return server;
    },
    async signIn(username, path = '/', options = {}): Promise<Page> {
      const page = await open(path, options);
      await signIn(page, username);
      return page;
    },
    /** A client in a session of its own, to arrange and to check. */
    async api(username = 'admin', password = 'pass'): Promise<ApiClient> {
      const api = new ApiClient({ baseUrl: server.url });
      await api.login({ username, password });
      return api;
    },
  };
}

/** Fills in the sign-in page, in whatever language it is, and sends it. */
export async function submitSignIn(page: Page, username, password = 'pass') {
  await page.locator('[autocomplete=username]').fill(username);
  await page.locator('[autocomplete=current-password]').fill(password);
  await page.keyboard.press('Enter');
}

export async function signIn(page: Page, username, password = 'pass') {
  await submitSignIn(page, username, password);
  await page.getByRole('banner').waitFor();
}

export const userMenu = (page: Page) => page.getByRole('button', { name: /^Signed in as/ });
export const menu = (page: Page) => page.getByRole('navigation', { name: 'Menu' });

export async function signOut(page: Page) {
  await userMenu(page).click();
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByRole('button', { name: 'Sign in' }).waitFor();
}

export const openFromMenu = (page: Page, name) => menu(page).getByRole('link', { name, exact: true }).click();

/** Repeats a check until it passes: `await eventually(async () => expect(await rows.count()).toBe(3))`. */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE; ; await pause(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** What axe-core finds serious or critical on the page, as lines to read. */
export async function accessibilityFaults(page: Page) {
  const { source } = await import('axe-core');
  await page.evaluate(source);
  await page.evaluate(
    'Promise.allSettled(document.getAnimations().filter((a) => a instanceof CSSTransition).map((a) => a.finished))',
  );
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
    );
}
