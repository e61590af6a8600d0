import {
  type ContainerModel,
  type FieldModel,
  fold,
  type ImportOptions,
  malformed,
  unknownField,
  wordingsOf,
} from '#core';
import { say } from '../../../kernel/session/session.js';
import { openTable, type Table } from '../files/table.js';
import { importMessages } from './messages.js';

/** A table, with the field that each of its columns fills. */
export interface MappedTable extends Table {
  readonly fields: readonly (FieldModel | undefined)[];
}

type Names = ReadonlyMap<string, { readonly field: FieldModel; readonly rank: number }>;

/** Case, accents, spacing and punctuation do not count in a header. */
const keyOf = (header: string): string => fold(header.slice(0, 200)).replace(/[^\p{L}\p{N}]/gu, '');

/** Every header that means a field. A name outranks an alias, and an alias a label. */
function namesOf(container: ContainerModel): Names {
  const fields = [...container.fields.values()].filter(({ kind }) => kind !== 'children');
  const ranks: ((field: FieldModel) => readonly string[])[] = [
    ({ name }) => [name],
    ({ aliases = [] }) => aliases,
    ({ label }) => wordingsOf(label, say),
    ({ name, related }) => (related ? [name.replace(/Id$/, ''), `${name}Id`] : []),
  ];
  const entries = ranks.flatMap((headersOf, rank) =>
    fields.flatMap((field) => headersOf(field).map((header) => [keyOf(header), { field, rank }] as const)),
  );
  return new Map(entries.filter(([key]) => key).reverse());
}

/** The headers of a file that a person reads: the labels, except where one would be taken for another field. */
export function labelHeaders(container: ContainerModel, labels: ReadonlyMap<FieldModel, string>): string[] {
  const names = namesOf(container);
  return [...labels].map(([field, label]) => (names.get(keyOf(label))?.field === field ? label : field.name));
}

function chosenFields(
  container: ContainerModel,
  headers: readonly string[],
  mapping: NonNullable<ImportOptions['mapping']>,
): Map<number, FieldModel | undefined> {
  return new Map(
    Object.entries(mapping).map(([column, name]) => {
      const index = /^#\d+$/.test(column) ? Number(column.slice(1)) - 1 : headers.indexOf(column);
      if (headers[index] === undefined) throw malformed(importMessages.unknownColumn({ name: column }));
      const field = name === null ? undefined : container.fields.get(name);
      if (name !== null && (!field || field.kind === 'children')) throw unknownField(name);
      return [index, field];
    }),
  );
}

/** Finds the table in a file by the container's headers, and maps its columns to fields. */
export async function openMappedTable(
  container: ContainerModel,
  bytes: Buffer,
  options: ImportOptions,
): Promise<MappedTable> {
  const names = namesOf(container);
  const recognize = (headers: readonly string[]): number =>
    new Set(headers.flatMap((header) => names.get(keyOf(header))?.field ?? [])).size;
  const table = await openTable(bytes, options, recognize);
  const chosen = chosenFields(container, table.headers, options.mapping ?? {});
  const taken = [...chosen.values()];
  const matches = table.headers.map((header, index) =>
    chosen.has(index) ? undefined : names.get(keyOf(header)),
  );
  const fields = matches.map((match, index) => {
    if (!match) return chosen.get(index);
    const outranked = matches.some((other) => other?.field === match.field && other.rank < match.rank);
    return outranked || taken.includes(match.field) ? undefined : match.field;
  });
  return { ...table, fields };
}
