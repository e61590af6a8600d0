import { names, type Tree } from '@nx/devkit';
import ts from 'typescript';
import {
  ADMIN,
  type Grant,
  grantProblem,
  humanize,
  type Level,
  partNames,
  type Role,
  translate,
} from '#core';
import { type Application, change, type ProjectOption } from '../application/application.js';
import { pairsOf } from '../application/migrations.js';
import { createSpec, testCase } from '../application/specs.js';
import { BadInput } from '../bad-input.js';
import { checkName, variableFor, wordsOf } from '../definitions/names.js';
import { addImports, importsFrom, isDeclared } from '../source/imports.js';
import { block, Code, literal } from '../source/literal.js';
import { nameOf, type Source } from '../source/source.js';

export interface RoleOptions extends ProjectOption {
  readonly name: string;
  readonly grants?: readonly string[];
  readonly includes?: readonly string[];
}

/** Reads `invoices:READ,invoices.amount:HIDE`. */
function parseGrants(application: Application, given?: readonly string[]): Grant[] {
  const model = application.model();
  const grants = new Map<string, Grant>();
  for (const [path, text] of Object.entries(pairsOf('grants', given))) {
    const level = text.toUpperCase() as Level;
    if (!['HIDE', 'READ', 'EDIT'].includes(level))
      throw new BadInput(`${path}: there is no level "${text}". The levels are: HIDE, READ, EDIT.`);
    const [name = '', part] = path.split(/\.(.*)/);
    const container = application.container(name, model);
    const grant = grants.get(name) ?? { container: name, level };
    if (part && !grants.has(name))
      throw new BadInput(`${path} needs a level for ${name} before it, as in ${name}:READ.`);
    const kind = (['fields', 'actions', 'tabs'] as const).find((known) =>
      partNames(container, known).includes(part ?? ''),
    );
    if (part && !kind) throw new BadInput(`${name} has no field, action or tab "${part}".`);
    grants.set(name, part && kind ? { ...grant, [kind]: { ...grant[kind], [part]: level } } : grant);
  }
  for (const grant of grants.values()) {
    const problem = grantProblem(model, grant);
    if (problem) throw new BadInput(translate(problem, 'en'));
  }
  return [...grants.values()];
}

function includedRole(source: Source, name: string): Code {
  const id = names(name).constantName;
  const declaration = ts.findAncestor(source.call(['defineRole'], id), ts.isVariableDeclaration);
  if (!declaration) throw new BadInput(`${source.path} defines no role ${id}.`);
  return new Code(nameOf(declaration) ?? '');
}

function accessTests(grants: readonly Grant[], isAlone: boolean): string[] {
  const tests = grants.flatMap(({ container, level }) => {
    if (level === 'HIDE') return [];
    const reads = `expect((await user.get('/api/${container}')).status).toBe(200);`;
    // A role that it includes may give more.
    if (!isAlone) return [testCase(`reads ${wordsOf(container)}`, reads)];
    return testCase(
      `${level === 'EDIT' ? 'edits' : 'only reads'} ${wordsOf(container)}`,
      `const { body } = await user.get('/api/auth/me');

      expect(body.access).toMatchObject({ ${container}: { level: '${level}' } });\n${reads}`,
    );
  });
  return [
    ...tests,
    testCase('does not manage users', `expect((await user.get('/api/users')).status).toBe(403);`),
  ];
}

export default function role(tree: Tree, options: RoleOptions): Promise<void> {
  return change(tree, options, (application) => {
    const isName = /^[a-z][\w -]{0,59}$/i.test(options.name);
    checkName('a role', options.name, !isName && 'use up to 60 letters, digits and dashes');
    const id = names(options.name).constantName;
    const taken = [ADMIN, ...application.list<Role>('roles.ts', 'roles').map((known) => known.id)];
    checkName('a role', id, taken.includes(id) && 'this name is already taken');
    const grants = parseGrants(application, options.grants);

    const source = application.source(`${application.src}/roles.ts`);
    const includes = options.includes?.length
      ? options.includes.map((name) => includedRole(source, name))
      : undefined;
    const calls = grants.map(({ container, level, ...parts }) => {
      const definition = application.locate(container);
      addImports(source, [...importsFrom('kontor/core', 'grant'), definition]);
      return new Code(
        `grant(${definition.name}, '${level}'${Object.keys(parts).length ? `, ${literal(parts)}` : ''})`,
      );
    });
    addImports(source, importsFrom('kontor/core', 'defineRole'));

    const { propertyName, fileName } = names(id.toLowerCase());
    // A container of this name may be imported here later.
    const isFree = !isDeclared(source, propertyName) && !application.model().has(propertyName);
    const variable = isFree ? variableFor(propertyName, 'Role') : `${propertyName}Role`;
    const list = source.array(source.variable('roles')?.initializer, 'roles');
    const definition = block({ name: humanize(propertyName), includes, grants: calls });
    source.add(list, variable);
    source.insert(
      ts.findAncestor(list, ts.isVariableStatement)?.getStart(undefined, true) ?? 0,
      `const ${variable} = defineRole('${id}', ${literal(definition)});\n\n`,
    );
    createSpec(application, `${application.src}/${fileName}-role.spec.ts`, {
      imports: [],
      role: id,
      tests: accessTests(grants, !includes),
    });
  });
}
