import { contentsOf, edit, newWorkspace, SRC } from '../tree.fixture.js';
import action from './action.js';
import application from './application.js';
import field from './field.js';
import fromDatabase from './from-database.js';
import migration from './migration.js';
import role from './role.js';
import tab from './tab.js';
import workspace from './workspace.js';

const container = 'invoices';
let tree;

beforeAll(async () => {
  tree = await newWorkspace();
  await workspace(tree, { name: container, fields: 'title:text,status:choice:draft/sent' });
  await workspace(tree, { name: 'lines', childrenOf: container, fields: 'n:integer' });
  tree.write(`${SRC}/mine/mine.spec.ts`, '// my own');
});

async function expectRefusal(generator, options, message) {
  const before = contentsOf(tree);
  const error = await generator(tree, options).catch((thrown) => thrown);
  expect(error).toMatchObject({
    name: 'BadInput',
    message: expect.stringContaining(message),
    stack: undefined,
  });
  expect(error.message).not.toContain('\n');
  expect(contentsOf(tree)).toEqual(before);
}

test.each([
  [application, { name: 'office' }, 'already has a project'],
  [application, { name: '../x' }, 'cannot name an application'],
  [application, { name: 'x', directory: 'a/../../x' }, 'inside the workspace'],
  [application, { name: 'x', directory: 'apps' }, 'apps already exists'],
  [workspace, { name: 'auth', fields: 'a:text' }, 'reserved'],
  [workspace, { name: 'users', fields: 'a:text' }, 'already taken'],
  [workspace, { name: container, fields: 'a:text' }, 'already taken'],
  [workspace, { name: "a'b", fields: 'a:text' }, 'camelCase'],
  [workspace, { name: 'mine', fields: 'a:text' }, 'mine.spec.ts already exists'],
  [workspace, { name: 'x', fields: '' }, 'at least one field'],
  [workspace, { name: 'x', fields: 'a' }, 'needs a type'],
  [workspace, { name: 'x', fields: 'a:varchar' }, 'no type "varchar"'],
  [workspace, { name: 'x', fields: 'a:text,a:date' }, 'already taken'],
  [workspace, { name: 'x', fields: 'version:text' }, 'reserved'],
  [workspace, { name: 'x', fields: 'id:date' }, 'an id is'],
  [workspace, { name: 'x', fields: 'a:text:requird' }, 'no option "requird"'],
  [workspace, { name: 'x', fields: 'a:text:max=many' }, 'must be a number'],
  [workspace, { name: 'x', fields: 'a:integer:default=one' }, 'its default is not valid'],
  [workspace, { name: 'x', fields: 'a:reference:required' }, 'a:reference:customers'],
  [workspace, { name: 'x', fields: 'a:reference:clients' }, '"clients", which is no container'],
  [workspace, { name: 'x', fields: 'a:money:computed=b*c' }, 'its input "b"'],
  [workspace, { name: 'x', fields: 'a:text', childrenOf: 'orders' }, 'no container "orders"'],
  [workspace, { name: 'x', fields: 'a:text', childrenOf: 'lines' }, 'children nest one level'],
  [workspace, { name: 'x', fields: 'a:text', project: 'shop' }, 'no application "shop"'],
  [field, { container, fields: 'title:text' }, 'already taken'],
  [field, { container, fields: 'rank:integer:required' }, '--fill=invoices.rank'],
  [field, { container, fields: 'total:sum:lines.price' }, 'not a number field'],
  [field, { container: 'users', fields: 'a:text' }, 'no container "users"'],
  [action, { container, name: 'delete' }, 'reserved'],
  [action, { container, name: 'pay', to: 'paid' }, 'no choice field with the values paid'],
  [action, { container, name: 'send', to: 'sent' }, 'whose default is the first state'],
  [action, { container, name: 'send', number: 'title:INV' }, 'needs one counter'],
  [tab, { container, name: 'history' }, 'already taken'],
  [tab, { container, name: 'more', fields: ['price'] }, 'no such field'],
  [role, { name: 'admin' }, 'already taken'],
  [role, { name: 'clerk', grants: ['invoices:WRITE'] }, 'no level "WRITE"'],
  [role, { name: 'clerk', grants: ['invoices:READ', 'invoices.price:HIDE'] }, 'no field, action or tab'],
  [role, { name: 'clerk', grants: ['lines:READ'] }, 'invoices'],
  [role, { name: 'clerk', includes: ['boss'] }, 'no role BOSS'],
  [migration, { name: '../x' }, 'cannot name a migration'],
  [migration, { name: 'x', rename: ['title'] }, 'name:value'],
  [fromDatabase, { url: 'sqlite:no-such-file.db' }, 'Cannot read the database'],
])('%p refuses %j in one line, and changes nothing', expectRefusal);

test('a file that cannot be added to, or does not load, is named', async () => {
  edit(tree, 'workspaces.ts', '= [', '= Array.from([');
  edit(tree, 'workspaces.ts', /\];/, ']);');
  await expectRefusal(
    workspace,
    { name: 'x', fields: 'a:text' },
    'workspaces.ts does not write out workspaces',
  );

  edit(tree, 'invoices/invoices.container.ts', 'text()', 'text(');
  await expectRefusal(migration, { name: 'x' }, 'invoices.container.ts cannot be loaded');
});
