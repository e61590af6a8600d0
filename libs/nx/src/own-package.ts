import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

type Versions = Record<string, string>;

export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  private?: boolean;
  main?: string;
  scripts?: Versions;
  dependencies?: Versions;
  devDependencies?: Versions;
  peerDependencies?: Versions;
  allowScripts?: Record<string, boolean>;
}

export const readManifest = (path: string): Manifest => JSON.parse(readFileSync(path, 'utf8')) as Manifest;

const path = createRequire(import.meta.url).resolve('kontor/package.json');

/** Kontor's own package: where it is installed, and its package.json. */
export const OWN_ROOT = dirname(path);
export const OWN_MANIFEST = readManifest(path);
