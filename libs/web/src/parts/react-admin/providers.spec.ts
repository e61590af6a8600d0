import { ApiClient } from '#client';
import {
  buildModel,
  defineLanguage,
  defineContainer,
  defineRole,
  grant,
  integer,
  reference,
  text,
} from '#core';
import { createAuthProvider, createDataProvider } from 'kontor/react-admin';
import { startTestApp } from 'kontor/testing';
import { createI18nProvider, loadReactAdminTexts } from './i18n-provider.js';

const notes = defineContainer('notes', {
  title: { en: 'Notes', de: 'Notizen' },
  fields: {
    topic: text({ label: { en: 'Topic', de: 'Thema' } }),
    rank: integer(),
    secret: text(),
    afterId: reference('notes'),
  },
});
const writer = defineRole('WRITER', {
  name: 'Writer',
  grants: [
    grant(notes, 'READ', { fields: { secret: 'HIDE' } }),
    grant(notes, 'EDIT', { rows: { topic: 'mine' }, fields: { secret: 'HIDE' } }),
  ],
});
let app;

async function apiOf(role) {
  const { body } = await (await app.signInAs(role)).post('/api/auth/tokens', { name: 'test' });
  return new ApiClient({ baseUrl: app.url, token: body.token });
}

beforeAll(async () => {
  app = await startTestApp({ containers: [notes], roles: [writer] });
});
afterAll(() => app.close());

test('the data provider drives all nine methods', async () => {
  const provider = createDataProvider(await apiOf('ADMIN'));
  const ranks = ({ data }) => data.map(({ rank }) => rank);
  const page = (number) => ({
    pagination: { page: number, perPage: 2 },
    sort: { field: 'rank', order: 'DESC' },
  });
  const ids = [];
  for (const rank of [1, 2, 3])
    ids.push((await provider.create('notes', { data: { topic: 'a', rank } })).data.id);

  expect(await provider.getList('notes', page(2))).toMatchObject({ data: [{ rank: 1 }], total: 3 });
  await provider.update('notes', { id: ids[0], data: { rank: 9 } });
  expect((await provider.getOne('notes', { id: ids[0] })).data.rank).toBe(9);
  await provider.updateMany('notes', { ids: ids.slice(1), data: { topic: 'b' } });
  expect(ranks(await provider.getManyReference('notes', { target: 'topic', id: 'b', ...page(1) }))).toEqual([
    3, 2,
  ]);
  await provider.delete('notes', { id: ids[0] });
  await provider.deleteMany('notes', { ids: [ids[1]] });
  expect(ranks(await provider.getMany('notes', { ids }))).toEqual([3]);
});

test('a page may hold more rows than one request gives, and a record holds no labels', async () => {
  const api = await apiOf('ADMIN');
  const { id: afterId } = await api.of(notes).create({ topic: 'first' });
  for (let rank = 0; rank < 1003; rank++) await api.of(notes).create({ topic: 'many', rank, afterId });
  const { data, total } = await createDataProvider(api).getList('notes', {
    filter: { topic: 'many' },
    pagination: { page: 1, perPage: 1002 },
    sort: { field: 'rank', order: 'ASC' },
  });
  expect([data.map(({ rank }) => rank), total]).toEqual([[...Array(1002).keys()], 1003]);
  expect(Object.keys(data[0])).toEqual(['id', 'version', 'topic', 'rank', 'secret', 'afterId']);
});

test('canAccess agrees with what the server allows', async () => {
  const admin = (await apiOf('ADMIN')).of(notes);
  const api = await apiOf('WRITER');
  const { canAccess } = createAuthProvider(api);
  const succeeds = (request) =>
    request.then(
      () => true,
      () => false,
    );

  for (const [topic, allowed] of [
    ['mine', true],
    ['theirs', false],
  ]) {
    const record = await api.of(notes).get((await admin.create({ topic })).id);
    const can = (action, resource = 'notes') => canAccess({ resource, action, record });
    expect([await can('show'), await can('read', 'notes.rank'), await can('read', 'notes.secret')]).toEqual([
      true,
      true,
      false,
    ]);
    expect([await can('edit'), await succeeds(api.of(notes).update(record.id, { rank: 1 }))]).toEqual([
      allowed,
      allowed,
    ]);
    expect([await can('delete'), await succeeds(api.of(notes).delete(record.id))]).toEqual([
      allowed,
      allowed,
    ]);
  }
  expect(await canAccess({ resource: 'users', action: 'list' })).toBe(false);
});

test("react-admin speaks the user's language, with the definitions' labels", async () => {
  const provider = async (code) =>
    createI18nProvider(
      buildModel([notes]),
      defineLanguage(code),
      await loadReactAdminTexts(defineLanguage(code)),
    );
  const { translate } = await provider('de');
  expect(translate('ra.action.save')).toBe('Speichern');
  expect(translate('resources.notes.fields.topic')).toBe('Thema');
  expect(translate('resources.notes.fields.topic.contains')).toBe('Thema');
  expect(translate('resources.notes.fields.afterId.rank.gte')).toBe('After › Rank ≥');
  expect(translate('resources.notes.fields.other', { _: 'Other' })).toBe('Other');
  expect(translate('resources.notes.name', { smart_count: 2 })).toBe('Notizen');
  expect((await provider('ru')).translate('ra.action.save')).toBe('Сохранить');
});
