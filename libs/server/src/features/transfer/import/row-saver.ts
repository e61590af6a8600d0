import { type Errors, type Id, IMPORT_LIMITS, isDerived, type Refusal, typeOf, type Values } from '#core';
import type { Operation } from '../../../kernel/operation/operation.js';
import { saveRecords } from '../../../kernel/records/save-records.js';
import { isFilled, type Row } from '../files/sheet.js';
import { type Entry, readEntry, WHOLE_ROW } from './entry.js';
import { keepUnchangedReferences } from './keep-references.js';
import { KeyMatcher } from './match-keys.js';
import type { Plan } from './plan.js';
import { RowQueue } from './row-queue.js';

/** Large enough to share the cost of each statement, small enough that other requests hardly wait. */
const BATCH = 500;

export interface Outcome {
  created: number;
  updated: number;
  unchanged: number;
  /** By row number, and then by field. */
  readonly refused: Map<number, Errors>;
}

/** Saves the rows of a file, in the open transaction, through the same pipeline as a form. */
export class RowSaver {
  readonly #outcome: Outcome = { created: 0, updated: 0, unchanged: 0, refused: new Map() };
  readonly #queue = new RowQueue();
  readonly #keys: KeyMatcher;

  constructor(
    private readonly operation: Operation,
    private readonly plan: Plan,
    private readonly onRows: (count: number) => void,
  ) {
    this.#keys = new KeyMatcher(operation, plan.key);
  }

  async run(): Promise<Outcome> {
    const { table, mixesIds } = this.plan;
    const idColumn = table.fields.indexOf(this.operation.container.id);
    const hasId = ({ cells }: Row): boolean => isFilled(cells[idColumn]);
    // Rows with ids go first, or an id generated for a new row could be one that a later row brings.
    for (const wanted of mixesIds ? [true, false] : [undefined]) {
      for await (const rows of table.rows()) {
        for (const row of rows)
          if (!mixesIds || hasId(row) === wanted) this.#queue.add(readEntry(this.plan, row));
        await this.#drain(BATCH);
        if (this.#outcome.refused.size >= IMPORT_LIMITS.refusedRows) return this.#outcome;
      }
      await this.#drain(1);
    }
    await this.#saveCircles();
    return this.#outcome;
  }

  async #drain(least: number): Promise<void> {
    const { ready } = this.#queue;
    while (ready.length >= least) {
      const entries = ready.splice(0, BATCH);
      await this.#keys.match(entries);
      await keepUnchangedReferences(this.operation, this.plan, entries);
      await this.#save(entries, true);
      if (this.plan.refersToItself)
        for (const { row, id } of entries)
          this.#queue.finish(row.number, this.#outcome.refused.has(row.number) ? undefined : id);
      const { created, updated, refused } = this.#outcome;
      this.onRows(created + updated + refused.size);
    }
  }

  /** Rows that refer to each other are saved without those references, which are then added. */
  async #saveCircles(): Promise<void> {
    const stuck = this.#queue.takeStuck().map((entry) => ({ entry, links: entry.links.splice(0) }));
    for (const { entry, links } of stuck) {
      for (const [field] of links) entry.values[field] = undefined;
      this.#queue.add(entry);
    }
    await this.#drain(1);
    for (const { entry, links } of stuck)
      if (!this.#outcome.refused.has(entry.row.number)) this.#queue.add({ ...entry, values: {}, links });
    while (this.#queue.ready.length) await this.#save(this.#queue.ready.splice(0, BATCH), false);
  }

  async #save(entries: readonly Entry[], counts: boolean): Promise<void> {
    const outcome = this.#outcome;
    const usable = entries.filter(({ errors }) => !errors[WHOLE_ROW] && !errors.id);
    const results = await saveRecords(
      this.operation,
      usable.map(({ id, values }) => ({ id, input: this.#inputOf(id, values), upsert: true, via: 'import' })),
    );
    results.forEach((result, index) => {
      const entry = usable[index] as Entry;
      if ('refusal' in result) return addErrors(entry, result.refusal);
      entry.id = result.id;
      if (!counts || Object.keys(entry.errors).length) return;
      outcome[result.created ? 'created' : 'updated']++;
      if (!result.created && !result.changed) outcome.unchanged++;
    });
    for (const { row, errors } of entries)
      if (Object.keys(errors).length) outcome.refused.set(row.number, errors);
    await new Promise(setImmediate);
  }

  /** A blank clears a field, unless that cannot be what it means: then the field keeps its value or gets its default. */
  #inputOf(id: Id | undefined, values: Values): Values {
    const input: Values = {};
    for (const { field } of this.plan.columns) {
      const value = values[field.name];
      const defaulted = field.default !== undefined && id === undefined;
      const keeps = defaulted || field.readOnly || isDerived(field) || typeOf(field).writeOnly;
      if (value !== undefined && !(value === null && keeps)) input[field.name] = value;
    }
    return input;
  }
}

function addErrors({ errors, reasons }: Entry, refusal: Refusal): void {
  const found = Object.entries(refusal.errors ?? {});
  for (const [field, problem] of found) errors[field] ??= reasons[field] ?? problem;
  if (!found.length) errors[WHOLE_ROW] = refusal.reason;
}
