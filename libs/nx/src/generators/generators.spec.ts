import { readJson } from '@nx/devkit';
import { createScratchDatabase, createSample, startTestApp } from 'kontor/testing';
import Sqlite from 'better-sqlite3';
import { applicationIn, edit, newWorkspace, printed, read, SRC, typeErrors } from '../tree.fixture.js';
import action from './action.js';
import application from './application.js';
import field from './field.js';
import fromDatabase from './from-database.js';
import migration from './migration.js';
import role from './role.js';
import tab from './tab.js';
import workspace from './workspace.js';

const lastSteps = (tree) => applicationIn(tree).migrations().at(-1).steps;

async function withInvoices() {
  const tree = await newWorkspace();
  await workspace(tree, { name: 'invoices', fields: 'title:text:required,amount:money,due:date' });
  return tree;
}

test('an application keeps what the workspace says, and never asks for Kontor by name', async () => {
  const tree = await newWorkspace();
  const own = { scripts: { test: 'own' }, dependencies: { kontor: 'git+file:///k', react: '19.9.9' } };
  tree.write('package.json', JSON.stringify(own));

  await application(tree, { name: 'back-office', directory: 'products/back' });

  const manifest = readJson(tree, 'package.json');
  expect(manifest).toMatchObject({ ...own, allowScripts: { 'better-sqlite3': true, 'git+file:///k': true } });
  expect(manifest.scripts.start).toBe('nx run back-office:build && node dist/products/back/server/main.js');
  expect(manifest.dependencies).toHaveProperty('react-admin');
  expect(manifest.devDependencies).not.toHaveProperty('kontor');
  expect(tree.read('.gitignore', 'utf8').match(/\.data/g)).toHaveLength(1);
  await expect(workspace(tree, { name: 'notes', fields: 'a:text' })).rejects.toThrow('Pass --project');
  await workspace(tree, { name: 'notes', fields: 'a:text', project: 'back-office' });
  expect(tree.exists('products/back/src/notes/notes.container.ts')).toBe(true);
});

test('all generators together give code that compiles, migrates and saves', async () => {
  const tree = await withInvoices();
  await workspace(tree, {
    name: 'customers',
    fields: 'id:text:max=5,name:text:required:unique',
    group: "Bob's",
  });
  await workspace(tree, {
    name: 'case',
    tree: true,
    fields: 'id:text,default:decimal,twice:decimal:computed=default+default',
  });
  await workspace(tree, {
    name: 'invoice-lines',
    childrenOf: 'invoices',
    fields: 'n:integer:required:min=2:max=2,price:money:default=82.50,amount:money:computed=n*price',
  });
  await field(tree, {
    container: 'invoices',
    fields:
      'customerId:reference:customers,owner:reference:users,total:sum:lines.amount,paid:boolean:default=false,' +
      'at:timestamp:default=2030-01-01T10:00:00Z,on:date:default=today,status:choice:draft/sent:default=draft',
  });
  await field(tree, { container: 'customers', fields: 'last:reference:invoices' });
  await action(tree, { container: 'invoices', name: 'send', from: ['draft'], to: 'sent', input: 'due:date' });
  await action(tree, { container: 'invoices', name: 'remind', ask: 'Really?' });
  await tab(tree, { container: 'invoices', name: 'summary', fields: ['title', 'customerId', 'paid', 'at'] });
  await role(tree, { name: 'customers', grants: ['customers:read'] });
  await role(tree, {
    name: 'head-clerk',
    includes: ['customers'],
    grants: ['invoices:READ', 'invoices.lines.price:HIDE', 'invoices.send:EDIT', 'invoices.summary:HIDE'],
  });

  expect(typeErrors(tree)).toEqual([]);
  expect(read(tree, 'customers/customers.container.ts')).toContain("reference('invoices')");
  expect(read(tree, 'invoices/invoices.workspace.tsx')).toContain(
    "[detailsTab(), childrenTab('lines'), invoicesSummaryTab, historyTab()]",
  );
  const generated = applicationIn(tree);
  const [containers, roles] = [generated.containers(), generated.list('roles.ts', 'roles')];
  const app = await startTestApp({ containers, roles, migrations: generated.migrations() });
  try {
    for (const container of containers) await createSample(app, container);
    const clerk = await app.signInAs('HEAD_CLERK');
    const { body } = await clerk.post('/api/invoices/2/actions/send', {});
    expect(body).toMatchObject({ status: 'sent', paid: false, lines: [{ n: 2 }] });
    expect(body.lines[0]).not.toHaveProperty('price');
    expect((await (await app.signInAs('ADMIN')).get('/api/invoices/2')).body.total).toBe('165.00');
  } finally {
    await app.close();
  }
}, 300_000);

