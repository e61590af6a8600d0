import ts from 'typescript';
import { BadInput } from '../bad-input.js';
import type { Files } from './files.js';

export type List = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression | ts.NamedImports;

/** An expression without the `as`, `satisfies` and brackets around it. */
export function bare(node: ts.Node | undefined): ts.Node | undefined {
  const isWrapped =
    node && (ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isParenthesizedExpression(node));
  return isWrapped ? bare(node.expression) : node;
}

export const nameOf = ({ name }: { readonly name?: ts.Node }): string | undefined =>
  name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;

export function propertyOf(object: ts.ObjectLiteralExpression, name: string): ts.Node | undefined {
  const found = object.properties.find((property) => nameOf(property) === name);
  return found && ts.isPropertyAssignment(found) ? bare(found.initializer) : found;
}

/**
 * One TypeScript file. It is edited by inserting text where its syntax tree says, so all else in it stays
 * as its author wrote it. Nodes are good until the next edit.
 */
export class Source {
  #parsed: ts.SourceFile | undefined;

  constructor(
    private readonly files: Files,
    readonly path: string,
  ) {}

  get ast(): ts.SourceFile {
    const text = this.files.read(this.path);
    if (this.#parsed?.text !== text)
      this.#parsed = ts.createSourceFile(this.path, text, ts.ScriptTarget.Latest, true);
    return this.#parsed;
  }

  all<N extends ts.Node>(is: (node: ts.Node) => node is N): N[] {
    const found: N[] = [];
    const visit = (node: ts.Node): void => {
      if (is(node)) found.push(node);
      node.forEachChild(visit);
    };
    visit(this.ast);
    return found;
  }

  /** The call of one of these functions with this name or string as its first argument. */
  call(callees: readonly string[], first: string): ts.CallExpression | undefined {
    return this.all(ts.isCallExpression).find(
      ({ expression, arguments: [name] }) =>
        callees.includes(expression.getText()) && nameOf({ name }) === first,
    );
  }

  variable(name: string): ts.VariableDeclaration | undefined {
    return this.ast.statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations)
      .find((declaration) => nameOf(declaration) === name);
  }

  object(node: ts.Node | undefined, what: string): ts.ObjectLiteralExpression {
    return this.#expect(node, ts.isObjectLiteralExpression, `${what} as { … }`);
  }

  array(node: ts.Node | undefined, what: string): ts.ArrayLiteralExpression {
    return this.#expect(node, ts.isArrayLiteralExpression, `${what} as [ … ]`);
  }

  insert(position: number, text: string): void {
    const before = this.ast.text;
    this.files.write(this.path, before.slice(0, position) + text + before.slice(position));
  }

  /** Adds an item to a list: at its end, or before the item at `index`. */
  add(list: List, item: string, index?: number): void {
    const items: ts.NodeArray<ts.Node> = 'properties' in list ? list.properties : list.elements;
    const next = index === undefined ? undefined : items[index];
    if (next) return this.insert(next.getStart(), `${item}, `);
    // After any comment that follows the last item.
    this.insert(list.end - 1, `${item}`);
    if (items.length && !items.hasTrailingComma) this.insert(items.end, ', ');
  }

  /** Adds to the object or array under a key, or writes the key with `initial` where it is missing. */
  addUnder(object: ts.ObjectLiteralExpression, key: string, item: string, initial: string): void {
    const found = propertyOf(object, key);
    if (!found) return this.add(object, `${key}: ${initial}`);
    this.add(initial.startsWith('[') ? this.array(found, key) : this.object(found, key), item);
  }

  /** A name may stand for a constant of the same file. */
  #expect<N extends ts.Node>(node: ts.Node | undefined, is: (node: ts.Node) => node is N, what: string): N {
    const given = bare(node);
    const isName = given && (ts.isIdentifier(given) || ts.isShorthandPropertyAssignment(given));
    const value = isName ? bare(this.variable(given.getText())?.initializer) : given;
    if (value && is(value)) return value;
    throw new BadInput(`${this.path} does not write out ${what}, so nothing can be added to it.`);
  }
}
