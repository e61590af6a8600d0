// Writes api/<entry>.txt: what each entry point exports, with every declaration that those exports mention.
// With --check it compares instead, so that a change to the public API cannot go unnoticed.
// Either way it fails where a name that a release offered is gone.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { publicNames, readPackage } from './public-names.js';

execFileSync(process.execPath, ['tools/build-package.js'], { stdio: 'inherit' });

const built = readPackage('.');
const { entries, program } = built;
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const reported = new Set();

const targetOf = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The top-level statements of Kontor's own that declare a symbol. */
function statementsOf(symbol) {
  return (targetOf(symbol).declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(
      (node) =>
        node.parent &&
        ts.isSourceFile(node.parent) &&
        !program.isSourceFileFromExternalLibrary(node.parent) &&
        !program.isSourceFileDefaultLibrary(node.parent),
    );
}

function reportOn(file) {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const statements = new Set(exported.flatMap(statementsOf));
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) for (const statement of statementsOf(symbol)) statements.add(statement);
    if (node.kind === ts.SyntaxKind.AnyKeyword)
      throw new Error(`A public type holds "any", in ${node.getSourceFile().fileName}.`);
    // A private member is declared without a type, and is not part of the API.
    if (!(ts.isClassElement(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private))
      ts.forEachChild(node, visit);
  };
  // Iterating a set visits what is added meanwhile.
  for (const statement of statements) if (!reported.has(statement)) visit(statement);

  const texts = [...statements]
    .filter((statement) => !reported.has(statement) && reported.add(statement))
    .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile()))
    .map((text) =>
      text
        .replace(/^(export )?(declare )?/, '')
        .replace(/^ *(private |#private).*\n/gm, '')
        .replace(/import\("[.#][^"]*"\)\./g, ''),
    );
  return `Exports:\n${exported
    .map(({ name }) => `  ${name}\n`)
    .sort()
    .join('')}\n${texts.sort().join('\n\n')}\n`;
}

mkdirSync('api', { recursive: true });
for (const [name, file] of entries) {
  const [path, report] = [`api/${name}.txt`, reportOn(file)];
  if (!process.argv.includes('--check')) writeFileSync(path, report);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== report) {
    console.error(
      `kontor/${name} differs from ${path}. Run "npm run api", and check in the diff that nothing breaks.`,
    );
    process.exitCode = 1;
  }
}

const offered = new Set(publicNames(built));
for (const release of readdirSync('releases')) {
  const promised = readFileSync(`releases/${release}/public-names.txt`, 'utf8').trim().split('\n');
  for (const name of promised.filter((name) => !offered.has(name))) {
    console.error(`Gone since ${release}: ${name}`);
    process.exitCode = 1;
  }
}
