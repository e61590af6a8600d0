import { posix } from 'node:path';
import type { Tree } from '@nx/devkit';
import { type ContainerModel, containerNameProblem, fieldNameProblem, integer } from '#core';
import { type Application, change, type ProjectOption } from '../application/application.js';
import { addMigration, checkPendingChanges, trackFor } from '../application/migrations.js';
import { addTab, createScreen, findScreen, optionOf } from '../application/screens.js';
import { createContainerSpec } from '../application/specs.js';
import { BadInput } from '../bad-input.js';
import { camelCase, checkName, singularOf } from '../definitions/names.js';
import { type FieldPlans, parseFields } from '../definitions/parse-fields.js';
import { Targets } from '../definitions/targets.js';
import { placeOf, writeContainer } from '../definitions/write-container.js';
import { addImports, type Import, importsFrom } from '../source/imports.js';

export interface WorkspaceOptions extends ProjectOption {
  readonly name: string;
  readonly fields: string;
  readonly tree?: boolean;
  readonly childrenOf?: string;
  readonly as?: string;
  readonly group?: string;
}

/** The name of the fields' reference to a container, and the fields with one added where they have none. */
function linked(fields: FieldPlans, target: string, name: string, required?: true): [string, FieldPlans] {
  const own = Object.entries(fields).find(
    ([, field]) => field.kind === 'reference' && field.target === target,
  );
  if (own) return [own[0], { ...fields, [own[0]]: { ...own[1], options: { required, ...own[1].options } } }];
  checkName(`the reference to ${target}`, name, fieldNameProblem(name, Object.keys(fields)));
  const link = { [name]: { kind: 'reference' as const, target, options: { required } } };
  return [name, required ? { ...link, ...fields } : { ...fields, ...link }];
}

/** The `invoiceLines` of `invoices` are their `lines`. */
function childrenName(name: string, parent: string): string {
  const rest = new RegExp(`^${singularOf(parent)}([A-Z])(.*)`).exec(name);
  return rest ? `${rest[1]?.toLowerCase()}${rest[2]}` : name;
}

function adopt(application: Application, parent: ContainerModel, field: string, child: Import): void {
  checkName(
    `a field of ${parent.name}`,
    field,
    fieldNameProblem(field, [...parent.fields.keys(), ...parent.tabs.keys()]),
  );
  const screen = findScreen(application, parent.name);
  const { source, object } = application.definition(parent.name);
  const item = `${field}: children(${child.name})`;
  source.addUnder(object(), 'fields', item, `{ ${item} }`);
  addImports(source, [...importsFrom('kontor/core', 'children'), child]);
  // A screen that does not list its tabs shows all children anyway.
  if (screen && optionOf(screen, 'tabs'))
    addTab(screen, parent, `childrenTab('${field}')`, importsFrom('kontor/web', 'childrenTab'));
}

export default function workspace(tree: Tree, options: WorkspaceOptions): Promise<void> {
  return change(tree, options, (application) => {
    const name = camelCase(options.name);
    const targets = new Targets(application);
    checkName('a container', name, containerNameProblem(name, targets.names));
    if (options.childrenOf && (options.tree || options.group))
      throw new BadInput('Children are a plain list inside their parent, so they take no --tree or --group.');
    if (options.as && !options.childrenOf) throw new BadInput('--as goes with --children-of.');

    const owner = options.childrenOf ? application.container(camelCase(options.childrenOf)) : undefined;
    // Children migrate with their parent, which may be a feature's.
    const feature = owner && trackFor(application, owner.name);
    checkPendingChanges(application, feature);
    const place = placeOf(application, name, owner && posix.dirname(application.locate(owner.name).from));
    let fields = parseFields(application, options.fields, []);
    let parent: string | undefined;
    if (options.tree) [parent, fields] = linked(fields, name, 'parentId');
    if (owner) [, fields] = linked(fields, owner.name, `${singularOf(owner.name)}Id`, true);
    const idKind = fields.id?.kind;
    targets.expect(name, place, idKind && idKind !== 'sum' ? { kind: idKind } : integer(), owner?.name);
    writeContainer(application, targets, { name, fields, parent }, place);
    if (owner) adopt(application, owner, camelCase(options.as ?? childrenName(name, owner.name)), place);

    const container = application.container(name);
    if (!owner) createScreen(application, container, options.group);
    createContainerSpec(application, container);
    addMigration(application, `create-${name}`, { feature });
  });
}
