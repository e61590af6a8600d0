// What a release is asked to generate, to store and to answer. The next release adds what it has brought.
import { TestClient } from 'kontor/testing';
import { TOTP } from 'otpauth';
import { PASSWORD } from '../folder.fixture.js';
import type { Recording } from './release.fixture.js';

export const GENERATE = `
npx nx g kontor:workspace departments --tree --group=Company --fields=id:text:max=8,name:text:required
npx nx g kontor:workspace customers --group=Sales --fields=name:text:required:unique,email:text,remark:text:multiline,departmentId:reference:departments,active:boolean:default=true,creditLimit:money,rebate:decimal:scale=4:max=1,seenAt:timestamp
npx nx g kontor:workspace invoices --group=Sales --fields=number:text:unique,customerId:reference:customers:required,due:date:index
npx nx g kontor:workspace invoiceLines --children-of=invoices --fields='description:text:required,quantity:integer:required:min=1:default=1,price:money:required,amount:money:computed=quantity*price'
npx nx g kontor:field invoices total:sum:lines.amount,status:choice:draft/sent:required:default=draft,sentOn:date
npx nx g kontor:action invoices send --from=draft --to=sent --number='number:INV-{000000}' --input=sentOn:date
npx nx g kontor:tab invoices summary --fields=customerId,total,due
npx nx g kontor:role clerk --grants=customers:READ,customers.creditLimit:HIDE,invoices:EDIT,invoices.send:HIDE
sed -i s/remark/note/ apps/office/src/customers/*
npx nx g kontor:migration rename-remark --rename=customers.remark:note
`;

/** None may be answered with 403: the security log would note it, and differ the next time. */
export const QUESTIONS = [
  'admin /api/departments',
  'admin /api/desk/tree/departments?parent="HQ"',
  'admin /api/customers?sort=["name","ASC"]',
  'admin /api/customers?filter={"q":"ECOLE"}',
  'admin /api/customers?filter={"creditLimit":{"gt":"1000"}}',
  'admin /api/customers/1/history',
  'admin /api/customers/export?format=csv',
  'admin /api/invoices?sort=["total","DESC"]',
  'admin /api/invoices/summary?by=["due:year"]&sum=["total"]',
  'admin /api/invoices/1',
  'admin /api/invoices/1/history',
  'admin /api/invoices/3',
  'admin /api/invoices/3/history',
  'admin /api/users',
  'admin /api/users/2/history',
  'admin /api/roles',
  'admin /api/securityLog',
  'admin /api/access/users/3',
  'admin /api/desk/views?container=invoices',
  'clerk /api/auth/me',
  'clerk /api/auth/tokens',
  'clerk /api/customers',
  'clerk /api/desk/views?container=invoices',
  'clerk /api/desk/preferences',
  'clerk /api/desk/drafts',
  'token /api/invoices',
  'auditor /api/auth/me',
  'auditor /api/invoices',
  'auditor /api/invoices/2',
];

async function send(client: TestClient, route: string, body?: unknown) {
  const [method, path] = route.split(' ');
  const response = await client.request(method, path, body);
  if (response.status >= 300) throw new Error(`${route}: ${JSON.stringify(response.body)}`);
  return response.body;
}

async function signIn(url: string, username: string, code?: string): Promise<TestClient> {
  const { status, headers } = await new TestClient(url).post('/api/auth/login', {
    username,
    password: PASSWORD,
    code,
  });
  expect(status).toBe(200);
  return new TestClient(url, { Cookie: headers.getSetCookie()[0].split(';')[0] });
}

