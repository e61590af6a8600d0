import { type FieldModel, type Id, type Values } from '#core';
import type { Operation } from '../../../kernel/operation/operation.js';
import { findRecords } from '../../../kernel/query/list-records.js';
import type { Entry } from './entry.js';
import { importMessages } from './messages.js';

/** Says which record each row is about, and refuses a second row about the same one. */
export class KeyMatcher {
  readonly #firstRows = new Map<unknown, number>();
  readonly #names: readonly string[];

  constructor(
    private readonly operation: Operation,
    key: readonly FieldModel[],
  ) {
    this.#names = key.map(({ name }) => name);
  }

  async match(entries: readonly Entry[]): Promise<void> {
    const [first] = this.#names;
    if (first === undefined) return;
    const keyed = new Map<unknown, Entry>();
    for (const entry of entries) {
      const key = first === 'id' ? entry.id : this.#keyOf(entry.values);
      if (key === undefined) continue;
      const row = this.#firstRows.get(key) ?? entry.row.number;
      this.#firstRows.set(key, row);
      if (row === entry.row.number) keyed.set(key, entry);
      else entry.errors[first] = importMessages.repeated({ row });
    }
    if (first === 'id' || !keyed.size) return;

    // One list for each field finds a few records too many, and needs a single query.
    const rows = [...keyed.values()];
    const filter = Object.fromEntries(
      this.#names.map((name) => [name, [...new Set(rows.map(({ values }) => values[name]))]]),
    );
    for (const record of await findRecords(this.operation, { filter })) {
      const entry = keyed.get(this.#keyOf(record));
      if (entry) entry.id = record.id as Id;
    }
  }

  #keyOf(values: Readonly<Values>): string | undefined {
    const parts = this.#names.map((name) => values[name] ?? NaN);
    return parts.some((part) => Number.isNaN(part) || String(part).includes('\0'))
      ? undefined
      : JSON.stringify(parts);
  }
}
