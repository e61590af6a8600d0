/** @jest-environment ./libs/web/src/dom.fixture.ts */
import { screen, waitFor, within } from '@testing-library/react';
import { startTestApp } from 'kontor/testing';
import { children, copyFrom, defineContainer, money, reference, text } from '#core';
import { openKontor, untilLive } from '../../render.fixture.js';
import { defineWorkspace } from '../../workspace/definition/define-workspace.js';
import { detailsTab } from '../tabs/built-in-tabs.js';
import { useFormField } from './bound-input.js';

const buyers = defineContainer('buyers', { fields: { name: text({ required: true }), city: text() } });
const parts = defineContainer('parts', {
  fields: { saleId: reference('sales', { required: true }), name: text() },
});
const sales = defineContainer('sales', {
  fields: {
    code: text({ required: true, unique: true }),
    buyerId: reference(buyers),
    city: text({ default: copyFrom('buyerId', 'city') }),
    fee: money({ min: 0 }),
    parts: children(parts),
  },
});
const containers = [buyers, sales, parts];

let app, admin, ada, bob;
let count = 0;
beforeAll(async () => {
  app = await startTestApp({ containers });
  admin = await app.signInAs('ADMIN');
  ada = (await admin.post('/api/buyers', { name: 'Ada', city: 'Bonn' })).body;
  bob = (await admin.post('/api/buyers', { name: 'Bob', city: 'Ulm' })).body;
});
afterAll(() => app.close());

function SellToBob() {
  const { setValue } = useFormField('buyerId');
  return <button onClick={() => setValue(bob.id)}>Sell to Bob</button>;
}

const layout = [['code', 'buyerId', 'city', 'fee'], [{ component: SellToBob, fields: ['buyerId'] }]];
const workspaces = [defineWorkspace(sales, { tabs: [detailsTab(layout)] })];
const pane = () => within(document.querySelector('[data-pane=record]'));
const input = (label) => document.querySelector(`[data-pane=record] input[aria-label="${label}"]`);
const holds = (label, value) => waitFor(() => expect(input(label)?.value).toBe(value));
const newSale = async () => (await admin.post('/api/sales', { code: `S${++count}`, buyerId: ada.id })).body;

async function openSale(arrange, props) {
  const sale = await newSale();
  const path = `/api/sales/${sale.id}`;
  await arrange?.(sale);
  const user = openKontor(admin, `/sales?id=${sale.id}`, { containers, workspaces, ...props });
  await holds('Code', sale.code);
  async function fill(label, value) {
    await user.clear(input(label));
    await user.keyboard(value);
  }
  const save = () => user.click(pane().getByText('Save'));
  return { user, fill, save, path, stored: async () => (await admin.get(path)).body };
}

test('a fault is marked and stops the save, until it is mended', async () => {
  const { fill, save, stored } = await openSale();
  await fill('Fee', '-1');
  await save();
  await pane().findByText('Not saved.');
  expect(input('Fee').getAttribute('aria-invalid')).toBe('true');
  await fill('Fee', '1,200.5');
  await save();
  await pane().findByText('Saved');
  expect(await stored()).toMatchObject({ fee: '1200.50', version: 2 });
});

test('what the server refuses stays in its input, which takes the focus', async () => {
  const { code } = await newSale();
  const { user, fill, save } = await openSale();
  await fill('Code', code);
  await save();
  await waitFor(() => expect(input('Code').getAttribute('aria-invalid')).toBe('true'));
  await waitFor(() => expect(document.activeElement).toBe(input('Code')));
  expect(input('Code').value).toBe(code);
  await user.click(pane().getByText('Discard'));
  await holds('Code', `S${count}`);
});

test('a colleague’s change appears around the input, and one of the same field is compared', async () => {
  const { user, fill, save, path, stored } = await openSale();
  await fill('City', 'Kiel');
  await untilLive();
  await admin.patch(path, { fee: 4 });
  await holds('Fee', '4.00');
  await admin.patch(path, { city: 'Graz' });
  await pane().findByText(/Someone else has changed/);
  await save();
  const dialog = within(await screen.findByRole('dialog'));
  expect((await dialog.findByLabelText('Kiel')).checked).toBe(true);
  expect(dialog.getByLabelText('Graz').checked).toBe(false);
  await user.click(dialog.getByText('Save'));
  await pane().findByText('Saved');
  expect(await stored()).toMatchObject({ city: 'Kiel', fee: '4.00' });
});

test('an input that sets a reference by its id copies from the target', async () => {
  const { user } = await openSale();
  await user.click(pane().getByText('Sell to Bob'));
  await holds('Buyer', 'Bob');
  await holds('City', 'Ulm');
  await user.click(pane().getByText('Discard'));
});

test('a value that is typed back and saved while its change is being saved is stored', async () => {
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  const beforeSave = jest.fn((changes) => answered.then(() => changes));
  const { user, fill, save, stored } = await openSale(undefined, {
    workspaces: [defineWorkspace(sales, { form: { hooks: { beforeSave } } })],
  });
  await fill('City', 'Kiel');
  await save();
  await waitFor(() => expect(beforeSave).toHaveBeenCalled());
  await fill('City', 'Bonn');
  await user.keyboard('{Control>}s{/Control}');
  // The save keys act in the next turn of the timers.
  setTimeout(answer);
  await waitFor(async () => expect(await stored()).toMatchObject({ city: 'Bonn', version: 3 }));
});

test('a line that is added and saved while its record is being created is there once', async () => {
  const waiting = [];
  const beforeSave = (changes) => new Promise((resolve) => waiting.push(() => resolve(changes)));
  function AddPart() {
    const { setValue } = useFormField('parts');
    return <button onClick={() => setValue([{ name: 'Lid' }])}>Add a lid</button>;
  }
  const tabs = [detailsTab([['code'], [{ component: AddPart, fields: [] }]])];
  const user = openKontor(admin, '/sales?new=1', {
    containers,
    workspaces: [defineWorkspace(sales, { tabs, form: { hooks: { beforeSave } } })],
  });
  await holds('Code', '');
  await user.clear(input('Code'));
  await user.keyboard('Boxed');
  await user.click(pane().getByText('Save'));
  await waitFor(() => expect(waiting).toHaveLength(1));
  await user.click(pane().getByText('Add a lid'));
  await user.click(pane().getByText('Save'));
  waiting[0]();
  await pane().findByText('Boxed');
  await waitFor(() => expect([waiting.length, location.search]).toEqual([2, expect.stringContaining('id=')]));
  waiting[1]();
  await pane().findByText('Saved');
  const id = new URLSearchParams(location.search).get('id');
  expect((await admin.get(`/api/sales/${id}`)).body.parts).toMatchObject([{ name: 'Lid' }]);
});

test('a stored draft comes back, and goes when it is saved', async () => {
  const drafts = '/api/desk/drafts';
  let key;
  const { save, stored } = await openSale((sale) => {
    key = `form:sales:${sale.id}`;
    return admin.put(`${drafts}/${key}`, { value: { base: sale, values: { ...sale, city: 'Linz' } } });
  });
  await pane().findByText('Draft restored');
  await save();
  await pane().findByText('Saved');
  expect((await stored()).city).toBe('Linz');
  await waitFor(async () => expect(Object.keys((await admin.get(drafts)).body)).not.toContain(key));
});
