import { Controller, Get, Injectable } from '@nestjs/common';
import { column, defineFeature } from 'kontor/server';
import { createScratchDatabase, startTestApp } from 'kontor/testing';
import { runCommand } from '../../application/run-command.js';
import { Database } from '../database/database.js';
import { raw } from '../sql/sql.js';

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
const log = { name: 'log', columns: { id: column.serial() }, primaryKey: ['id'] };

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
  [[{ name: 'late', needs: ['rates'] }], 'An entry in the needs of "late" is a string.'],
  [[{ name: 'log', onWrite: () => undefined }], 'The onWrite of the feature log must be a class'],
  [[{ name: 'a', commands: [{ name: 'texts' }] }], 'cannot have a command "texts": the name is reserved.'],
  [['a', 'b'].map((name) => ({ name, commands: [{ name: 'x' }] })), 'both have the command "x"'],
  [[{ ...vat, needs: [] }], "Nest can't resolve dependencies of the VatController"],
  [[{ name: 'a', tables: [log], migrations: [] }], 'kontor:migration <name> --feature=a'],
])('the features %j stop the start', async (features, message) => {
  await expect(startTestApp({ containers: [], migrations: [], features })).rejects.toThrow(message);
});

test('a provider that fails leaves the database closed', async () => {
  let opened;
  const useFactory = (database) => {
    opened = database;
    throw new Error('No licence.');
  };
  const scratch = await createScratchDatabase();
  const features = [{ name: 'paid', providers: [{ provide: 'licence', inject: [Database], useFactory }] }];
  await expect(startTestApp({ containers: [], features, databaseUrl: scratch.url })).rejects.toThrow(
    'No licence.',
  );
  await expect(async () => opened.query(raw('SELECT 1'))).rejects.toThrow();
  await scratch.drop();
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
