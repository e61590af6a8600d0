import { names, type Tree } from '@nx/devkit';
import { change, type ProjectOption } from '../application/application.js';
import { EMPTY_LIST } from '../application/features.js';
import { checkName } from '../definitions/names.js';
import { addImports, importsFrom } from '../source/imports.js';
import { literal } from '../source/literal.js';

export interface FeatureOptions extends ProjectOption {
  readonly name: string;
}

export default function feature(tree: Tree, options: FeatureOptions): Promise<void> {
  return change(tree, options, (application) => {
    const isName = /^[a-z][a-z\d]*(-[a-z\d]+)*$/i.test(options.name);
    checkName('a feature', options.name, !isName && 'use letters, digits and dashes, as in price-lists');
    const { fileName: name, propertyName } = names(options.name);
    const variable = `${propertyName}Feature`;
    const folder = `${application.src}/${name}`;
    const from = `${folder}/${name}.feature.ts`;
    application.files.create(`${folder}/migrations/index.ts`, EMPTY_LIST);
    application.create(
      from,
      [
        ...importsFrom('kontor/server', 'defineFeature'),
        { name: 'migrations', from: `${folder}/migrations/index.ts` },
      ],
      `export const ${variable} = defineFeature({
        name: ${literal(name)},
        // After a change to these two, run "npx nx g kontor:migration <name> --feature=${name}".
        containers: [],
        tables: [],
        migrations,
        controllers: [],
        providers: [],
      });\n`,
    );
    const app = application.source(`${application.src}/app.ts`);
    addImports(app, [{ name: variable, from }]);
    app.addUnder(
      app.object(app.variable('application')?.initializer, 'application'),
      'features',
      variable,
      `[${variable}]`,
    );
    // This finds a name that is reserved or taken.
    application.model();
    application.notes.push(`The feature ${name} is in ${from}, and app.ts lists it.`);
  });
}
