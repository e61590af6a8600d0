// Every name that a built package offers: each export of each entry point, and the members that it has.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';

/** The package's declarations, and the file of each entry point that has some. */
export function readPackage(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(exports).flatMap(([name, { types }]) =>
    types ? [[name.slice(2), resolve(folder, types)]] : [],
  );
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.Preserve, strict: true, types: [] },
  );
  return { subpaths: Object.keys(exports), entries, program };
}

/** Lines such as `kontor/core: value Refusal` and `kontor/core: type Refusal.status`, sorted. */
export function publicNames({ subpaths, entries, program }) {
  const checker = program.getTypeChecker();
  const isOwn = (file) =>
    !program.isSourceFileFromExternalLibrary(file) && !program.isSourceFileDefaultLibrary(file);
  const isPublic = (node) =>
    isOwn(node.getSourceFile()) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
  const withMembers = (name, type) => [
    name,
    ...checker
      .getPropertiesOfType(type)
      .filter((member) => /^[a-z_]\w*$/i.test(member.name) && member.declarations?.some(isPublic))
      .map((member) => `${name}.${member.name}`),
  ];

  function namesOf(exported) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isValue =
      symbol.flags & ts.SymbolFlags.Value && !exported.declarations.some(ts.isTypeOnlyExportDeclaration);
    const isType = symbol.flags & ts.SymbolFlags.Type;
    return [
      ...(isValue ? withMembers(`value ${exported.name}`, checker.getTypeOfSymbol(symbol)) : []),
      ...(isType ? withMembers(`type ${exported.name}`, checker.getDeclaredTypeOfSymbol(symbol)) : []),
    ];
  }

  const names = entries.flatMap(([entry, file]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .flatMap(namesOf)
      .map((name) => `kontor/${entry}: ${name}`),
  );
  return [...subpaths.map((subpath) => `kontor${subpath.slice(1)}`), ...names].sort();
}
