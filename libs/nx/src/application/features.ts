import { posix } from 'node:path';
import { names } from '@nx/devkit';
import ts from 'typescript';
import { BadInput } from '../bad-input.js';
import { fileNameOf } from '../definitions/names.js';
import { addImports, isDeclared } from '../source/imports.js';
import { bare, nameOf, propertyOf, type Source } from '../source/source.js';
import type { Application } from './application.js';

/** Where a track's migrations are written, and the list that they are added to. */
export interface MigrationList {
  readonly folder: string;
  readonly source: Source;
  /** Finds the list anew after each edit. */
  list(): ts.ArrayLiteralExpression;
}

export const EMPTY_LIST = `import type { Migration } from 'kontor/server';

/** Oldest first. */
export const migrations: Migration[] = [];
`;

export function listIn(source: Source, variable = 'migrations'): MigrationList {
  const list = (): ts.ArrayLiteralExpression =>
    source.array(source.variable(variable)?.initializer, variable);
  return { folder: posix.dirname(source.path), source, list };
}

const featuresIn = (source: Source): ts.CallExpression[] =>
  source.all(ts.isCallExpression).filter(({ expression }) => expression.getText() === 'defineFeature');

function definitionIn(source: Source, feature: string): ts.ObjectLiteralExpression | undefined {
  return featuresIn(source)
    .map((call) => source.object(call.arguments[0], 'a feature'))
    .find((object) => {
      const name = propertyOf(object, 'name');
      const isConstant = name && (ts.isIdentifier(name) || ts.isShorthandPropertyAssignment(name));
      return (
        nameOf({ name: isConstant ? bare(source.variable(name.getText())?.initializer) : name }) === feature
      );
    });
}

/** The list that a file imports under this name, if it is one of the workspace's. */
function importedList(application: Application, source: Source, name: string): MigrationList | undefined {
  const specifier = source.all(ts.isImportSpecifier).find((known) => known.name.text === name);
  const from = nameOf({ name: ts.findAncestor(specifier, ts.isImportDeclaration)?.moduleSpecifier });
  if (!specifier || !from?.startsWith('.')) return undefined;
  const path = posix.join(posix.dirname(source.path), from.replace(/(\.[jt]s)?$/, '.ts'));
  return listIn(application.source(path), (specifier.propertyName ?? specifier.name).text);
}

/** The list of a feature's migrations. A feature that has none gets one, in a folder beside its file. */
export function migrationsOf(application: Application, feature: string): MigrationList {
  const source = application
    .definitions()
    .paths.map((path) => application.source(path))
    .find((known) => definitionIn(known, feature));
  if (!source)
    throw new BadInput(
      `No file of this workspace has "defineFeature({ name: '${feature}', … })" to add a migration to.`,
    );
  const definition = (): ts.ObjectLiteralExpression => source.object(definitionIn(source, feature), feature);
  const listed = (): ts.Node | undefined => propertyOf(definition(), 'migrations');
  // The application, or another feature, may have the plain name.
  const plain = `${posix.dirname(source.path)}/migrations`;
  const isTaken = application.files.exists(`${plain}/index.ts`) || featuresIn(source).length > 1;
  const folder = isTaken ? `${posix.dirname(source.path)}/${fileNameOf(feature)}-migrations` : plain;

  const given = listed();
  if (given)
    return (
      importedList(application, source, given.getText()) ?? {
        folder,
        source,
        list: () => source.array(listed(), `the migrations of ${feature}`),
      }
    );
  const variable = isDeclared(source, 'migrations')
    ? `${names(feature).propertyName}Migrations`
    : 'migrations';
  const from = `${folder}/index.ts`;
  application.files.create(from, EMPTY_LIST.replace('const migrations', `const ${variable}`));
  source.add(definition(), variable === 'migrations' ? variable : `migrations: ${variable}`);
  addImports(source, [{ name: variable, from }]);
  return listIn(application.source(from), variable);
}
