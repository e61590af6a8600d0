import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { URI } from 'otpauth';
import { useDemo } from './demo.fixture.js';
import { ctrl, KEY, pasted, TERMINAL, useTerminal } from './terminal.fixture.js';

const demo = useDemo({ orders: 300 });
const terminals = useTerminal(demo);
const { enter, tab, escape, right, end, pageDown } = KEY;
let api;
beforeAll(async () => {
  api = await demo.api();
});

const first = async (container, filter) => (await api.of(container).list({ filter })).records[0];

test('a Workspace pages, sorts and searches on the server', async () => {
  const terminal = await terminals.signIn('admin', 'orders');
  await terminal.shows(/1 of 300[^]*› +300 /);
  terminal.type(end);
  await terminal.shows(/300 of 300[^]*› +1 /);
  terminal.type(right, ctrl('s'));
  await terminal.shows(/Number ↑.*\n.*›.*SO-000001/);
  terminal.type('so-000042');
  await terminal.shows(/1 of 1\b[^]*SO-000042/);
  terminal.type('x');
  await terminal.shows('Nothing found');
  terminal.type(escape);
  await terminal.shows('1 of 300');
});

test('an order is typed with its lines, saved, confirmed and cancelled', async () => {
  await api.of('customers').create({ id: 'TERM', companyName: 'Terminus Café' });
  const product = await api
    .of('products')
    .create({ productName: 'Zwieback', unitPrice: '82.50', unitsInStock: 10 });
  const terminal = await terminals.signIn('admin', 'orders');
  await terminal.shows('1 of');
  terminal.type(ctrl('n'), ctrl('s'));
  await terminal.shows(/› Customer.*\n.*Required/);
  terminal.type('terminus', enter, pageDown, enter, 'zwieb', enter, '1', enter, enter, '15', enter);
  await terminal.shows(/Zwieback +1 +82\.50 +15% +70\.13[^]*Total +70\.13/);
  terminal.type(ctrl('s'));
  await terminal.shows(/›.*Terminus Café[^]*Saved: Order/);
  terminal.type(ctrl('o'), 'confirm', enter);
  await terminal.shows(/›.*Terminus Café.*Confirmed/);
  expect(await first('orders', { customerId: 'TERM' })).toMatchObject({
    total: '70.13',
    status: 'confirmed',
  });
  expect((await api.of('products').get(product.id)).unitsInStock).toBe(9);

  terminal.type(ctrl('o'), 'cancel', enter);
  await terminal.shows('› [ No ]');
  terminal.type(tab, enter);
  await terminal.shows(/›.*Terminus Café.*Cancelled/);
});

test('an action asks for its input, and a record can be deleted', async () => {
  const { id } = await api.of('products').create({ productName: 'Yuzu paste' });
  const terminal = await terminals.signIn('admin', 'products');
  await terminal.shows('1 of');
  terminal.type('yuzu', ctrl('o'), 'book', enter, 'many', enter);
  await terminal.shows('Must be a whole number');
  terminal.type('7', enter);
  await terminal.shows('done for Product Yuzu paste');
  expect((await api.of('products').get(id)).unitsInStock).toBe(7);
  terminal.type(KEY.delete, tab, enter);
  await terminal.shows('Nothing found');
  expect(await first('products', { id })).toBeUndefined();
});

test('a READ user cannot edit, and a hidden column is absent', async () => {
  const product = await api.of('products').create({ productName: 'Xeres vinegar', unitsInStock: 731 });
  const admin = await terminals.signIn('admin', 'products', { cols: 200 });
  await admin.shows('In stock');

  const terminal = await terminals.signIn('client', 'products', { cols: 200 });
  await terminal.shows('Unit price');
  terminal.type('xeres', ctrl('n'), KEY.delete, enter);
  await terminal.shows('Read-only');
  terminal.type(tab, 'Other name', enter, ctrl('s'), tab);
  await terminal.shows(/Product +Xeres vinegar.*\n.*› Supplier/);
  terminal.type(escape);
  await terminal.lacks('Read-only');
  expect(terminal.output()).not.toMatch(/In stock|731|Other name|Save|Delete|\^N/);
  expect(await api.of('products').get(product.id)).toEqual(product);
});

test('control characters are shown and not obeyed, and wide ones keep a narrow table straight', async () => {
  for (const companyName of ['Qq \x1b]0;title\x07\x1b[2J\x9b1m\u202e', 'Qq 東京運輸株式会社'])
    await api.of('shippers').create({ companyName, phone: '5' });
  const terminal = await terminals.signIn('admin', 'shippers', { cols: 44, rows: 14 });
  await terminal.shows('1 of');
  terminal.type('qq');
  await terminal.shows(/1 of 2[^]*Qq ␛\]0;title␇␛\[2J�1m�/);
  const columnOfPhone = (row) => {
    const line = terminal.xterm.buffer.active.getLine(row);
    return Array.from({ length: 44 }, (_, column) => line.getCell(column).getChars()).lastIndexOf('5');
  };
  expect(columnOfPhone(4)).toBeGreaterThan(20);
  expect(columnOfPhone(5)).toBe(columnOfPhone(4));
  terminal.type(enter);
  await terminal.shows('Save');
  for (const command of ['\x1b]', '\x07', '\x1b[2J', '\x9b', '\u202e'])
    expect(terminal.output()).not.toContain(command);
});

