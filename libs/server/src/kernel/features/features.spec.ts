import { Controller, Get, Injectable } from '@nestjs/common';
import { defineFeature } from 'kontor/server';
import { createScratchDatabase, startTestApp } from 'kontor/testing';
import { runCommand } from '../../application/run-command.js';

@Injectable()
class Rates {
  readonly vat = 19;
}

@Controller('api/vat')
class VatController {
  constructor(readonly rates: Rates) {}

  @Get()
  read() {
    return { vat: this.rates.vat };
  }
}

const rates = defineFeature({ name: 'rates', providers: [Rates], exports: [Rates] });
const vat = defineFeature({ name: 'vat', needs: [rates], controllers: [VatController] });

test('a feature brings what it needs, and its routes are guarded like any other', async () => {
  const app = await startTestApp({ containers: [], features: [vat, vat] });
  try {
    expect((await app.anonymous.get('/api/vat')).status).toBe(401);
    expect((await (await app.signInAs([])).get('/api/vat')).body).toEqual({ vat: 19 });
  } finally {
    await app.close();
  }
});

test.each([
  [[rates, { name: 'rates' }], 'Two features are called "rates".'],
  [[vat, { name: 'rates' }], 'Two features are called "rates".'],
  [[{ name: '_jobs' }], 'A feature cannot be called "_jobs".'],
  [[{ name: 'my feature' }], 'A feature cannot be called "my feature".'],
  [[{ name: 'application' }], 'the name is reserved'],
  [[{ name: 'late', needs: [undefined] }], 'A feature in the needs of "late" is undefined.'],
])('the features %j stop the start', async (features, message) => {
  await expect(startTestApp({ containers: [], features })).rejects.toThrow(message);
});

describe('commands', () => {
  const withCommand = (name, command) =>
    defineFeature({ name, needs: [rates], commands: [{ summary: 'Says the rate', ...command }] });
  const run = (features, args, databaseUrl?) =>
    runCommand({ containers: [], migrations: [], firstAdmin: false, features, databaseUrl }, args);

  test('a command gets its arguments and the application', async () => {
    const scratch = await createScratchDatabase();
    let seen;
    const feature = withCommand('say', {
      name: 'rate',
      flags: { loud: { type: 'boolean' } },
      run: async ({ positionals, flags, open }) => {
        seen = [positionals[0], flags.loud, (await open()).get(Rates).vat];
      },
    });
    await run([feature], ['rate', 'vat', '--loud'], scratch.url).finally(() => scratch.drop());
    expect(seen).toEqual(['vat', true, 19]);
    await expect(run([feature], ['rate', '--quiet'])).rejects.toThrow(/'--quiet'\. Usage: kontor rate$/);
    await expect(run([feature], ['rat'])).rejects.toThrow(/The commands are: user, .*, rate\./);
  });

  test('an application’s command replaces Kontor’s, but not another of its own', async () => {
    let runs = 0;
    const command = { name: 'backup', run: () => void runs++ };
    await run([withCommand('one', command)], ['backup']);
    expect(runs).toBe(1);
    await expect(run([withCommand('one', command), withCommand('two', command)], ['backup'])).rejects.toThrow(
      'The features "one" and "two" both have the command "backup".',
    );
  });
});
