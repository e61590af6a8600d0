import { posix } from 'node:path';
import { type ContainerModel, typeOf } from '#core';
import { fileNameOf, singularOf, wordsOf } from '../definitions/names.js';
import { type Import, importsFrom } from '../source/imports.js';
import type { Application } from './application.js';

export const testCase = (title: string, body: string): string =>
  `test('${title}', async () => {\n${body}\n});`;

/** "an invoice" for `invoices`. */
export const oneOf = (name: string): string =>
  `${/^([aeio]|u(?!ni|s[ae]))/.test(name) ? 'an' : 'a'} ${wordsOf(singularOf(name))}`;

/** Records that cannot exist without each other have no sample. Neither has text that must fit a pattern. */
export function hasSamples(container: ContainerModel, path: readonly ContainerModel[] = []): boolean {
  if (path.includes(container)) return false;
  return [container.id, ...container.stored].every(
    (field) =>
      !field.required ||
      (field.related
        ? hasSamples(field.related, [...path, container])
        : typeOf(field).sample(1, field) !== undefined),
  );
}

/** Writes a spec file whose tests have a running `app`, and a client that is signed in with one role. */
export function createSpec(
  application: Application,
  path: string,
  { imports, tests, role = 'ADMIN' }: { imports: readonly Import[]; tests: readonly string[]; role?: string },
): void {
  const client = role === 'ADMIN' ? 'admin' : 'user';
  const body = tests.join('\n\n');
  const isUsed = ({ name }: Import): boolean => new RegExp(`[ (]${name}[,(]|, ${name}\\)`).test(body);
  application.create(
    path,
    [
      ...importsFrom('kontor/testing', 'startTestApp', 'type TestApp', 'type TestClient'),
      ...[...importsFrom('kontor/testing', 'createSample', 'sampleInput', 'sampleOf'), ...imports].filter(
        isUsed,
      ),
      { name: 'application', from: `${application.src}/app.ts` },
    ],
    `let app: TestApp;
let ${client}: TestClient;

beforeAll(async () => {
  app = await startTestApp(application);
  ${client} = await app.signInAs('${role}');
});
afterAll(() => app.close());

${body}
`,
  );
}

function recordTests({ name, stored, treeParent, owner }: ContainerModel, variable: string): string[] {
  const one = `\`/api/${name}/\${record.id}\``;
  const required = stored.find(
    (field) => field.required && !field.readOnly && field.name !== owner?.field.via,
  );
  const parent = owner && `\`/api/${owner.container.name}/\${record.${owner.field.via}}\``;
  return [
    testCase(
      `saves ${oneOf(name)} and reads it back`,
      `const values = await sampleOf(app, ${variable});

      const created = await admin.post('/api/${name}', values);

      expect(created.status).toBe(201);
      expect((await admin.get(\`/api/${name}/\${created.body.id}\`)).body).toMatchObject(values);`,
    ),
    required &&
      testCase(
        `refuses ${oneOf(name)} without its ${wordsOf(required.name.replace(/(?<=.)Id$/, ''))}`,
        `const record = await createSample(app, ${variable});

        const { status, body } = await admin.patch(${one}, { ${required.name}: null });

        expect(status).toBe(422);
        expect(body.errors).toHaveProperty('${required.name}');`,
      ),
    treeParent &&
      testCase(
        `never moves ${oneOf(name)} under its own branch`,
        `const record = await createSample(app, ${variable});
        const branch = await createSample(app, ${variable}, { ${treeParent.name}: record.id });

        expect((await admin.patch(${one}, { ${treeParent.name}: branch.id })).status).toBe(422);`,
      ),
    owner &&
      testCase(
        `is read and deleted with its ${wordsOf(singularOf(owner.container.name))}`,
        `const record = await createSample(app, ${variable});

        expect((await admin.get(${parent})).body.${owner.field.name}).toMatchObject([{ id: record.id }]);
        await admin.delete(${parent});
        expect((await admin.get(${one})).status).toBe(404);`,
      ),
  ].filter((test) => test !== undefined);
}

export function createContainerSpec(application: Application, container: ContainerModel): void {
  const { name } = container;
  const definition = application.locate(name);
  const access = testCase(
    `shows ${wordsOf(name)} only to those who are granted them`,
    `const user = await app.signInAs([]);

    expect((await admin.get('/api/${name}')).status).toBe(200);
    expect((await user.get('/api/${name}')).status).toBe(403);`,
  );
  createSpec(application, `${posix.dirname(definition.from)}/${fileNameOf(name)}.spec.ts`, {
    imports: [definition],
    tests: [...(hasSamples(container) ? recordTests(container, definition.name) : []), access],
  });
}
