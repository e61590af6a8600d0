import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { compileFunction } from 'node:vm';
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
};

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
      const { outputText, diagnostics = [] } = ts.transpileModule(this.files.read(path), {
        fileName: path,
        compilerOptions,
        reportDiagnostics: true,
      });
      if (diagnostics[0]) throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, ' '));
      compileFunction(outputText, ['exports', 'require'])(exports, (name: string) =>
        this.#import(name, path),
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
