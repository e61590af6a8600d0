import { posix } from 'node:path';
import ts from 'typescript';
import { BadInput } from '../bad-input.js';
import { nameOf, type Source } from './source.js';

/** `from` is a package, or the path of a file in the workspace. A `name` may start with `type ` or `default `. */
export interface Import {
  readonly name: string;
  readonly from: string;
}

export const importsFrom = (from: string, ...names: string[]): Import[] =>
  names.map((name) => ({ name, from }));

function specifierIn(file: string, from: string): string {
  if (!/\.tsx?$/.test(from)) return from;
  const path = posix.relative(posix.dirname(file), from).replace(/\.tsx?$/, '.js');
  return path.startsWith('.') ? path : `./${path}`;
}

/** Packages, then the parent folders' files, then this folder's. */
const rank = (specifier: string): string =>
  `${['../', './'].findIndex((s) => specifier.startsWith(s)) + 1}${specifier}`;
const specifierOf = ({ moduleSpecifier }: ts.ImportDeclaration): string =>
  nameOf({ name: moduleSpecifier }) ?? '';

function declares(statement: ts.Statement, name: string): boolean {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.some((declaration) => nameOf(declaration) === name);
  if (!ts.isImportDeclaration(statement)) return nameOf(statement as ts.DeclarationStatement) === name;
  const bindings = statement.importClause?.namedBindings;
  const names = bindings && ts.isNamedImports(bindings) ? bindings.elements : [bindings ?? {}];
  return [statement.importClause ?? {}, ...names].some((binding) => nameOf(binding) === name);
}

export const isDeclared = (source: Source, name: string): boolean =>
  source.ast.statements.some((statement) => declares(statement, name));

function addImport(source: Source, { name, from }: Import, onlyTypes: boolean): void {
  const local = name.replace(/^(type|default) /, '');
  const specifier = specifierIn(source.path, from);
  const declarations = source.ast.statements.filter(ts.isImportDeclaration);
  const same = declarations.filter((declaration) => specifierOf(declaration) === specifier);
  if (from === source.path || same.some((declaration) => declares(declaration, local))) return;
  if (isDeclared(source, local))
    throw new BadInput(`${source.path} already uses the name "${local}" for something else.`);

  const isDefault = name.startsWith('default ');
  const list = same
    .map(({ importClause }) => (onlyTypes || !importClause?.phaseModifier) && importClause?.namedBindings)
    .find((bindings): bindings is ts.NamedImports => Boolean(bindings && ts.isNamedImports(bindings)));
  if (list && !isDefault) {
    const index = list.elements.findIndex((element) => element.name.text.localeCompare(local, 'en') > 0);
    return source.add(list, list.parent.phaseModifier ? local : name, index);
  }
  const named = onlyTypes ? `type { ${local} }` : `{ ${name} }`;
  const line = `import ${isDefault ? local : named} from '${specifier}';`;
  const previous = declarations.findLast((declaration) => rank(specifierOf(declaration)) <= rank(specifier));
  if (previous) source.insert(source.ast.getLineEndOfPosition(previous.end), `\n${line}`);
  else source.insert(declarations[0]?.getStart() ?? 0, declarations.length ? `${line}\n` : `${line}\n\n`);
}

/** Imports names into a file, in order, unless it has them. */
export function addImports(source: Source, imports: readonly Import[]): void {
  for (const wanted of imports) {
    const onlyTypes = imports.every(({ name, from }) => from !== wanted.from || name.startsWith('type '));
    addImport(source, wanted, onlyTypes);
  }
}
