import type { Tree } from '@nx/devkit';
import { change, type ProjectOption } from '../application/application.js';
import { addMigration, checkPendingChanges, pairsOf, trackFor } from '../application/migrations.js';
import { addToLayout, findScreen, optionOf } from '../application/screens.js';
import { FieldWriter } from '../definitions/field-writer.js';
import { camelCase } from '../definitions/names.js';
import { parseFields } from '../definitions/parse-fields.js';
import { Targets } from '../definitions/targets.js';
import { addImports } from '../source/imports.js';
import { literal, properties } from '../source/literal.js';

export interface FieldOptions extends ProjectOption {
  readonly container: string;
  readonly fields: string;
  readonly fill?: readonly string[];
}

export default function field(tree: Tree, options: FieldOptions): Promise<void> {
  return change(tree, options, (application) => {
    const { name, fields: present, definition } = application.container(camelCase(options.container));
    const feature = trackFor(application, name);
    checkPendingChanges(application, feature);
    const writer = new FieldWriter(name, new Targets(application));
    const fields = writer.write(parseFields(application, options.fields, [...present.keys()]));
    const names = Object.keys(fields);
    const columns = names.map(literal).join(', ');
    const screen = findScreen(application, name);

    const { source, object } = application.definition(name);
    for (const item of properties(fields)) source.addUnder(object(), 'fields', item, `{\n${item} }`);
    for (const item of properties(writer.formulas))
      source.addUnder(object(), 'compute', item, `{\n${item} }`);
    // Wherever the fields are listed, the new ones would be left out.
    if (definition.columns) source.addUnder(object(), 'columns', columns, '[]');
    addImports(source, writer.imports);
    if (screen) {
      addToLayout(screen, names);
      const listed = optionOf(screen, 'columns');
      if (listed) screen.source.add(listed, columns);
    }

    const title = `add-${names.length > 2 ? 'fields' : names.join('-and-')}-to-${name}`;
    const fills = Object.entries(pairsOf('fill', options.fill)).map(([path, value]) => [
      path.includes('.') ? path : `${name}.${path}`,
      value,
    ]);
    addMigration(application, title, { feature, fills: Object.fromEntries(fills) });
  });
}
