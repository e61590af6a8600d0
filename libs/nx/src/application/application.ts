import { formatFiles, getProjects, logger, readNxJson, type Tree } from '@nx/devkit';
import ts from 'typescript';
import { buildModel, type ContainerModel, type DataContainer, DefinitionError, type Model } from '#core';
import { type Migration, StartupError } from '#server';
import { BadInput } from '../bad-input.js';
import { Evaluator } from '../source/evaluate.js';
import { Files } from '../source/files.js';
import { addImports, type Import } from '../source/imports.js';
import { nameOf, Source } from '../source/source.js';
import { APPLICATION_FILES, chooseProject } from './projects.js';

export interface ProjectOption {
  readonly project?: string;
}

const DEFINERS = ['defineContainer', 'defineTreeContainer'];

/** The sources of one Kontor application, as a generator reads and changes them. */
export class Application {
  /** What to tell the developer once all has gone well. */
  readonly notes: string[] = [];

  constructor(
    readonly files: Files,
    readonly src: string,
  ) {}

  source(path: string): Source {
    return new Source(this.files, path);
  }

  create(path: string, imports: readonly Import[], body: string): void {
    this.files.create(path, body);
    addImports(this.source(path), imports);
  }

  /** Adds an import to the list that a file exports, such as `containers` of containers.ts. */
  register(file: string, list: string, item: Import): void {
    const source = this.source(`${this.src}/${file}`);
    addImports(source, [item]);
    source.add(source.array(source.variable(list)?.initializer, list), item.name.replace('default ', ''));
  }

  /** The list that a file exports, as it is now. */
  list<T>(file: string, name: string): readonly T[] {
    const list = new Evaluator(this.files).run(`${this.src}/${file}`)[name];
    if (!Array.isArray(list)) throw new BadInput(`${this.src}/${file} does not export the list "${name}".`);
    return list as T[];
  }

  containers(): readonly DataContainer[] {
    return this.list('containers.ts', 'containers');
  }

  migrations(): readonly Migration[] {
    return this.list('migrations/index.ts', 'migrations');
  }

  model(): Model {
    return buildModel(this.containers());
  }

  /** One of the application's own containers. */
  container(name: string, model = this.model()): ContainerModel {
    const own = [...model.values()].filter(({ definition }) => !definition.system);
    const found = own.find((container) => container.name === name);
    if (found) return found;
    const known = own.length ? `There are: ${own.map((other) => other.name).join(', ')}` : 'It has none yet';
    throw new BadInput(`The application has no container "${name}". ${known}.`);
  }

  /** The variable and the file that define a container. */
  locate(name: string): Import {
    const evaluator = new Evaluator(this.files);
    evaluator.run(`${this.src}/containers.ts`);
    for (const from of evaluator.paths) {
      const declaration = ts.findAncestor(this.source(from).call(DEFINERS, name), ts.isVariableDeclaration);
      if (declaration) return { name: nameOf(declaration) ?? name, from };
    }
    throw new BadInput(`No file has "const ${name} = defineContainer('${name}', { … })".`);
  }

  /** A container's file, and a function that finds its definition there anew after each edit. */
  definition(name: string): { source: Source; object(): ts.ObjectLiteralExpression } {
    const source = this.source(this.locate(name).from);
    return { source, object: () => source.object(source.call(DEFINERS, name)?.arguments[1], name) };
  }
}

/** Runs a generator's work on the application. The tree changes only if all of it succeeds. */
export async function change(
  tree: Tree,
  { project }: ProjectOption,
  work: (application: Application) => void | Promise<void>,
): Promise<void> {
  const projects = [...getProjects(tree)]
    .map(([name, { root }]) => ({ name, root }))
    .filter(({ root }) => APPLICATION_FILES.every((file) => tree.exists(`${root}/${file}`)));
  const { root } = chooseProject(projects, project, readNxJson(tree)?.defaultProject);
  const application = new Application(new Files(tree), `${root}/src`);
  try {
    await work(application);
  } catch (error) {
    throw error instanceof DefinitionError || error instanceof StartupError
      ? new BadInput(error.message)
      : error;
  }
  application.files.commit();
  await formatFiles(tree);
  for (const note of application.notes) logger.info(note);
}
