import {
  boolean,
  choice,
  computed,
  date,
  decimal,
  defineContainer,
  defineRole,
  defineTreeContainer,
  exact,
  grant,
  integer,
  json,
  money,
  reference,
  text,
  timestamp,
} from '#core';

export const partners = defineContainer('partners', {
  id: text({ max: 20, aliases: ['partner_no'] }),
  fields: {
    name: text({ required: true, label: { en: 'Company', de: 'Firma', ru: 'Компания' } }),
    city: text(),
    postalCode: text(),
    sister: reference('partners', { key: 'text' }),
  },
});

export const staff = defineTreeContainer('staff', {
  parent: 'boss',
  label: ['firstName', 'lastName'],
  fields: { firstName: text({ required: true }), lastName: text(), boss: reference('staff') },
});

export const goods = defineContainer('goods', {
  label: 'name',
  fields: {
    code: text({ unique: true }),
    name: text({ required: true }),
    partnerId: reference(partners),
    price: money({ label: { en: 'Price', de: 'Preis' } }),
    stock: integer({ min: 0, default: 0 }),
    worth: computed(money(), ['price', 'stock']),
    since: date(),
    owner: text(),
  },
  compute: { worth: ({ price, stock }) => exact(price).times(stock ?? 0) },
});

/** A field of every type that a file can hold. */
export const samples = defineContainer('samples', {
  fields: {
    words: text({ multiline: true }),
    count: integer(),
    weight: decimal({ scale: 3, precision: 18 }),
    share: decimal({ scale: 4, percent: true }),
    price: money(),
    active: boolean({ default: true }),
    day: date(),
    moment: timestamp(),
    state: choice({ open: { en: 'Open', de: 'Offen' }, '=x': 'Formula', '007': 'Agent' }),
    partnerId: reference(partners),
    parent: reference('samples'),
    data: json({ shape: () => undefined }),
  },
});

export const shop = {
  containers: [partners, staff, goods, samples],
  roles: [
    defineRole('READER', { name: 'Reader', grants: [grant(goods, 'READ', { fields: { price: 'HIDE' } })] }),
    defineRole('KEEPER', {
      name: 'Keeper',
      grants: [
        grant(goods, 'READ', { fields: { price: 'HIDE' }, actions: { export: 'HIDE' } }),
        grant(goods, 'EDIT', { rows: { owner: 'keeper' }, fields: { price: 'HIDE', name: 'READ' } }),
      ],
    }),
  ],
};

/** The bytes of a file that a route answers with. */
export async function download(client, path, init = {}): Promise<Buffer> {
  const response = await fetch(client.url + path, {
    ...init,
    headers: { ...client.headers, ...init.headers },
  });
  if (!response.ok) throw new Error(await response.text());
  return Buffer.from(await response.arrayBuffer());
}
