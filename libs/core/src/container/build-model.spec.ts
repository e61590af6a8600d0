import {
  buildModel,
  children,
  choice,
  computed,
  copyFrom,
  decimal,
  defineContainer,
  defineTreeContainer,
  integer,
  money,
  reference,
  sum,
  text,
} from '../internal.js';

const one = (definition, name = 'things') => [defineContainer(name, definition)];
const shops = defineContainer('shops', { id: text(), fields: { name: text() } });
const lines = defineContainer('lines', {
  fields: { thingId: reference('things', { required: true }), note: text() },
});

test.each([
  ['Things: a name is camelCase', one({ fields: {} }, 'Things')],
  ['auth: this name is reserved', one({ fields: {} }, 'auth')],
  ['users: this name is already taken', one({ fields: {} }, 'users')],
  ['things.version: this name is reserved', one({ fields: { version: text() } })],
  ['things.constructor: this name is reserved', one({ fields: { constructor: text() } })],
  ['things.aB: this name is already taken', one({ fields: { ab: text(), aB: text() } })],
  ['things.name: is not a field', one({ fields: { name: 'text' } })],
  ['things.shopId: refers to the unknown container "shops"', one({ fields: { shopId: reference('shops') } })],
  ['things.shopId: its container is undefined', one({ fields: { shopId: reference(undefined) } })],
  ['things.shopId: the id of shops is text', [shops, ...one({ fields: { shopId: reference('shops') } })]],
  ['things.price: min is greater than max', one({ fields: { price: money({ min: 2, max: 1 }) } })],
  ['things.rate: precision must be from 1 to 18', one({ fields: { rate: decimal({ precision: 30 }) } })],
  ['things.count: its default is not valid', one({ fields: { count: integer({ min: 1, default: 0 }) } })],
  [
    'things.price: its default shopId.name',
    one({ fields: { shopId: reference(shops), price: money({ default: copyFrom('shopId', 'name') }) } }),
  ],
  ['things.twice: needs a formula', one({ fields: { a: integer(), twice: computed(integer(), ['a']) } })],
  [
    'things.total: lines.note is not a number',
    one({ fields: { lines: children(lines), total: sum('lines', 'note') } }),
  ],
  ['things.shops: shops needs a field such as', one({ fields: { shops: children(shops) } })],
  ['things.title: there is no such field', one({ fields: {}, unique: [['title']] })],
  [
    'things.count: only text fields can be searched',
    one({ fields: { count: integer() }, search: ['count'] }),
  ],
  [
    "things.name: a tree's parent",
    [defineTreeContainer('things', { parent: 'name', fields: { name: text() } })],
  ],
  [
    'things.state: the state is a choice() whose default',
    one({ fields: { state: choice(['a']) }, states: { field: 'state' } }),
  ],
  [
    'things.go: "b" is not one of',
    one({
      fields: { state: choice(['a'], { default: 'a' }) },
      states: { field: 'state' },
      actions: { go: { to: 'b' } },
    }),
  ],
  [
    'things.go: its pattern needs one counter',
    one({ fields: { no: text() }, actions: { go: { number: { field: 'no', pattern: 'X-{n}' } } } }),
  ],
  ['things.delete: this name is reserved', one({ fields: {}, actions: { delete: {} } })],
])('a wrong definition is refused: %s', (message, containers) => {
  expect(() => buildModel(containers)).toThrow(message);
});

test('a container brings in those that it holds, and gets labels from its names', () => {
  const model = buildModel(one({ fields: { homeShopId: reference(shops), lines: children(lines) } }));
  expect(model.get('things').fields.get('homeShopId')).toMatchObject({ label: 'Home shop', key: 'text' });
  expect(model.get('lines').owner.field).toMatchObject({ name: 'lines', via: 'thingId' });
  expect(model.get('shops').referrers.map(({ field }) => field.name)).toEqual(['homeShopId']);
});
