import { existsSync } from 'node:fs';
import { buildModel } from '#core';
import { KIND, scratchUrl } from '../migrations/scratch.fixture.js';
import { describeDatabase } from './describe-database.js';
import { containersFrom } from './description.js';
import { legacyDatabase } from './legacy.fixture.js';
import { camelCase } from './naming.js';

async function described(script?: string, kind: string = KIND) {
  const { containers, notes } = await describeDatabase(await legacyDatabase(kind, script));
  buildModel(containersFrom(containers));
  return {
    containers: Object.fromEntries(containers.map((container) => [container.name, container])),
    notes: notes.join('\n'),
  };
}

test.each([
  ['Order Details', 'orderDetails'],
  ['ORDER_DETAILS', 'orderDetails'],
  ['CustomerID', 'customerId'],
  ['VATRate', 'vatRate'],
  ['RelatedIDs', 'relatedIds'],
  ['address_2', 'address2'],
  ['Straße_Länge', 'strasseLange'],
])('%s is called %s', (name, expected) => expect(camelCase(name)).toBe(expected));

test('keys, references, trees, scales and dates kept as text are found', async () => {
  const { containers, notes } = await described();
  expect(containers).toMatchObject({
    customers: {
      id: { kind: 'text', options: { max: 5 } },
      fields: {
        companyName: { kind: 'text', options: { required: true, unique: true, max: 40 } },
        versionValue: { kind: 'integer' },
        active: { kind: 'boolean', options: { default: true } },
      },
    },
    employees: { id: { kind: 'integer' }, parent: 'reportsTo' },
    orders: {
      fields: {
        customerId: { kind: 'reference', target: 'customers', options: { required: true, key: 'text' } },
        orderDate: { kind: 'date', options: { index: true } },
        shippedAt: { kind: 'timestamp', defaultsTo: 'now' },
        freight: { kind: 'decimal', options: { precision: 10, scale: 3, default: '0.000' } },
        postalCode: { kind: 'text' },
      },
    },
    orderDetails: {
      unique: [['orderId', 'lineNo']],
      fields: { orderId: { target: 'orders' }, unitPrice: { kind: 'decimal', options: { scale: 2 } } },
    },
  });
  for (const note of [
    /logo is binary/i,
    /version is called versionValue/i,
    /the view invoices/i,
    /the check/,
  ])
    expect(notes).toMatch(note);
});

test('what has no counterpart is reported, and the rest still makes valid containers', async () => {
  const { containers, notes } = await described(`
    CREATE TABLE users (id int PRIMARY KEY, code varchar(5) UNIQUE, boss int REFERENCES users, "2nd" varchar(5) NOT NULL, "Имя" text);
    CREATE TABLE pairs (a int, id int, PRIMARY KEY (a, id));
    CREATE TABLE log (a int, b int, code varchar(5) REFERENCES users (code), big bigint, FOREIGN KEY (a, b) REFERENCES pairs);
    INSERT INTO users VALUES (0, 'x', 0, '', 'a');
    INSERT INTO log (big) VALUES (9007199254740993);`);
  expect(containers.usersTable).toMatchObject({
    id: { options: { min: 0 } },
    fields: { value2nd: { options: { max: 5 } }, value: {} },
  });
  expect(containers.pairs?.unique).toEqual([['a', 'idValue']]);
  expect(containers.log?.fields.big).toEqual({ kind: 'decimal', options: { precision: 16, scale: 0 } });
  for (const note of [
    'users is called usersTable',
    'users is not a tree',
    'users.2nd has blank values',
    'log has no primary key',
    'log refers to pairs by several',
    'log.code is not a reference',
  ])
    expect(notes).toContain(note);
});

test("the types that are one database's own are mapped", async () => {
  const { containers } = await described(
    KIND === 'sqlite'
      ? `CREATE TABLE t (k TEXT PRIMARY KEY, loose INTEGER, lost INTEGER REFERENCES t, short VARCHAR(2)); INSERT INTO t VALUES ('a', 'n/a', 5, 'long')`
      : `CREATE TYPE mood AS ENUM ('sad', 'ok'); CREATE TABLE t (k uuid PRIMARY KEY, mood mood DEFAULT 'ok', price money, tags int[], span interval)`,
  );
  expect(containers.t?.fields).toMatchObject(
    KIND === 'sqlite'
      ? { loose: { kind: 'text' }, lost: { kind: 'integer' }, short: { options: { max: 4 } } }
      : {
          mood: { values: ['sad', 'ok'], options: { default: 'ok' } },
          price: { kind: 'money' },
          tags: { kind: 'text' },
          span: { kind: 'text' },
        },
  );
});

test('on PostgreSQL the URL chooses the schema, and the others are reported', async () => {
  const script = 'CREATE TABLE here (a int);';
  const url = await legacyDatabase(
    KIND,
    KIND === 'sqlite'
      ? script
      : `CREATE TABLE other (a int); CREATE SCHEMA sales; SET search_path = sales; ${script}`,
  );
  const { containers, notes } = await describeDatabase(
    KIND === 'sqlite' ? url : `${url}?options=-csearch_path=sales`,
  );
  expect(containers.map(({ name }) => name)).toEqual(['here']);
  expect(notes.includes('Not mapped: the schema public.')).toBe(KIND === 'postgres');
});

test('a database that is not there is one clear line, and is not created', async () => {
  const url = await scratchUrl('sqlite');
  await expect(describeDatabase(url)).rejects.toThrow(
    /^Cannot read the database .*: there is no such file\.$/,
  );
  expect(existsSync(url.slice('sqlite:'.length))).toBe(false);
  await expect(describeDatabase('mysql://somewhere')).rejects.toThrow('sqlite:<file> or postgres://');
});
