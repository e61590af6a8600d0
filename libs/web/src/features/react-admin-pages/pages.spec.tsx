/** @jest-environment ./libs/web/src/dom.fixture.ts */
import { screen, waitFor } from '@testing-library/react';
import {
  ArrayInput,
  BooleanInput,
  Create,
  Edit,
  NumberInput,
  ReferenceInput,
  SelectInput,
  SimpleForm,
  SimpleFormIterator,
  TextInput,
} from 'react-admin';
import { boolean, children, copyFrom, defineContainer, integer, money, reference, text } from '#core';
import { startTestApp } from 'kontor/testing';
import { openKontor } from '../../render.fixture.js';
import { definePages } from './define-pages.js';

const treatments = defineContainer('treatments', { fields: { name: text(), price: money() } });
const extras = defineContainer('extras', {
  fields: {
    visitId: reference('visits', { required: true }),
    treatmentId: reference(treatments, { required: true }),
    fee: money({ required: true, default: copyFrom('treatmentId', 'price') }),
    times: integer({ required: true, default: 1 }),
  },
});
const visits = defineContainer('visits', {
  fields: {
    subject: text({ required: true }),
    treatmentId: reference(treatments),
    fee: money({ min: 0, default: copyFrom('treatmentId', 'price') }),
    remind: boolean({ default: true }),
    extras: children(extras),
  },
});
const containers = [treatments, extras, visits];

const priced = (
  <>
    <ReferenceInput source="treatmentId" reference="treatments">
      <SelectInput />
    </ReferenceInput>
    <NumberInput source="fee" />
  </>
);
const form = (
  <SimpleForm>
    <TextInput source="subject" />
    {priced}
    <BooleanInput source="remind" />
    <ArrayInput source="extras">
      <SimpleFormIterator>{priced}</SimpleFormIterator>
    </ArrayInput>
  </SimpleForm>
);
const OwnForm = () => form;

let app;
let admin;
beforeAll(async () => {
  app = await startTestApp({ containers });
  admin = await app.signInAs('ADMIN');
  await admin.post('/api/treatments', { name: 'Massage', price: '40' });
  await admin.post('/api/treatments', { name: 'X-ray', price: '90.50' });
});
afterAll(() => app.close());

const input = (name) => document.querySelector(`input[name="${name}"]`);
const holds = (name, value) => waitFor(() => expect(input(name)?.value).toBe(value));

async function open(path, content = form) {
  const pages = definePages(visits, {
    list: () => <p>The list</p>,
    edit: () => <Edit>{content}</Edit>,
    create: () => <Create redirect="list">{content}</Create>,
  });
  const user = openKontor(admin, `/visits/${path}`, { containers, workspaces: [pages] });
  await screen.findByLabelText('Subject');
  return user;
}

async function edit(content?) {
  const visit = { subject: 'Back', treatmentId: 1, extras: [{ treatmentId: 1 }] };
  const { body } = await admin.post('/api/visits', visit);
  return open(body.id, content);
}

async function pick(user, name, label) {
  await waitFor(() => expect(input(name).disabled).toBe(false));
  await user.click(input(name).parentElement.querySelector('[role=combobox]'));
  await user.click(await screen.findByRole('option', { name: label }));
  await waitFor(() => expect(screen.queryByRole('listbox')).toBeNull());
}

async function save(user) {
  await user.keyboard('{Control>}s{/Control}');
  await screen.findByText('The list');
  const { id } = (await admin.get('/api/visits')).body.at(-1);
  return (await admin.get(`/api/visits/${id}`)).body;
}

test('a new record starts with its defaults, and copies from its references', async () => {
  const user = await open('create');
  await screen.findByRole('heading', { name: 'Create' });
  expect(input('remind').checked).toBe(true);
  await user.type(input('subject'), 'Knee');
  await pick(user, 'treatmentId', 'X-ray');
  await holds('fee', '90.50');
  await user.click(screen.getByRole('button', { name: 'Add' }));
  await waitFor(() => expect(input('extras.0.treatmentId')).not.toBeNull());
  await pick(user, 'extras.0.treatmentId', 'Massage');
  await holds('extras.0.fee', '40.00');
  expect(await save(user)).toMatchObject({
    fee: '90.50',
    remind: true,
    extras: [{ fee: '40.00', times: 1 }],
  });
});

test.each([
  ['in the page', form],
  ['in a component', <OwnForm key="own" />],
])('another reference replaces what was copied, with the form %s', async (_, content) => {
  const user = await edit(content);
  await pick(user, 'extras.0.treatmentId', 'X-ray');
  await holds('extras.0.fee', '90.50');
  await holds('fee', '40.00');
  await pick(user, 'treatmentId', 'X-ray');
  expect(await save(user)).toMatchObject({ fee: '90.50', extras: [{ fee: '90.50' }] });
});

test('a copy that the user has emptied stays empty', async () => {
  const user = await edit();
  await pick(user, 'treatmentId', 'X-ray');
  await holds('fee', '90.50');
  await user.clear(input('fee'));
  expect(await save(user)).toMatchObject({ treatmentId: 2, fee: null });
});

test('a refusal leads to its input, and its message goes with the next save', async () => {
  const user = await edit();
  await screen.findByRole('heading', { name: 'Back' });
  await user.clear(input('subject'));
  await user.click(input('fee'));
  await user.keyboard('{Control>}s{/Control}');
  await screen.findByText('Subject – Required');
  await waitFor(() => expect(document.activeElement).toBe(input('subject')));
  await user.type(input('subject'), 'Neck');
  expect(await save(user)).toMatchObject({ subject: 'Neck' });
  expect(screen.queryByText('Subject – Required')).toBeNull();
});
