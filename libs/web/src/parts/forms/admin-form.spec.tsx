/** @jest-environment ./libs/web/src/dom.fixture.ts */
import { screen, waitFor, within } from '@testing-library/react';
import { startTestApp } from 'kontor/testing';
import { ArrayInput, ReferenceInput, SelectInput, SimpleFormIterator, TextInput } from 'react-admin';
import { children, copyFrom, defineContainer, money, reference, text } from '#core';
import { openKontor, untilLive } from '../../render.fixture.js';
import { defineWorkspace } from '../../workspace/definition/define-workspace.js';

const buyers = defineContainer('buyers', { fields: { name: text({ required: true }), city: text() } });
const goods = defineContainer('goods', { fields: { name: text({ required: true }), price: money() } });
const items = defineContainer('items', {
  fields: {
    saleId: reference('sales', { required: true }),
    goodId: reference(goods, { required: true }),
    price: money({ required: true, default: copyFrom('goodId', 'price') }),
  },
});
const sales = defineContainer('sales', {
  fields: {
    buyerId: reference(buyers),
    city: text({ default: copyFrom('buyerId', 'city') }),
    items: children(items),
  },
});
const containers = [buyers, goods, sales, items];

let app, admin, ada, tea;
beforeAll(async () => {
  app = await startTestApp({ containers });
  admin = await app.signInAs('ADMIN');
  ada = (await admin.post('/api/buyers', { name: 'Ada', city: 'Bonn' })).body;
  tea = (await admin.post('/api/goods', { name: 'Tea', price: 18 })).body;
  await admin.post('/api/buyers', { name: 'Bob', city: 'Ulm' });
  await admin.post('/api/goods', { name: 'Jam', price: 3 });
});
afterAll(() => app.close());

const Inputs = () => (
  <>
    <ReferenceInput source="buyerId" reference="buyers">
      <SelectInput optionText="name" />
    </ReferenceInput>
    <TextInput source="city" />
    <ArrayInput source="items">
      <SimpleFormIterator>
        <ReferenceInput source="goodId" reference="goods">
          <SelectInput optionText="name" />
        </ReferenceInput>
        <TextInput source="price" />
      </SimpleFormIterator>
    </ArrayInput>
  </>
);
const tab = { name: 'stock', caption: 'Stock', icon: () => null, component: Inputs };
const workspaces = [defineWorkspace(sales, { tabs: [tab] })];

const pane = () => within(document.querySelector('[data-pane=record]'));
const input = (source) => document.querySelector(`[data-pane=record] input[name="${source}"]`);
const holds = (source, value) => waitFor(() => expect(input(source)?.value).toBe(value));

async function openSale() {
  const { body } = await admin.post('/api/sales', { buyerId: ada.id, items: [{ goodId: tea.id }] });
  const path = `/api/sales/${body.id}`;
  const user = openKontor(admin, `/sales?id=${body.id}`, { containers, workspaces });
  await holds('city', 'Bonn');
  async function choose(source, name) {
    await waitFor(() => within(input(source).parentElement).getByRole('combobox').focus());
    await user.keyboard('{Enter}');
    await user.click(await screen.findByRole('option', { name }));
    await waitFor(() => expect(screen.queryByRole('listbox')).toBeNull());
  }
  async function save() {
    await user.click(pane().getByText('Save'));
    await pane().findByText('Saved');
    return (await admin.get(path)).body;
  }
  return { user, path, choose, save };
}

test('a ReferenceInput fills the fields that copy from it, also in a line', async () => {
  const { choose, save } = await openSale();
  await choose('buyerId', 'Bob');
  await holds('city', 'Ulm');
  await choose('items.0.goodId', 'Jam');
  await holds('items.0.price', '3.00');
  expect(await save()).toMatchObject({ city: 'Ulm', items: [{ price: '3.00' }] });
});

test('a line that an ArrayInput adds is new, and so stays beside a colleague’s change', async () => {
  const { user, path, choose, save } = await openSale();
  await user.click(document.querySelector('.button-add-items'));
  await choose('items.1.goodId', 'Jam');
  await untilLive();
  await admin.patch(path, { city: 'Graz' });
  await holds('city', 'Graz');
  expect(await save()).toMatchObject({ city: 'Graz', items: [{ price: '18.00' }, { price: '3.00' }] });
});
