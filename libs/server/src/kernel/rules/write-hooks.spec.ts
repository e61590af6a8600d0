import { Injectable } from '@nestjs/common';
import { children, defineContainer, integer, reference, Refusal, text } from 'kontor/core';
import { defineFeature, InjectSessionRepository, RulesFor, runAsSystem } from 'kontor/server';
import { startTestApp } from 'kontor/testing';

const items = defineContainer('items', {
  fields: { listId: reference('lists', { required: true }), amount: integer() },
});
const lists = defineContainer('lists', {
  fields: { name: text(), secret: text(), items: children(items) },
  actions: { check: {} },
});
const echoes = defineContainer('echoes', { fields: { name: text() } });
const traces = defineContainer('traces', { fields: { name: text() } });

let heard = [];

@Injectable()
class Tracer {
  constructor(@InjectSessionRepository(traces) readonly traces) {}

  async onWrite({ container, writes }) {
    heard.push({ container: container.name, writes: structuredClone(writes) });
    await runAsSystem(() => this.traces.createMany(writes.map(({ record }) => ({ name: record?.name }))));
    if (writes.some(({ record }) => record?.name === 'refuse')) throw new Refusal('Not this one.');
  }
}

@Injectable()
@RulesFor(echoes)
class EchoRules {
  constructor(@InjectSessionRepository(echoes) readonly echoes) {}

  async afterCreate({ record }) {
    if (record.name === 'late') throw new Refusal('Too late.');
    await this.echoes.update(record.id, { name: 'second' });
  }
}

let app;
let admin;
beforeAll(async () => {
  app = await startTestApp({
    containers: [lists, echoes, traces],
    roles: [
      {
        id: 'CLERK',
        name: 'Clerk',
        includes: [],
        grants: [{ container: 'lists', level: 'EDIT', fields: { secret: 'HIDE' } }],
      },
    ],
    providers: [EchoRules],
    features: [defineFeature({ name: 'tracer', onWrite: Tracer })],
  });
  admin = await app.signInAs('ADMIN');
});
afterAll(() => app.close());
beforeEach(() => void (heard = []));

const writes = () => heard.flatMap((batch) => batch.writes);
const count = (container, name) => runAsSystem(() => app.repository(container).count({ name }));

test('a hook hears of every kind of write, with whole records, and not of its own', async () => {
  const clerk = await app.signInAs('CLERK');
  heard = [];
  const { body } = await admin.post('/api/lists', { name: 'a', secret: 's', items: [{ amount: 1 }] });
  const path = `/api/lists/${body.id}`;
  await clerk.patch(path, { name: 'b' });
  await clerk.patch(path, { name: 'b' });
  await admin.patch(`/api/items/${body.items[0].id}`, { amount: 2 });
  await admin.post(`${path}/actions/check`, {});
  await admin.delete(path);
  await admin.post(`${path}/restore`, { version: 1 });

  expect(new Set(heard.map(({ container }) => container))).toEqual(new Set(['lists']));
  expect(writes()).toMatchObject([
    { id: body.id, action: 'create', previous: undefined, record: { name: 'a', items: [{ amount: 1 }] } },
    { action: 'update', previous: { name: 'a' }, record: { name: 'b', secret: 's', version: 2 } },
    { action: 'update', previous: { items: [{ amount: 1 }] }, record: { items: [{ amount: 2 }] } },
    { action: 'check' },
    { id: body.id, action: 'delete', previous: { name: 'b' }, record: undefined },
    // It comes back as it was, and then goes back to that version.
    { action: 'restore', previous: undefined, record: { name: 'b' } },
    { action: 'restore', previous: { name: 'b' }, record: { name: 'a' } },
  ]);
});

test('many writes come in batches', async () => {
  const many = Array.from({ length: 600 }, () => ({ name: 'many' }));
  await runAsSystem(() => app.repository(lists).createMany(many));
  await admin.post('/api/lists/bulk', { filter: { name: 'many' }, delete: true });
  expect(heard.map((batch) => batch.writes.length)).toEqual([250, 250, 100, 250, 250, 100]);
});

test('a hook’s refusal undoes the write, and a refused write undoes what the hook wrote', async () => {
  expect(await admin.post('/api/lists', { name: 'refuse' })).toMatchObject({
    status: 422,
    body: { message: 'Not this one.' },
  });
  expect((await admin.post('/api/echoes', { name: 'late' })).status).toBe(422);
  expect(writes().map(({ record }) => record.name)).toEqual(['refuse', 'late']);
  expect([await count(lists, 'refuse'), await count(traces, 'refuse'), await count(traces, 'late')]).toEqual([
    0, 0, 0,
  ]);
});

test('a hook’s refusal stops an import, and says why', async () => {
  const answer = await admin.request('POST', '/api/lists/import', 'name\nfine\nrefuse\n');
  expect(answer).toMatchObject({ status: 422, body: { message: 'Not this one.' } });
  expect(await count(lists, 'fine')).toBe(0);
});

test('a record’s versions are heard in order, also where a rule writes it again', async () => {
  await admin.post('/api/echoes', { name: 'first' });
  expect(writes().map(({ record }) => [record.version, record.name])).toEqual([
    [1, 'first'],
    [2, 'second'],
  ]);
});

test('a hook hears of imports, bulk changes and roles', async () => {
  await admin.request('POST', '/api/lists/import', 'name\nbulk\nbulk\n');
  await admin.post('/api/lists/bulk', { filter: { name: 'bulk' }, update: { secret: 's' } });
  await admin.post('/api/lists/bulk', { filter: { name: 'bulk' }, action: 'check' });
  await admin.post('/api/roles', { id: 'GUEST', name: 'Guest' });
  const told = heard.filter(({ container }) => container !== 'securityLog');
  expect(
    told.map(({ container, writes }) => [container, ...writes.map(({ action }) => action)].join(' ')),
  ).toEqual(['lists create create', 'lists update update', 'lists check', 'lists check', 'roles create']);
});

test('a hook hears of users, but never of a password', async () => {
  await admin.post('/api/users', { username: 'nora', password: 'a long test phrase' });
  expect(heard.map(({ container }) => container)).toContain('users');
  expect(JSON.stringify(heard)).not.toContain('a long test phrase');
});
