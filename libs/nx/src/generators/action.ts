import { posix } from 'node:path';
import type { Tree } from '@nx/devkit';
import { type ActionModel, actionNameProblem, type ContainerModel, type FieldModel } from '#core';
import { type Application, change, type ProjectOption } from '../application/application.js';
import { addMigration, checkPendingChanges, pairsOf, trackFor } from '../application/migrations.js';
import { addMethod, storedInputs } from '../application/rules.js';
import { createSpec, hasSamples, oneOf, testCase } from '../application/specs.js';
import { BadInput } from '../bad-input.js';
import { FieldWriter } from '../definitions/field-writer.js';
import { camelCase, checkName, fileNameOf } from '../definitions/names.js';
import { parseFields } from '../definitions/parse-fields.js';
import { Targets } from '../definitions/targets.js';
import { addImports } from '../source/imports.js';
import { Code, literal } from '../source/literal.js';

export interface ActionOptions extends ProjectOption {
  readonly container: string;
  readonly name: string;
  readonly from?: readonly string[];
  readonly to?: string;
  readonly state?: string;
  readonly number?: string;
  readonly input?: string;
  readonly ask?: string;
}

/** The field that becomes the state of a container which has none yet. */
function stateField({ name, stored }: ContainerModel, states: readonly string[]): string {
  const [field, other] = stored.filter(({ choices }) => choices && states.every((state) => state in choices));
  if (field && !other) return field.name;
  throw new BadInput(
    other
      ? `Several fields of ${name} could hold the state. Name one with --state.`
      : `${name} has no choice field with the values ${states.join(', ')}. Add one, as in status:choice:${states.join('/')}:default=${states[0]}.`,
  );
}

/** Whether a sample of the input has a value for it. */
const isSampled = (input: FieldModel): boolean =>
  input.default === undefined && Boolean(input.required || !input.related);

function createActionSpec(application: Application, container: ContainerModel, action: ActionModel): void {
  const definition = application.locate(container.name);
  const state = container.definition.states?.field ?? '';
  const states = Object.keys(container.fields.get(state)?.choices ?? {});
  const wrong = action.from && states.find((known) => !action.from?.includes(known));
  const arrange = (value?: string): string =>
    `const record = await createSample(app, ${definition.name}${value ? `, ${literal({ [state]: value })}` : ''});` +
    (action.input.length
      ? `\nconst input = await sampleInput(app, ${definition.name}, '${action.name}');`
      : '');
  const run = (client: string): string =>
    `await ${client}.post(\`/api/${container.name}/\${record.id}/actions/${action.name}\`${action.input.length ? ', input' : ''})`;
  const result = {
    id: new Code('record.id'),
    ...(action.to && { [state]: action.to }),
    ...(action.number && { [action.number.field]: new Code('expect.any(String)') }),
    ...Object.fromEntries(
      storedInputs(container, action)
        .filter(isSampled)
        .map(({ name }) => [name, new Code(`input.${name}`)]),
    ),
  };
  const tests = [
    testCase(
      `runs ${action.name} on ${oneOf(container.name)}`,
      `${arrange(action.from?.[0])}\n\nconst { status, body } = ${run('admin')};

      expect(status).toBe(200);
      expect(body).toMatchObject(${literal(result)});`,
    ),
    wrong &&
      testCase(
        'refuses it in another state',
        `${arrange(wrong)}\n\nexpect((${run('admin')}).status).toBe(409);`,
      ),
    testCase(
      'refuses it to a user without a grant',
      `${arrange(action.from?.[0])}\nconst user = await app.signInAs([]);\n\nexpect((${run('user')}).status).toBe(403);`,
    ),
  ].filter((test): test is string => Boolean(test));
  const path = `${posix.dirname(definition.from)}/${fileNameOf(`${container.name}-${action.name}`)}.spec.ts`;
  createSpec(application, path, { imports: [definition], tests });
}

export default function action(tree: Tree, options: ActionOptions): Promise<void> {
  return change(tree, options, (application) => {
    const before = application.container(camelCase(options.container));
    const name = camelCase(options.name);
    checkName('an action', name, actionNameProblem(name, [...before.actions.keys()]));
    const feature = trackFor(application, before.name);
    checkPendingChanges(application, feature);
    const { from = [], to, ask } = options;
    const [number] = Object.entries(pairsOf('number', options.number ? [options.number] : []));
    const writer = new FieldWriter(before.name, new Targets(application));
    const input = options.input ? writer.write(parseFields(application, options.input, ['id'])) : undefined;

    const { source, object } = application.definition(before.name);
    const states = [...new Set(to ? [...from, to] : from)];
    if (states.length && !before.definition.states)
      source.add(object(), `states: ${literal({ field: options.state ?? stateField(before, states) })}`);
    const item = `${name}: ${literal({
      from: from.length ? from : undefined,
      to,
      number: number && { field: number[0], pattern: number[1] },
      input,
      ask,
    })}`;
    source.addUnder(object(), 'actions', item, `{\n${item} }`);
    addImports(source, writer.imports);

    const container = application.container(before.name);
    const added = container.actions.get(name) as ActionModel;
    addMethod(application, container, added);
    if (hasSamples(container)) createActionSpec(application, container, added);
    addMigration(application, `add-${name}-to-${container.name}`, { feature });
  });
}
