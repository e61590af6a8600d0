import { runApplication } from 'kontor/server';
import { application } from './app.js';
import { ACCOUNTS, PASSWORD } from './seed/accounts.js';

await runApplication(application, {
  web: new URL(/* @vite-ignore */ '../web', import.meta.url),
  onReady() {
    console.log(`\nDemo accounts, all with the password "${PASSWORD}":`);
    for (const { username, can } of ACCOUNTS) console.log(`  ${username.padEnd(10)} ${can}`);
  },
});
