import * as core from '#core';
import { BASE_TYPES, type Field, type FieldFactory, type FieldKind } from '#core';
import type { Application } from '../application/application.js';
import { Evaluator } from '../source/evaluate.js';
import type { Import } from '../source/imports.js';

/** A type that the command line can name. */
export interface KnownType {
  /** A field of it, without options. */
  readonly field: Field;
  /** The function that makes one. */
  readonly factory: Import;
}

const isFactory = (value: unknown): value is FieldFactory =>
  typeof value === 'function' && 'fieldType' in value;

function definedIn(exports: object, from: string): [string, KnownType][] {
  return Object.entries(exports).flatMap(([exported, value]): [string, KnownType][] => {
    if (!isFactory(value)) return [];
    const { name } = value.fieldType;
    const factory = { name: exported === 'default' ? `default ${name}` : exported, from };
    return [[name, { field: value(), factory }]];
  });
}

/** Kontor's own types, by name. */
export const KONTOR_TYPES: ReadonlyMap<string, KnownType> = new Map([
  ...Object.entries(BASE_TYPES)
    .filter(([, type]) => type.options)
    .map(([name]): [string, KnownType] => [
      name,
      { field: { kind: name as FieldKind }, factory: { name, from: 'kontor/core' } },
    ]),
  ...definedIn(core, 'kontor/core'),
]);

/** Those, and the types that the application defines or that its containers import. */
export function typesIn({ files, src }: Application): ReadonlyMap<string, KnownType> {
  const evaluator = new Evaluator(files);
  const defining = files.sourcesIn(src).filter((path) => /\bdefineFieldType\s*[<(]/.test(files.read(path)));
  for (const path of [`${src}/containers.ts`, ...defining]) evaluator.run(path);
  // The file that defines a type comes last, and so wins over one that passes it on.
  const own = [...evaluator.paths, ...defining].flatMap((path) => definedIn(evaluator.run(path), path));
  return new Map([...KONTOR_TYPES, ...own]);
}
