import ts from 'typescript';
import type { DataContainer } from '#core';
import { type Extras, type KontorOptions, type Migration, withAllFeatures } from '#server';
import { BadInput } from '../bad-input.js';
import { Evaluator } from '../source/evaluate.js';
import type { Files } from '../source/files.js';
import { bare, propertyOf, Source } from '../source/source.js';

/** The options in app.ts that add to the database. */
const EXTRAS = ['features', 'tables', 'entities'];

/** What an application defines, from one run of its files. Only within one run is a container the same object everywhere. */
export class Definitions {
  readonly #evaluator: Evaluator;

  constructor(
    private readonly files: Files,
    private readonly src: string,
  ) {
    this.#evaluator = new Evaluator(files);
  }

  /** The files that define containers, tables and features. */
  get paths(): string[] {
    this.containers();
    this.extras();
    return this.#evaluator.paths;
  }

  /** The list that a file exports. */
  list<T>(file: string, name: string): readonly T[] {
    const list = this.#evaluator.run(`${this.src}/${file}`)[name];
    if (!Array.isArray(list)) throw new BadInput(`${this.src}/${file} does not export the list "${name}".`);
    return list as T[];
  }

  containers(): readonly DataContainer[] {
    return this.list('containers.ts', 'containers');
  }

  migrations(): readonly Migration[] {
    return this.list('migrations/index.ts', 'migrations');
  }

  /** The features and tables. app.ts brings the whole server with it, so it is run only where it may list some. */
  extras(): Extras {
    const path = `${this.src}/app.ts`;
    const object =
      this.files.exists(path) && bare(new Source(this.files, path).variable('application')?.initializer);
    if (!object) return {};
    const run = (): Extras => withAllFeatures(this.#evaluator.run(path).application as KontorOptions);
    const isWrittenOut = ts.isObjectLiteralExpression(object);
    if (isWrittenOut && EXTRAS.some((name) => propertyOf(object, name))) return run();
    if (isWrittenOut && !object.properties.some(ts.isSpreadAssignment)) return {};
    try {
      return run();
    } catch (error) {
      // Nothing says that it has any, so it need not be able to run outside the server.
      if (error instanceof BadInput) return {};
      throw error;
    }
  }
}
