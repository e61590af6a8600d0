import type { Tree } from '@nx/devkit';
import { BadInput } from '../bad-input.js';

/** A tree with changes that are held back until all of them are known to be good. */
export class Files {
  readonly #changes = new Map<string, string>();

  constructor(readonly tree: Tree) {}

  exists(path: string): boolean {
    return this.#changes.has(path) || this.tree.isFile(path);
  }

  read(path: string): string {
    const text = this.#changes.get(path) ?? this.tree.read(path, 'utf8');
    if (text === null) throw new BadInput(`${path} is missing.`);
    return text;
  }

  create(path: string, text: string): void {
    if (this.exists(path)) throw new BadInput(`${path} already exists, and is not overwritten.`);
    this.write(path, text);
  }

  write(path: string, text: string): void {
    this.#changes.set(path, text);
  }

  /** The TypeScript files under a folder, without tests. */
  sourcesIn(folder: string): string[] {
    const stored = (path: string): string[] =>
      this.tree.isFile(path) ? [path] : this.tree.children(path).flatMap((name) => stored(`${path}/${name}`));
    return [...new Set([...stored(folder), ...this.#changes.keys()])].filter(
      (path) => path.startsWith(`${folder}/`) && /(?<!\.spec)\.tsx?$/.test(path),
    );
  }

  commit(): void {
    for (const [path, text] of this.#changes) this.tree.write(path, text);
  }
}