test('a lost connection and an ended session keep what was typed', async () => {
  const terminal = await terminals.signIn('lead', 'customers');
  await terminal.shows('1 of');
  terminal.type(ctrl('n'), 'KEPT', enter, pasted('Kept\r& Sons\r'));
  await terminal.shows('Kept & Sons');
  await demo.server.stop();
  terminal.type(ctrl('s'));
  await terminal.shows(/No connection[^]*Kept & Sons[^]*cannot be reached/);
  await demo.server.start();

  const { id } = await first('users', { username: 'lead' });
  for (const enabled of [false, true]) await api.of('users').update(id, { enabled });
  terminal.type(ctrl('s'));
  await terminal.shows('Your session has ended');
  terminal.type('pass', enter);
  await terminal.shows('Saved: Customer Kept & Sons');
  expect((await api.of('customers').get('KEPT')).companyName).toBe('Kept & Sons');
});

test('leaving a changed form asks first', async () => {
  const terminal = await terminals.signIn('admin', 'shippers');
  await terminal.shows('1 of');
  terminal.type(ctrl('n'), 'Unsaved');
  await terminal.shows('Unsaved');
  terminal.type(ctrl('c'));
  await terminal.shows('Discard what you typed?');
  terminal.type(enter);
  await terminal.lacks('Discard');
  terminal.type(escape);
  await terminal.shows(/Discard what you typed/);
  terminal.type(tab, enter);
  await terminal.lacks(/Unsaved|Discard/);
  expect(await first('shippers', { companyName: 'Unsaved' })).toBeUndefined();
});

test('a wrong password is refused and never shown', async () => {
  const terminal = terminals.start();
  await terminal.shows('Password');
  terminal.type('sales', enter, 'Zq9Zq9');
  await terminal.shows('••••••');
  terminal.type(enter);
  await terminal.shows(/password[^]*Sign in/);
  expect(terminal.output()).not.toContain('Zq9');
  expect(terminal.screen()).not.toContain('Orders');
});

test('two-step sign-in asks for the code after the password', async () => {
  const password = 'seven herons wade';
  await api.of('users').create({ username: 'careful', password, roles: ['SALES'] });
  const own = await demo.api('careful', password);
  const { uri } = await own.request('POST', '/auth/two-step', { body: { password } });
  const body = { code: URI.parse(uri).generate() };
  const { recoveryCodes } = await own.request('POST', '/auth/two-step/confirm', { body });
  const terminal = terminals.start();
  await terminal.shows('Password');
  terminal.type('careful', enter, password, enter);
  await terminal.shows('› Code');
  terminal.type(recoveryCodes[0], enter);
  await terminal.shows('Orders');
});

test('a yes or no is chosen from a list', async () => {
  const { id } = await api.of('products').create({ productName: 'Wakame' });
  const terminal = await terminals.signIn('admin', 'products');
  await terminal.shows('1 of');
  terminal.type('wakame', enter, tab.repeat(8), ' ');
  await terminal.shows(/› Discontinued[^]*│ {2}Yes[^]*│› No/);
  terminal.type(KEY.up, enter);
  await terminal.shows('Saved: Product Wakame');
  expect((await api.of('products').get(id)).discontinued).toBe(true);
});

test.each([
  ['de_DE.UTF-8', /Zum Suchen tippen[^]*Kunde.*\n.*\d\d\.\d\d\.\d{4}/],
  ['ru_RU.UTF-8', /Заказы[^]*Печатайте для поиска.*1 из/],
])('a token signs in, and %s sets the language', async (LANG, expected) => {
  const { token } = await api.request('POST', '/auth/tokens', { body: { name: LANG } });
  await terminals.start('orders', { env: { KONTOR_TOKEN: token, LANG } }).shows(expected);
});

test.each([
  ['Ctrl+Q', 0],
  ['SIGTERM', 143],
  ['SIGINT', 130],
  ['SIGHUP', 129],
])('%s restores the terminal', async (how, code) => {
  const terminal = terminals.start();
  await terminal.shows('Password');
  expect(terminal.xterm.buffer.active.type).toBe('alternate');
  if (code) terminal.signal(how);
  else terminal.type(ctrl('q'));
  await terminal.shows(`exit ${code}\nsame modes`);
  expect(terminal.xterm.buffer.active.type).toBe('normal');
  expect(terminal.xterm.modes).toMatchObject({ wraparoundMode: true, bracketedPasteMode: false });
  expect(terminal.output().lastIndexOf('\x1b[?25h')).toBeGreaterThan(
    terminal.output().lastIndexOf('\x1b[?25l'),
  );
});

test('what keeps it from starting is said in one line', async () => {
  await terminals
    .start('odrers', { cols: 200 })
    .shows(/There is no “odrers”. Choose from: .*orders.*\nexit 1/);
  await terminals
    .start('', { env: { KONTOR_TOKEN: 'wrong' } })
    .shows(/does not accept KONTOR_TOKEN.*\nexit 1/);
  const piped = spawnSync(process.execPath, [TERMINAL], {
    env: { KONTOR_URL: demo.server.url },
    encoding: 'utf8',
  });
  expect(piped).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'This needs an interactive terminal. Over SSH, use ssh -t.\n',
  });
  await demo.server.stop();
  await terminals
    .start()
    .shows(/No Kontor server answers at http.*\nexit 1/)
    .finally(demo.server.start);
});

test('neither the browser nor the server gets the terminal’s dependencies', () => {
  const codeOf = (part) => {
    const folder = resolve(TERMINAL, '../..', part);
    const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
    return files.map((name) => readFileSync(resolve(folder, name), 'utf8')).join('\n');
  };
  const signs = /from "(ink|string-width)"|ink-box|dropTypedAhead/;
  expect(['terminal', 'web', 'server'].filter((part) => signs.test(codeOf(part)))).toEqual(['terminal']);
});