test("a developer's edits stay, and their lists get the new field", async () => {
  const tree = await withInvoices();
  edit(tree, 'invoices/invoices.container.ts', 'due: date(),', 'due: date() // net 30');
  edit(tree, 'invoices/invoices.container.ts', 'fields:', "columns: ['title'], fields:");
  edit(tree, 'invoices/invoices.workspace.tsx', 'detailsTab()', "detailsTab([['title']])");
  edit(tree, 'containers.ts', '[invoices]', '[...[invoices] /* mine */] satisfies object');

  await field(tree, { container: 'invoices', fields: 'rank:integer:required', fill: ['rank:1'] });
  await workspace(tree, { name: 'notes', fields: 'body:text' });

  expect(read(tree, 'invoices/invoices.container.ts')).toMatch(/date\(\), +\/\/ net 30\n\s*rank: integer/);
  expect(read(tree, 'invoices/invoices.workspace.tsx')).toContain("[['title'], ['rank']]");
  expect(read(tree, 'containers.ts')).toContain('/* mine */notes]');
  expect(applicationIn(tree).container('invoices').definition.columns).toEqual(['title', 'rank']);
  expect(applicationIn(tree).migrations()[1].steps).toEqual([{ addField: 'invoices.rank', fill: 1 }]);
});

test('a tab joins the default ones of a screen that lists none', async () => {
  const tree = await withInvoices();
  tree.delete(`${SRC}/invoices/invoices.workspace.tsx`);
  tree.write(
    `${SRC}/workspaces.ts`,
    `import { defineWorkspace } from 'kontor/web';
    import { invoices } from './invoices/invoices.container.js';
    export const workspaces = [defineWorkspace(invoices)];`,
  );

  await tab(tree, { container: 'invoices', name: 'summary' });

  expect(read(tree, 'workspaces.ts')).toContain('{ tabs: [detailsTab(), invoicesSummaryTab, historyTab()] }');
  expect([...applicationIn(tree).container('invoices').tabs.keys()]).toContain('summary');
});

test('a migration renames, and drops only when told to', async () => {
  const tree = await withInvoices();
  await migration(tree, { name: 'nothing' });
  expect(applicationIn(tree).migrations()).toHaveLength(1);

  edit(tree, 'invoices/invoices.container.ts', 'due:', 'dueDate:');
  await expect(migration(tree, { name: 'due' })).rejects.toThrow('--allow-data-loss');
  await expect(field(tree, { container: 'invoices', fields: 'a:text' })).rejects.toThrow('kontor:migration');
  await migration(tree, { name: 'change', rename: ['invoices.due:dueDate'] });
  expect(lastSteps(tree)).toEqual([{ renameField: 'invoices.due', to: 'dueDate' }]);

  edit(tree, 'invoices/invoices.container.ts', 'amount: money()', 'city: text()');
  await migration(tree, { name: 'change', allowDataLoss: true, fill: ['invoices.city:Kiel', ' Nord'] });
  expect(lastSteps(tree)).toContainEqual({ dropField: 'invoices.amount', allowDataLoss: true });
  expect(lastSteps(tree)).toContainEqual({ addField: 'invoices.city', fill: 'Kiel, Nord' });
});

test('an existing database becomes containers, also where its tables refer to each other', async () => {
  const tree = await newWorkspace();
  const { url, drop } = await createScratchDatabase('');
  new Sqlite(url.slice('sqlite:'.length))
    .exec(
      `CREATE TABLE Stores (Code NCHAR(5) PRIMARY KEY, Manager INT NOT NULL REFERENCES Staff, Logo BLOB);
      CREATE TABLE Staff (StaffID INTEGER PRIMARY KEY, Store NCHAR(5) NOT NULL REFERENCES Stores, Boss INT REFERENCES Staff);
      CREATE TABLE "Default" (A INT, B INT, Rate DECIMAL(10, 3), At DATETIME DEFAULT CURRENT_TIMESTAMP, PRIMARY KEY (A, B));`,
    )
    .close();

  await fromDatabase(tree, { url }).finally(drop);

  const model = applicationIn(tree).model();
  expect(model.get('staff').treeParent.name).toBe('boss');
  expect(model.get('staff').fields.get('store')).toMatchObject({ key: 'text', required: true });
  expect(model.get('default').definition).toMatchObject({
    unique: [['a', 'b']],
    fields: { rate: { scale: 3 } },
  });
  expect(lastSteps(tree)).toHaveLength(3);
  expect(printed).toHaveBeenCalledWith(expect.stringContaining('Stores.Logo is binary'));
});