async function enterRecords(admin: TestClient): Promise<void> {
  await send(admin, 'POST /api/departments', { id: 'HQ', name: 'Head office' });
  await send(admin, 'POST /api/departments', { id: 'A/B 1', name: 'Отдел продаж', parentId: 'HQ' });
  await send(admin, 'POST /api/customers', {
    name: 'Ecole Muller',
    email: 'ask at the desk',
    note: 'It\'s "two" lines,\nwith a \\ and a 🫖',
    departmentId: 'A/B 1',
    creditLimit: '9999999999999.99',
    rebate: '0.0125',
    seenAt: '2024-02-29T23:59:59.123Z',
  });
  await send(admin, 'PATCH /api/customers/1', { name: 'École Müller' });
  await send(admin, 'POST /api/customers', { name: 'harbour', active: false, creditLimit: '-0.01' });

  const tea = { description: 'Tea', quantity: 2, price: '18.10' };
  const sugar = { description: 'Sugar', quantity: 3, price: '0.10' };
  await send(admin, 'POST /api/invoices', { customerId: 1, due: '2024-12-31', lines: [tea] });
  await send(admin, 'PATCH /api/invoices/1', { lines: [{ id: 1, quantity: 3 }, sugar] });
  await send(admin, 'POST /api/invoices/1/actions/send', { sentOn: '2024-12-01' });
  await send(admin, 'POST /api/invoices', { customerId: 2, due: '2025-01-01', lines: [sugar] });
  // The highest id and number are deleted, so only the stored counters know that they were given.
  await send(admin, 'POST /api/invoices', { customerId: 2, lines: [tea] });
  await send(admin, 'POST /api/invoices/3/actions/send');
  await send(admin, 'DELETE /api/invoices/3');
}

async function enterAccounts(admin: TestClient): Promise<void> {
  await send(admin, 'POST /api/roles', {
    id: 'AUDITOR',
    name: 'Auditor',
    requiresTwoStep: true,
    grants: [{ container: 'invoices', level: 'READ', rows: { customerId: { user: 'customerId' } } }],
  });
  const user = { password: PASSWORD, mustChangePassword: false };
  await send(admin, 'POST /api/users', { ...user, username: 'clerk' });
  await send(admin, 'PATCH /api/users/2', { roles: ['CLERK'] });
  await send(admin, 'POST /api/users', {
    ...user,
    username: 'auditor',
    roles: ['AUDITOR'],
    attributes: { customerId: 1 },
  });
}

async function enrol(auditor: TestClient): Promise<Recording['twoStep']> {
  const { secret } = await send(auditor, 'POST /api/auth/two-step', { password: PASSWORD });
  const code = new TOTP({ secret }).generate();
  const confirmed = await send(auditor, 'POST /api/auth/two-step/confirm', { code });
  const [usedCode, ...recoveryCodes] = confirmed.recoveryCodes;
  await signIn(auditor.url, 'auditor', usedCode);
  return { secret, usedCode, recoveryCodes };
}

/** Works in a new application as its users would. */
export async function fill(url: string): Promise<Pick<Recording, 'readers' | 'twoStep'>> {
  const admin = await signIn(url, 'admin');
  await enterRecords(admin);
  await enterAccounts(admin);

  const clerk = await signIn(url, 'clerk');
  const { token } = await send(clerk, 'POST /api/auth/tokens', { name: 'Web shop' });
  await send(clerk, 'PUT /api/desk/preferences/theme', { value: 'dark' });
  await send(clerk, 'PUT /api/desk/drafts/note', { value: { typed: 'Half a thought' } });
  await send(clerk, 'POST /api/desk/views', { container: 'invoices', name: 'Mine' });
  await send(admin, 'POST /api/desk/views', {
    container: 'invoices',
    name: 'Unsent',
    sharedWith: 'CLERK',
    filter: { status: 'draft' },
    sort: ['due', 'DESC'],
    columns: ['customerId', 'total'],
  });

  const auditor = await signIn(url, 'auditor');
  return {
    twoStep: await enrol(auditor),
    readers: {
      admin: admin.headers,
      clerk: clerk.headers,
      auditor: auditor.headers,
      token: { Authorization: `Bearer ${token}` },
    },
  };
}
