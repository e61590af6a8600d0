import { startTestApp } from 'kontor/testing';
import { application } from './app.js';
import { ACCOUNTS, PASSWORD } from './seed/accounts.js';

/** The seeded demo for one spec file, with a client for each of its accounts: `demo.sales.get(…)`. */
export function useDemo(orders) {
  const demo = { app: undefined };
  beforeAll(async () => {
    process.env.DEMO_ORDERS = String(orders);
    demo.app = await startTestApp(application);
    for (const { username } of ACCOUNTS) demo[username] = await demo.app.signIn(username, PASSWORD);
  });
  afterAll(() => demo.app?.close());
  return demo;
}
