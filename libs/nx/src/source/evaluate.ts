import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import * as core from '#core';
import * as server from '#server';
import { BadInput } from '../bad-input.js';
import type { Files } from './files.js';

type Exports = Record<string, unknown>;

const OWN: Record<string, unknown> = { 'kontor/core': core, 'kontor/server': server };
const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  experimentalDecorators: true,
  // TypeORM takes a column's type from it.
  emitDecoratorMetadata: true,
};

// A generator runs the files anew after each of its edits, and most of them are as they were.
const transpiled = new Map<string, { readonly text: string; readonly code: string }>();

function transpile(path: string, text: string): string {
  const known = transpiled.get(path);
  if (known?.text === text) return known.code;
  const options = { fileName: path, compilerOptions, reportDiagnostics: true };
  const { outputText, diagnostics = [] } = ts.transpileModule(text, options);
  if (diagnostics[0]) throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, ' '));
  // Only a real module has `import.meta`.
  const code = outputText.replace(/\bimport\.meta\b/g, 'importMeta');
  transpiled.set(path, { text, code });
  return code;
}

/** Runs an application's modules as the tree has them, so that a generator sees its own changes, also in a dry run. */
export class Evaluator {
  readonly #modules = new Map<string, Exports>();
  readonly #resolution: ts.CompilerOptions;

  constructor(private readonly files: Files) {
    const base = 'tsconfig.base.json';
    const { config } = ts.parseConfigFileTextToJson(base, files.exists(base) ? files.read(base) : '{}');
    const paths = (config as { compilerOptions?: ts.CompilerOptions } | undefined)?.compilerOptions?.paths;
    this.#resolution = { moduleResolution: ts.ModuleResolutionKind.Bundler, baseUrl: '/', paths };
  }

  /** The files that have run. */
  get paths(): string[] {
    return [...this.#modules.keys()];
  }

  run(path: string): Exports {
    const known = this.#modules.get(path);
    if (known) return known;
    const exports = {};
    this.#modules.set(path, exports);
    try {
      const filename = posix.join(this.files.tree.root, path);
      const meta = { filename, dirname: posix.dirname(filename), url: pathToFileURL(filename).href };
      const code = transpile(path, this.files.read(path));
      new Function('exports', 'require', 'importMeta', code)(
        exports,
        (name: string) => this.#import(name, path),
        meta,
      );
    } catch (error) {
      if (error instanceof BadInput) throw error;
      throw new BadInput(`${path} cannot be loaded: ${(error as Error).message.split('\n')[0]}`);
    }
    return exports;
  }

  #import(name: string, from: string): unknown {
    if (Object.hasOwn(OWN, name)) return OWN[name];
    const { resolvedModule } = ts.resolveModuleName(name, `/${from}`, this.#resolution, {
      fileExists: (path) => !path.includes('/node_modules/') && this.files.exists(path.slice(1)),
      readFile: (path) => this.files.read(path.slice(1)),
    });
    if (resolvedModule) return this.run(resolvedModule.resolvedFileName.slice(1));
    return createRequire(posix.join(this.files.tree.root, from))(name);
  }
}
