import { posix } from 'node:path';
import type { Tree } from '@nx/devkit';
import { type FieldModel, fieldNameProblem, fieldOf, humanize, translate, typeOf } from '#core';
import { change, type ProjectOption } from '../application/application.js';
import { addTab, createScreen, findScreen } from '../application/screens.js';
import { BadInput } from '../bad-input.js';
import { camelCase, capitalized, checkName, fileNameOf } from '../definitions/names.js';
import { importsFrom } from '../source/imports.js';
import { literal } from '../source/literal.js';

export interface TabOptions extends ProjectOption {
  readonly container: string;
  readonly name: string;
  readonly fields?: readonly string[];
}

/** React-admin's component for a value, by the format or the type in its schema; `TextField` for the others. */
const COMPONENTS: Readonly<Record<string, string>> = {
  int64: 'NumberField',
  boolean: 'BooleanField',
  date: 'DateField',
  'date-time': 'DateField',
};

function formatOf(field: FieldModel): string {
  // A reference is shown by its label.
  const { format, type } = field.related ? {} : typeOf(field).schema(field);
  return format ?? type ?? '';
}

const componentFor = (field: FieldModel): string => COMPONENTS[formatOf(field)] ?? 'TextField';

function shown(field: FieldModel): string {
  const source = field.related ? `_labels.${field.name}` : field.name;
  const label = translate(field.label, 'en');
  return `<Labeled label=${/^[^"&\n]*$/.test(label) ? `"${label}"` : `{${literal(label)}}`}>
    <${componentFor(field)} record={record} source="${source}"${formatOf(field) === 'date-time' ? ' showTime' : ''} />
  </Labeled>`;
}

export default function tab(tree: Tree, options: TabOptions): Promise<void> {
  return change(tree, options, (application) => {
    const container = application.container(camelCase(options.container));
    if (container.owner)
      throw new BadInput(
        `${container.name} has no screen. Add the tab to ${container.owner.container.name}.`,
      );
    const name = camelCase(options.name);
    checkName('a tab', name, fieldNameProblem(name, [...container.tabs.keys()]));
    const fields = options.fields?.length
      ? options.fields.map((field) => fieldOf(container, field))
      : [...container.stored, container.id].slice(0, 3);
    const children = fields.find(({ kind }) => kind === 'children');
    if (children) throw new BadInput(`${children.name} are children, and have a tab already.`);

    const definition = application.locate(container.name);
    const own = {
      name: `${container.name}${capitalized(name)}Tab`,
      from: `${posix.dirname(definition.from)}/${fileNameOf(`${container.name}-${name}`)}.tab.tsx`,
    };
    const component = `${capitalized(container.name)}${capitalized(name)}`;
    application.create(
      own.from,
      [
        ...importsFrom('@mui/material', 'Stack'),
        ...importsFrom('kontor/web', 'type Tab', 'type TabProps'),
        ...importsFrom('react', 'type ReactNode'),
        ...importsFrom('react-admin', 'Labeled', ...fields.map(componentFor)),
        definition,
      ],
      `function ${component}({ record }: TabProps<typeof ${definition.name}>): ReactNode {
  return (
    <Stack direction="row" spacing={4} sx={{ p: 2 }}>
      ${fields.map(shown).join('\n')}
    </Stack>
  );
}

export const ${own.name}: Tab<typeof ${definition.name}> = { name: '${name}', component: ${component} };
`,
    );

    if (!findScreen(application, container.name)) createScreen(application, container);
    const screen = findScreen(application, container.name);
    if (screen) addTab(screen, container, own.name, [own]);
    // The container names its tabs, so that roles can be granted them.
    const { source, object } = application.definition(container.name);
    const item = `${name}: '${humanize(name)}'`;
    source.addUnder(object(), 'tabs', item, `{ ${item} }`);
  });
}
