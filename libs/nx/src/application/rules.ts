import { posix } from 'node:path';
import ts from 'typescript';
import { type ActionModel, type ContainerModel, type FieldModel, typeOf } from '#core';
import { BadInput } from '../bad-input.js';
import { capitalized, fileNameOf } from '../definitions/names.js';
import { addImports, type Import, importsFrom } from '../source/imports.js';
import { nameOf, type Source } from '../source/source.js';
import type { Application } from './application.js';

/** The inputs that have the name and the type of a field, which the new method stores there. */
export function storedInputs({ stored }: ContainerModel, { input }: ActionModel): FieldModel[] {
  return input.filter((given) => {
    const field = stored.find((known) => known.name === given.name && !known.inputs && !known.sumOf);
    if (!field || typeOf(field) !== typeOf(given) || field.choices) return false;
    return field.related === given.related && (given.required || !field.required);
  });
}

const rulesIn = (source: Source, variable: string): ts.ClassDeclaration | undefined =>
  ts.findAncestor(source.call(['RulesFor'], variable), ts.isClassDeclaration);

function createRules(application: Application, container: string, definition: Import): Source {
  const name = `${capitalized(container)}Service`;
  const from = `${posix.dirname(definition.from)}/${fileNameOf(container)}.service.ts`;
  application.create(
    from,
    [
      ...importsFrom('@nestjs/common', 'Injectable'),
      ...importsFrom('kontor/server', 'type Rules', 'RulesFor'),
      definition,
    ],
    `/**
 * Kontor has checked the access and the state before an action's method runs.
 * What the method returns is set on the record, and a \`Refusal\` that it throws undoes everything.
 */
@Injectable()
@RulesFor(${definition.name})
export class ${name} implements Rules<typeof ${definition.name}> {}
`,
  );
  const app = application.source(`${application.src}/app.ts`);
  app.addUnder(
    app.object(app.variable('application')?.initializer, 'application'),
    'providers',
    name,
    `[${name}]`,
  );
  addImports(app, [{ name, from }]);
  return application.source(from);
}

/** Gives an action its method, in the container's rules. They are created where there are none. */
export function addMethod(application: Application, container: ContainerModel, action: ActionModel): void {
  const definition = application.locate(container.name);
  const source =
    application.files
      .sourcesIn(application.src)
      .map((path) => application.source(path))
      .find((candidate) => rulesIn(candidate, definition.name)) ??
    createRules(application, container.name, definition);
  const { members, end } = rulesIn(source, definition.name) as ts.ClassDeclaration;
  if (members.some((member) => nameOf(member) === action.name))
    throw new BadInput(`${source.path} already has a member "${action.name}".`);

  const values = storedInputs(container, action).map(({ name }) => `${name}: input.${name}`);
  const type = `typeof ${definition.name}`;
  source.insert(
    end - 1,
    `\n${action.name}(${values.length ? '{ input }' : '_call'}: ActionCall<${type}, '${action.name}'>): UpdateOf<${type}> {
    return { ${values.join(', ')} };
  }\n`,
  );
  addImports(source, [
    ...importsFrom('kontor/core', 'type UpdateOf'),
    ...importsFrom('kontor/server', 'type ActionCall'),
  ]);
}
