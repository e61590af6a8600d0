import { startTestApp } from 'kontor/testing';
import { Evaluator } from '../source/evaluate.js';
import { Files } from '../source/files.js';
import { contentsOf, edit, newWorkspace, printed, read, SRC, typeErrors } from '../tree.fixture.js';
import action from './action.js';
import feature from './feature.js';
import field from './field.js';
import migration from './migration.js';
import role from './role.js';
import workspace from './workspace.js';

const applicationOf = (tree) => new Evaluator(new Files(tree)).run(`${SRC}/app.ts`).application;
const lastOf = (tree) => applicationOf(tree).features[0].migrations.at(-1);

const FILE = 'feedback/feedback.feature.ts';
const PINS = `{ name: 'pins', primaryKey: ['id'], columns: {
  id: column.serial(), invoiceId: column.integer({ references: { table: 'invoices' } }), note: column.text() } }`;

async function withFeedback() {
  const tree = await newWorkspace();
  await workspace(tree, { name: 'invoices', fields: 'title:text' });
  await feature(tree, { name: 'feedback' });
  tree.write(
    `${SRC}/feedback/reviews.container.ts`,
    `import { defineContainer, reference } from 'kontor/core';
    import { invoices } from '../invoices/invoices.container.js';
    export const reviews = defineContainer('reviews', { fields: { invoiceId: reference(invoices) } });`,
  );
  edit(
    tree,
    FILE,
    /import \{ defineFeature/,
    "import { reviews } from './reviews.container.js';\nimport { column, defineFeature",
  );
  edit(tree, FILE, 'containers: []', 'containers: [reviews]');
  edit(tree, FILE, 'tables: []', `tables: [${PINS}]`);
  await migration(tree, { name: 'initial', feature: 'feedback' });
  return tree;
}

test('a feature gets migrations of its own, and the other generators work with its containers', async () => {
  const tree = await withFeedback();
  expect(lastOf(tree)).toMatchObject({
    name: '0001-initial',
    after: { application: '0001-create-invoices' },
    steps: [{ createContainer: 'reviews' }, { createTable: 'pins' }],
  });
  await field(tree, { container: 'reviews', fields: 'stars:integer' });
  await workspace(tree, { name: 'review-lines', childrenOf: 'reviews', fields: 'remark:text' });
  await workspace(tree, { name: 'awards', fields: 'reviewId:reference:reviews' });
  await action(tree, { container: 'reviews', name: 'flag' });
  await role(tree, { name: 'critic', grants: ['reviews:EDIT', 'invoices:READ'] });
  edit(tree, FILE, 'note: column.text()', 'text: column.text(), rank: column.json()');
  const change = { name: 'rank', feature: 'feedback', rename: ['pins.note:text'] };
  await expect(migration(tree, { ...change, rename: [] })).rejects.toThrow('or --rename=old:new');
  await expect(migration(tree, { ...change, feature: undefined })).rejects.toThrow(
    'pins belongs to the feature feedback. Pass --feature=feedback.',
  );
  await expect(migration(tree, { ...change, fill: ['invoices.title:x'] })).rejects.toThrow(
    'invoices belongs to the application. Leave out --feature.',
  );
  await expect(migration(tree, change)).rejects.toThrow('pass --fill=pins.rank:<value>');
  await migration(tree, { ...change, fill: ['pins.rank:[1]'] });
  expect(lastOf(tree)).toMatchObject({
    name: '0004-rank',
    steps: [
      { renameColumn: 'pins.note', to: 'text' },
      { addColumn: 'pins.rank', fill: [1] },
    ],
  });
  expect(applicationOf(tree).migrations.map(({ name }) => name)).toEqual([
    '0001-create-invoices',
    '0002-create-awards',
  ]);
  expect(typeErrors(tree)).toEqual([]);

  const app = await startTestApp(applicationOf(tree));
  try {
    const critic = await app.signInAs('CRITIC');
    expect((await critic.post('/api/reviews', { stars: 5, lines: [{ remark: 'Fine' }] })).status).toBe(201);
    expect((await (await app.signInAs([])).get('/api/reviews')).status).toBeGreaterThanOrEqual(403);
  } finally {
    await app.close();
  }
});

test('a migration says which other track needs one too, and can be written for own steps alone', async () => {
  const tree = await withFeedback();
  edit(tree, 'invoices/invoices.container.ts', /Container\(['"]invoices['"]/, "Container('bills'");
  edit(tree, FILE, "table: 'invoices'", "table: 'bills'");
  await migration(tree, { name: 'bills', rename: ['invoices:bills'] });
  expect(printed).toHaveBeenLastCalledWith(
    expect.stringContaining('kontor:migration <name> --feature=feedback'),
  );
  await migration(tree, { name: 'bills', feature: 'feedback' });
  await migration(tree, { name: 'tidy-up', feature: 'feedback', empty: true });
  expect(lastOf(tree)).toMatchObject({ name: '0003-tidy-up', steps: [], tables: [{ name: 'pins' }] });
  await (await startTestApp(applicationOf(tree))).close();
});

test('features that were written by hand get a list of migrations, and the application migrates its own tables', async () => {
  const tree = await newWorkspace();
  const table = (name: string) =>
    `[{ name: '${name}', columns: { id: column.serial() }, primaryKey: ['id'] }]`;
  tree.write(
    `${SRC}/extras.ts`,
    `import { Injectable } from '@nestjs/common';
    import { column, defineFeature } from 'kontor/server';
    @Injectable() class Clock { readonly home = import.meta.dirname; }
    const base = defineFeature({ name: 'base', tables: ${table('a')}, providers: [Clock] });
    const inline = defineFeature({ name: 'inline', tables: ${table('b')}, migrations: [] });
    export const extras = { tables: ${table('c')}, features: [defineFeature({ name: 'top', needs: [base, inline], tables: ${table('d')} })] };`,
  );
  edit(tree, 'app.ts', 'import { roles }', "import { extras } from './extras.js';\nimport { roles }");
  edit(tree, 'app.ts', 'providers: [],', '...extras,');
  await (await startTestApp({ ...applicationOf(tree), migrations: undefined })).close();
  for (const name of ['base', 'inline', 'top', undefined])
    await migration(tree, { name: 'initial', feature: name });
  expect(printed).toHaveBeenLastCalledWith('Migration 0001-initial: createTable c');
  expect(read(tree, 'top-migrations/0001-initial.ts')).toContain('createTable: "d"');
  expect(typeErrors(tree)).toEqual([]);
  await (await startTestApp(applicationOf(tree))).close();
});

test('an entity’s table is planned from its class', async () => {
  const tree = await newWorkspace();
  tree.write(
    `${SRC}/payment.ts`,
    `import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
    @Entity('payments') export class Payment { @PrimaryGeneratedColumn() id!: number; @Column() paid!: boolean; }`,
  );
  edit(tree, 'app.ts', 'import { roles }', "import { Payment } from './payment.js';\nimport { roles }");
  edit(tree, 'app.ts', 'providers: [],', 'entities: [Payment],');
  await migration(tree, { name: 'payments' });
  expect(applicationOf(tree).migrations).toMatchObject([
    { steps: [{ createTable: 'payments' }], tables: [{ columns: { paid: { type: 'boolean' } } }] },
  ]);
  await (await startTestApp(applicationOf(tree))).close();
});

test('bad input names the cause and changes nothing', async () => {
  const tree = await withFeedback();
  const before = contentsOf(tree);
  await expect(migration(tree, { name: 'a', feature: 'typo' })).rejects.toThrow(
    'no feature "typo". There are: feedback.',
  );
  await expect(migration(tree, { name: 'a', feature: '_drafts', empty: true })).rejects.toThrow(
    'No file of this workspace',
  );
  await expect(feature(tree, { name: 'feedback' })).rejects.toThrow('already exists');
  await expect(feature(tree, { name: 'kontor' })).rejects.toThrow('the name is reserved');
  await expect(feature(tree, { name: 'my notes' })).rejects.toThrow('cannot name a feature');
  await expect(workspace(tree, { name: 'reviews', fields: 'a:text' })).rejects.toThrow('already taken');
  await expect(workspace(tree, { name: 'pins', fields: 'a:text' })).rejects.toThrow(
    'the feature feedback has taken it',
  );
  expect(contentsOf(tree)).toEqual(before);
});
