import { containerNameProblem, fieldNameProblem, fold, SYSTEM_CONTAINERS } from '#core';
import type { Catalog, SourceColumn, SourceTable } from './catalog.js';
import { readPostgresCatalog } from './postgres-catalog.js';
import type { Source } from './source.js';
import { readSqliteCatalog } from './sqlite-catalog.js';

/** A table under the names that Kontor gives it. `from-database` and `copy` both go by these. */
export interface NamedTable {
  readonly name: string;
  readonly table: SourceTable;
  /** By field name. A primary key of one column is `id`. */
  readonly columns: ReadonlyMap<string, SourceColumn>;
}

const LONGEST = 40;

/** `Order Details`, `order_details` and `ORDER_DETAILS` give `orderDetails`; `CustomerID` gives `customerId`. */
export function camelCase(name: string): string {
  const words = name
    .normalize('NFC')
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}(?!s\b)\p{Ll})/gu, '$1 $2');
  const [first = '', ...rest] = fold(words).match(/[a-z\d]+/g) ?? [];
  return first + rest.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/** The name in camelCase, or with `word` added where that is reserved, taken, or no name at all. */
function freeName(original: string, word: string, hasProblem: (name: string) => unknown): string {
  const camel = camelCase(original).slice(0, LONGEST);
  if (!hasProblem(camel)) return camel;
  const base = /^[a-z]/.test(camel) ? camel + word : word.toLowerCase() + camel;
  let name = base;
  for (let number = 2; hasProblem(name); number++) name = base + number;
  return name;
}

export function nameTables(tables: readonly SourceTable[]): NamedTable[] {
  const taken = SYSTEM_CONTAINERS.map(({ name }) => name);
  return tables.map((table) => {
    const name = freeName(table.name, 'Table', (candidate) => containerNameProblem(candidate, taken));
    taken.push(name);
    const columns = new Map<string, SourceColumn>();
    for (const column of table.columns) {
      const isKey = table.primaryKey.length === 1 && table.primaryKey[0] === column.name;
      columns.set(
        isKey
          ? 'id'
          : freeName(column.name, 'Value', (candidate) => fieldNameProblem(candidate, [...columns.keys()])),
        column,
      );
    }
    return { name, table, columns };
  });
}

export const readCatalog = (source: Source): Promise<Catalog> =>
  source.location.kind === 'sqlite' ? readSqliteCatalog(source) : readPostgresCatalog(source);
