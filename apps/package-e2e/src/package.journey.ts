import Sqlite from 'better-sqlite3';
import { ApiClient } from 'kontor/client';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium, openFromMenu, signIn } from '../../demo-e2e/src/demo.fixture.js';
import { input, linesTotal, pane, reads, typeCells } from '../../demo-e2e/src/form.fixture.js';
import { CHECKOUT, Folder, PASSWORD, SOURCE } from './folder.fixture.js';
import { RELEASES } from './releases/release.fixture.js';

// The tests are one story, in one folder.
const scratch = mkdtempSync(join(tmpdir(), 'kontor-package-'));
const checkout = new Folder(CHECKOUT);
const folder = new Folder(join(scratch, 'books'));
const tutorial = [...checkout.read('docs/tutorial.md').matchAll(/^```(sh|tsx?)\n(.*?)^```/gms)];
const generate = (command) => folder.run(`npx nx g kontor:${command}`);
const git = 'git -c user.name=test -c user.email=test@example.com';
let tarball;

beforeAll(async () => {
  await checkout.run(`npm pack --pack-destination ${scratch}`);
  tarball = join(scratch, `kontor-${JSON.parse(checkout.read('package.json')).version}.tgz`);
  await folder.install(tutorial[0][2].replace('<tarball or git URL>', SOURCE ?? tarball));
  await folder.run(`git init -q && git add -A && ${git} commit -qm init`);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function admin(url) {
  const api = new ApiClient({ baseUrl: url });
  await api.login({ username: 'admin', password: PASSWORD });
  return api;
}

/** Signs in with a browser, which must log no error. */
async function inBrowser(url, work) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({
      baseURL: url,
      locale: 'en-US',
      viewport: { width: 1440, height: 900 },
    });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on(
      'console',
      (line) => line.type() === 'error' && !/status of 401/.test(line.text()) && errors.push(line.text()),
    );
    await page.goto('/');
    await signIn(page, 'admin', PASSWORD);
    await work(page);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
}

test('the tarball holds built code and types, and no sources, demo or tests', async () => {
  const files = (await folder.run(`tar -tzf ${tarball}`)).trim().split('\n');
  const targets = JSON.stringify(JSON.parse(checkout.read('package.json')).exports).match(/(?<=:"\.)[^"]+/g);

  expect(files).toEqual(expect.arrayContaining(targets.map((target) => `package${target}`)));
  expect(
    files.filter((file) =>
      /\/apps\/|\.(spec|fixture|journey|type-test)\.(js|d\.ts)$|(?<!\.d)\.tsx?$/.test(file),
    ),
  ).toEqual([]);
});

test('an application and Kontor share one copy of each library', () => {
  const installed = Object.keys(JSON.parse(folder.read('package-lock.json')).packages);
  const peers = Object.keys(JSON.parse(checkout.read('package.json')).peerDependencies);

  for (const name of [
    ...peers,
    'typeorm',
    'ra-core',
    'react-hook-form',
    'react-router',
    '@tanstack/react-query',
  ])
    expect(installed.filter((path) => path.endsWith(`node_modules/${name}`))).toEqual([
      `node_modules/${name}`,
    ]);
});

test('it starts and passes its test before it has a container', async () => {
  await folder.run('npx prettier --check . && npm test');
  await folder.serving('npm start', async (url) =>
    expect(await (await admin(url)).me()).toMatchObject({ roles: ['ADMIN'] }),
  );
});

test('a dry run and bad input change nothing', async () => {
  expect(await generate('workspace invoices --fields=title:text --dry-run')).toMatch(
    '0001-create-invoices.ts',
  );
  await expect(generate('workspace invoices --fields=title:varchar')).rejects.toThrow('no type "varchar"');
  await expect(folder.run('npx kontor init')).rejects.toThrow('apps/office is here already');

  expect(await folder.run('git status --short')).toBe('');
});

test('one command gives a container that is served', async () => {
  await generate('workspace invoices --fields=title:text:required,amount:money,due:date');

  await folder.serving('npm start', async (url) => {
    const values = { title: 'Tea', amount: '18.10', due: '2030-01-31' };
    expect(await (await admin(url)).of('invoices').create(values)).toMatchObject(values);
  });
  expect(await folder.run('cd apps && npx kontor export invoices')).toMatch('Tea,18.10,2030-01-31');
  await folder.run('git reset -q --hard && git clean -qfd && rm -r .data');
});

test('the examples of the page on TypeORM build, migrate, run and pass a test', async () => {
  const src = 'apps/office/src';
  await generate('workspace customers --fields=name:text:required');
  await generate('workspace orders --fields=customerId:reference:customers,total:money');
  for (const [, path, code] of checkout
    .read('docs/typeorm.md')
    .matchAll(/^```ts\n\/\/ src(\S+)\n(.*?)^```/gms))
    folder.write(src + path, code);
  folder.write(
    `${src}/app.ts`,
    `import { Payment } from './payments/payment.entity.js';
    import { PaymentRules } from './payments/payment.rules.js';
    import { SalesReport } from './reports/sales.report.js';
    ${folder.read(`${src}/app.ts`).replace('providers: [', 'entities: [Payment], providers: [PaymentRules, SalesReport, ')}`,
  );
  folder.write(
    `${src}/reports/sales.spec.ts`,
    `import { startTestApp } from 'kontor/testing';
    import { application } from '../app.js';
    import { SalesReport } from './sales.report.js';

    test('the reports are exact', async () => {
      const app = await startTestApp(application);
      try {
        const admin = await app.signInAs('ADMIN');
        await admin.post('/api/customers', { name: 'Harbour' });
        for (const total of ['0.10', '99.96', '10000.01']) await admin.post('/api/orders', { customerId: 1, total });
        const report = app.nest.get(SalesReport);
        expect(await report.large()).toMatchObject([{ total: '99.96', customer: { name: 'Harbour' } }]);
        expect(await report.revenue()).toBe('100.06');
        expect(await report.byCustomer('0.11')).toEqual([{ name: 'Harbour', revenue: '99.96' }]);
        expect(await report.addFee(1, '0.2')).toBe(1);
        expect(await report.unpaid([1, 2, 3])).toBe('100.26');
      } finally {
        await app.close();
      }
    });`,
  );

  expect(await generate('migration add-payments')).toMatch('payments');
  await folder.run('npm run typecheck && npm test -- sales');
  await folder.serving('npm start', async (url) => {
    const orders = (await admin(url)).of('orders');
    await orders.create({ total: '18.10' });
    await expect(orders.create({ total: '10000.01' })).rejects.toThrow('over the limit');
  });
  const database = new Sqlite(join(folder.path, '.data/kontor.sqlite'), { readonly: true });
  expect(database.prepare('SELECT amount FROM payments').all()).toEqual([{ amount: 1810 }]);
  database.close();
  await folder.run('git reset -q --hard && git clean -qfd && rm -r .data');
});

test('the tutorial works as it is written', async () => {
  for (const [, language, code] of tutorial.slice(1)) {
    const [first, ...rest] = code.split('\n');
    if (language !== 'sh') folder.write(first.replace('// ', ''), rest.join('\n'));
    else if (first !== 'npm start') await folder.run(code);
    else
      await folder.serving(first, async (url) =>
        (await admin(url)).of('customers').create({ name: 'Harbour' }),
      );
  }

  expect(folder.read('apps/office/src/migrations/index.ts')).toMatch('0005-add-sent-on');
});

test('what the other generators write is formatted, typed and tested', async () => {
  await generate('tab invoices summary --fields=customerId,total,due');
  await generate('workspace departments --tree --group=Company --fields=id:text:max=8,name:text:required');
  await generate(
    'workspace payments --fields=invoiceId:reference:invoices:required,note:text:multiline,n:integer:min=1,rate:decimal:scale=4:max=1,' +
      'amount:money,late:boolean,on:date,at:timestamp,status:choice:open/booked:default=open',
  );
  await generate('action payments book --from=open --to=booked --input=on:date:required');
  await generate('role head-clerk --includes=clerk --grants=payments:READ,payments.book:EDIT');
  new Sqlite(join(scratch, 'old.db'))
    .exec(
      `CREATE TABLE Shops (Code NCHAR(5) PRIMARY KEY, ShopName TEXT NOT NULL, PartOf NCHAR(5) REFERENCES Shops);
      CREATE TABLE "Day Sales" (Shop NCHAR(5) REFERENCES Shops, Day TEXT, Takings DECIMAL(10, 2), PRIMARY KEY (Shop, Day));
      INSERT INTO Shops VALUES ('A/B 1', 'École', NULL);
      INSERT INTO "Day Sales" VALUES ('A/B 1', '1997-08-02', 70.13);`,
    )
    .close();
  await generate('application old-shop');
  await generate('from-database --url=sqlite:../old.db --project=old-shop');

  await folder.run('npx prettier --check . && npm run lint && npm run typecheck && npm test');
  const env = { DATABASE_URL: 'sqlite:.data/old-shop.sqlite' };
  await folder.run('npx kontor copy --from=sqlite:../old.db --project=old-shop', env);
  expect(await folder.run('npx kontor export daySales --project=old-shop', env)).toMatch(
    'A/B 1,1997-08-02,70.13',
  );
});

test('the public types compile for a consumer', async () => {
  const subpaths = ['core', 'server', 'client', 'web', 'terminal', 'testing', 'vite'];
  folder.write('all.mts', subpaths.map((name) => `export * as ${name} from 'kontor/${name}';`).join('\n'));

  // Other packages' declarations have faults of their own.
  const output = await folder.run(
    'npx tsc all.mts --noEmit --strict --module nodenext --types node || true; rm all.mts',
  );

  expect(output.split('\n').filter((line) => /^(all\.mts|node_modules\/kontor\/|error)/.test(line))).toEqual(
    [],
  );
});

test('an invoice is typed and sent in the browser', () =>
  folder.serving('npm start', (url) =>
    inBrowser(url, async (page) => {
      await openFromMenu(page, 'Invoices');
      await page.goto('/invoices?new=1');
      await input(page, 'Customer').click();
      await typeCells(page, 'Harbour');
      await page.keyboard.press('Alt+2');
      await pane(page).locator('[role=grid]:focus').waitFor();
      await typeCells(page, 'Tea', '3');
      await page.keyboard.type('18.10');
      await reads(linesTotal(page), '54.30');
      await page.keyboard.press('Control+s');
      await page.waitForURL(/id=1/);
      await page.getByRole('button', { name: 'Send' }).click();
      await page.getByRole('gridcell', { name: 'INV-000001' }).waitFor();
      await page.getByRole('tab', { name: 'Summary' }).click();
      await reads(pane(page).getByRole('tabpanel'), /Customer\s+Harbour\s+Total\s+54.30/);
      if (process.env.JOURNEY_SHOTS)
        await page.screenshot({ path: join(process.env.JOURNEY_SHOTS, 'tutorial.png') });
    }),
  ));

describe.each(RELEASES)('with only the package replaced, what was written for $version', (release) => {
  let old;

  beforeAll(async () => {
    old = new Folder(join(scratch, release.version));
    cpSync(release.path('workspace'), old.path, { recursive: true });
    // Links to what is installed already save the time. npm takes out what this workspace does not ask for.
    await old.run(`cp -al ${folder.path}/node_modules . && rm -r node_modules/{.package-lock.json,kontor}`);
    await old.install(`npm install ${SOURCE ?? tarball}`);
  });

  test('passes its checks and its tests', async () => {
    expect(await old.run('npm run lint && npm run typecheck && npm test')).toMatch(/Tests: +\d+ passed/);
  });

  test('builds, and shows the data that it stored', async () => {
    const databaseUrl = `sqlite:${join(old.path, 'stored.sqlite')}`;
    await release.load(databaseUrl);

    await old.serving(
      'npm start',
      (url) =>
        inBrowser(url, async (page) => {
          await openFromMenu(page, 'Invoices');
          await page.getByRole('gridcell', { name: 'INV-000001' }).click();
          await page.getByRole('tab', { name: 'Summary' }).click();
          await reads(pane(page).getByRole('tabpanel'), /Customer\s+École Müller\s+Total\s+54.60/);
        }),
      { DATABASE_URL: databaseUrl },
    );
  });

  test("takes more from today's generators", async () => {
    await old.run('npx nx g kontor:field customers rank:integer:required --fill=rank:7');

    expect(await old.run('npx kontor export customers', { DATABASE_URL: 'sqlite:stored.sqlite' })).toMatch(
      /École Müller.*,7\b/s,
    );
  });

  // Last, because it gives the workspace a second application.
  test('still compiles, where it is the demo', async () => {
    await old.run(`tar -xzf ${release.path('demo.tar.gz')}`);
    const settings = { extends: './office/tsconfig.json', include: ['demo', 'demo-e2e'] };
    old.write('apps/tsconfig.json', JSON.stringify(settings));

    expect(await old.run('npx tsc --project apps --listFiles')).toMatch('apps/demo/src/web.tsx');
  });
});

test('what the Dockerfile keeps is enough to serve and to run commands', async () => {
  await folder.install('npm prune --omit=dev');
  await folder.run(
    'mkdir -p ../image/dist/apps && mv package.json node_modules ../image && mv dist/apps/office ../image/dist/apps',
  );
  const image = new Folder(join(scratch, 'image'));

  await image.serving('node dist/apps/office/server/main.js', async (url) =>
    expect((await fetch(`${url}/api/health`)).status).toBe(200),
  );
  expect(await image.run('npx kontor export users')).toMatch('admin');
});
