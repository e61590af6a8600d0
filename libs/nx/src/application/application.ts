import { formatFiles, getProjects, logger, readNxJson, type Tree } from '@nx/devkit';
import ts from 'typescript';
import { type ContainerModel, type DataContainer, DefinitionError, type Model } from '#core';
import { type Migration, modelOf, StartupError } from '#server';
import { BadInput } from '../bad-input.js';
import { Files } from '../source/files.js';
import { addImports, type Import } from '../source/imports.js';
import { nameOf, Source } from '../source/source.js';
import { Definitions } from './definitions.js';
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

  /** What the files define as they are now. */
  definitions(): Definitions {
    return new Definitions(this.files, this.src);
  }

  list<T>(file: string, name: string): readonly T[] {
    return this.definitions().list(file, name);
  }

  containers(): readonly DataContainer[] {
    return this.definitions().containers();
  }

  migrations(): readonly Migration[] {
    return this.definitions().migrations();
  }

  /** With the features' containers. */
  model(): Model {
    const definitions = this.definitions();
    return modelOf(definitions.containers(), definitions.extras().features);
  }

  /** One of the application's own containers. */
  container(name: string, model = this.model()): ContainerModel {
    const own = [...model.values()].filter(({ definition }) => !definition.system);
    const found = own.find((container) => container.name === name);
    if (found) return found;
    const known = own.length ? `There are: ${own.map((other) => other.name).join(', ')}` : 'It has none yet';
    throw new BadInput(`The application has no container "${name}". ${known}.`);
  }

  /** The variable and the file that define a container. One from a package has none. */
  find(name: string): Import | undefined {
    for (const from of this.definitions().paths) {
      const declaration = ts.findAncestor(this.source(from).call(DEFINERS, name), ts.isVariableDeclaration);
      if (declaration) return { name: nameOf(declaration) ?? name, from };
    }
    return undefined;
  }

  locate(name: string): Import {
    const found = this.find(name);
    if (found) return found;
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
