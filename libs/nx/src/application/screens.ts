import { posix } from 'node:path';
import ts from 'typescript';
import type { ContainerModel } from '#core';
import { fileNameOf } from '../definitions/names.js';
import { addImports, type Import, importsFrom } from '../source/imports.js';
import { block, Code, literal } from '../source/literal.js';
import { bare, propertyOf, type Source } from '../source/source.js';
import type { Application } from './application.js';

const defaultTabs = ({ children }: ContainerModel): string[] => [
  'detailsTab()',
  ...children.map(({ name }) => `childrenTab('${name}')`),
  'historyTab()',
];
const importsFor = (tabs: readonly string[]): Import[] =>
  importsFrom('kontor/web', ...tabs.map((tab) => tab.replace(/\(.*/, '')));

/** Writes and registers a container's Workspace. */
export function createScreen(application: Application, container: ContainerModel, group?: string): Source {
  const definition = application.locate(container.name);
  const name = `${container.name}Workspace`;
  const from = `${posix.dirname(definition.from)}/${fileNameOf(container.name)}.workspace.tsx`;
  const tabs = defaultTabs(container);
  const [label] = container.labelFields;
  const options = block({
    group,
    sort: [label?.name ?? 'id', 'ASC'],
    tabs: tabs.map((tab) => new Code(tab)),
  });
  application.create(
    from,
    [definition, ...importsFrom('kontor/web', 'defineWorkspace'), ...importsFor(tabs)],
    `export const ${name} = defineWorkspace(${definition.name}, ${literal(options)});\n`,
  );
  application.register('workspaces.ts', 'workspaces', { name, from });
  return application.source(from);
}

interface Screen {
  readonly source: Source;
  call(): ts.CallExpression | undefined;
}

/** Where a container's Workspace is defined, if it has one of its own. */
export function findScreen(application: Application, container: string): Screen | undefined {
  const { name } = application.locate(container);
  return application.files
    .sourcesIn(application.src)
    .map((path) => application.source(path))
    .map((source) => ({ source, call: () => source.call(['defineWorkspace'], name) }))
    .find((screen) => screen.call());
}

/** Whether the screen lists something itself, in place of the default. */
export function optionOf(
  { source, call }: Screen,
  name: 'tabs' | 'columns',
): ts.ArrayLiteralExpression | undefined {
  const options = call()?.arguments[1];
  const found = options && propertyOf(source.object(options, 'the options of the Workspace'), name);
  return found && source.array(found, name);
}

/** Adds a tab before the history. A screen that does not list its tabs gets the default ones written out. */
export function addTab(
  screen: Screen,
  container: ContainerModel,
  tab: string,
  imports: readonly Import[],
): void {
  const { source, call } = screen;
  if (!optionOf(screen, 'tabs')) {
    const tabs = defaultTabs(container);
    const [first, options] = call()?.arguments ?? [];
    const property = `tabs: [${tabs.join(', ')}]`;
    if (options) source.add(source.object(options, 'the options of the Workspace'), property);
    else if (first) source.insert(first.end, `, { ${property} }`);
    addImports(source, importsFor(tabs));
  }
  const tabs = source.array(optionOf(screen, 'tabs'), 'tabs');
  source.add(
    tabs,
    tab,
    tabs.elements.findIndex((element) => element.getText().startsWith('historyTab(')),
  );
  addImports(source, imports);
}

/** A form with a layout of its own shows only the fields that it names, so a new field gets a row there. */
export function addToLayout(screen: Screen, fields: readonly string[]): void {
  const details = optionOf(screen, 'tabs')?.elements.find((tab) => tab.getText().startsWith('detailsTab('));
  const layout = details && ts.isCallExpression(details) ? bare(details.arguments[0]) : undefined;
  if (layout && ts.isArrayLiteralExpression(layout)) screen.source.add(layout, literal(fields));
}
