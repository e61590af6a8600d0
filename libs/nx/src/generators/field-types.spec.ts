import { readFileSync } from 'node:fs';
import { createSample, startTestApp } from 'kontor/testing';
import { OWN_ROOT } from '../own-package.js';
import { applicationIn, edit, newWorkspace, read, SRC, typeErrors } from '../tree.fixture.js';
import action from './action.js';
import field from './field.js';
import migration from './migration.js';
import tab from './tab.js';
import workspace from './workspace.js';

async function withOwnTypes() {
  const tree = await newWorkspace();
  const types = readFileSync(`${OWN_ROOT}/libs/core/src/fields/own-types.fixture.ts`, 'utf8');
  tree.write(`${SRC}/types/own.ts`, types.replace('../index.js', 'kontor/core'));
  return tree;
}

test("the generators write Kontor's types and the application's own", async () => {
  const tree = await withOwnTypes();
  await workspace(tree, {
    name: 'email',
    fields: 'mail:email:required:unique,site:url:default=https://example.com,account:iban:required,fax:text',
  });
  await field(tree, {
    container: 'email',
    fields: 'stars:rating:symbol=+:max=3,took:duration:required:default=PT90M',
  });
  await action(tree, { container: 'email', name: 'rate', input: 'stars:rating,account:text' });
  await tab(tree, { container: 'email', name: 'more', fields: ['site', 'stars', 'took'] });
  await field(tree, { container: 'email', fields: 'tel:phone' });
  edit(tree, 'email/email.container.ts', 'fax: text()', 'fax: phone()');
  await migration(tree, { name: 'fax', allowDataLoss: true });

  expect(typeErrors(tree)).toEqual([]);
  expect(read(tree, 'email/email.container.ts')).toContain("stars: rating({ symbol: '+', max: 3 })");
  const generated = applicationIn(tree);
  const [container] = generated.containers();
  const app = await startTestApp({ containers: [container], migrations: generated.migrations() });
  try {
    expect(await createSample(app, container)).toMatchObject({
      site: 'https://example.com',
      took: 'PT1H30M',
    });
  } finally {
    await app.close();
  }
}, 300_000);

test('a mistake is answered with the types and options that there are', async () => {
  const tree = await withOwnTypes();
  const refusalOf = (fields) => expect(workspace(tree, { name: 'things', fields })).rejects;

  await refusalOf('a:ibn').toThrow(/The types are: text, .*email, phone, url, .*iban/);
  await refusalOf('a:email:multiline').toThrow('email has no option "multiline"');
  await refusalOf('a:email:default=ann').toThrow('its default is not valid (Must be one email address');
});
