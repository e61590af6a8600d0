import {
  type ContainerModel,
  type FieldModel,
  type Id,
  type ImportOptions,
  Invalid,
  labelOf,
  parseValue,
  type Phrase,
  typeOf,
  type Values,
} from '#core';
import { type Operation, operationOn } from '../../../kernel/operation/operation.js';
import { streamRecords } from '../../../kernel/query/list-records.js';
import { type Cell, isFilled, textOf } from '../files/sheet.js';
import { shortened } from '../values/read-cell.js';
import { type ColumnReader, recordsWith, tidyKey, valueReader } from './column-reader.js';
import { asId, type FileRecords, labelKey, type RowLink } from './file-records.js';
import { importMessages } from './messages.js';

/** An id that no visible record has. Saving decides whether it may stay; if not, `reason` says why. */
export class Unconfirmed {
  constructor(
    readonly id: Id,
    readonly reason: Phrase,
  ) {}
}

type Labelled = Map<string, Id[]>;

function note(found: Labelled, label: string, record: Values): void {
  // Two are enough to show that a label is ambiguous.
  found.set(label, [record.id as Id, ...(found.get(label) ?? []).slice(0, 1)]);
}

/** Reads a column of references, given by id or by label, as the caller sees their targets. */
export class ReferenceReader implements ColumnReader {
  readonly #target: Operation;
  readonly #ids: ColumnReader;
  readonly #cells = new Map<string, Cell>();
  readonly #existing = new Set<Id | undefined>();
  readonly #exact: Labelled = new Map();
  readonly #similar: Labelled = new Map();
  #onlyIds = false;

  constructor(
    operation: Operation,
    private readonly related: ContainerModel,
    private readonly file: FileRecords | undefined,
  ) {
    this.#target = operationOn(operation, related);
    this.#ids = valueReader(operation, related.id);
  }

  see(cell: Cell, row: number): void {
    if (!isFilled(cell) || this.#cells.has(textOf(cell))) return;
    this.#cells.set(textOf(cell), cell);
    this.#ids.see(cell, row);
  }

  async prepare(header: string, options: ImportOptions): Promise<void> {
    await this.#ids.prepare(header, options);
    const cells = [...this.#cells.values()];
    const visible = this.#target.access.most.level !== 'HIDE';
    const ids = new Set(visible ? cells.flatMap((cell) => this.#idsIn(cell)) : []);
    for await (const records of recordsWith(this.#target, this.related.id, [...ids]))
      for (const { id } of records) this.#existing.add(id as Id);
    // A column in which every value is an id is a column of ids, even where some are labels too.
    this.#onlyIds = cells.every((cell) => this.#byId(cell) !== undefined);
    if (visible && !this.#onlyIds) await this.#findLabels(cells);

    this.#cells.clear();
  }

  read(cell: Cell): unknown {
    if (!isFilled(cell)) return null;
    return this.#onlyIds ? this.#byId(cell) : this.#resolve(cell);
  }

  /** The ids that a cell may mean: as it is written, and without stray spaces. */
  #idsIn(cell: Cell): Id[] {
    const text = textOf(cell);
    const readings = this.related.generatesId
      ? [this.#ids.read(cell)]
      : [text, tidyKey(text)].map((id) => parseValue(this.related.id, id));
    return readings.flatMap((id) => asId(id) ?? []);
  }

  #byId(cell: Cell): Id | RowLink | undefined {
    const id = this.#idsIn(cell).find((id) => this.#existing.has(id) || this.file?.byId.has(id));
    return id === undefined ? undefined : (this.file?.byId.get(id) ?? id);
  }

  async #findLabels(cells: readonly Cell[]): Promise<void> {
    const { labelFields } = this.related;
    const labels = new Set(cells.flatMap((cell) => [textOf(cell), textOf(cell).trim()]));
    const [field] = labelFields as [FieldModel];
    if (labelFields.length === 1 && typeOf(field).searchable) {
      const storable = [...labels].filter((label) => !label.includes('\0'));
      for await (const records of recordsWith(this.#target, field, storable))
        for (const record of records) note(this.#exact, String(record[field.name]), record);
    }
    const missing = cells.filter((cell) => !this.#exact.has(textOf(cell).trim()));
    if (missing.every((cell) => this.#byId(cell) !== undefined)) return;

    // No filter finds a label that is spelt differently or made of several fields, so the target is read once.
    const wanted = new Set(missing.map((cell) => labelKey(textOf(cell))));
    for await (const records of streamRecords(this.#target, {})) {
      for (const record of records) {
        const label = labelOf(this.related, record);
        if (labels.has(label) && labelFields.length > 1) note(this.#exact, label, record);
        const keys = new Set([label, typeof record.id === 'string' ? record.id : ''].map(labelKey));
        for (const key of keys) if (wanted.has(key)) note(this.#similar, key, record);
      }
    }
  }

  #resolve(cell: Cell): unknown {
    const text = textOf(cell);
    const key = labelKey(text);
    const byId = this.#byId(cell);
    const exact = this.#exact.get(text) ?? this.#exact.get(text.trim());
    const rows = this.file?.byLabel.get(key) ?? [];
    const stored = exact ?? (byId === undefined ? this.#similar.get(key) : undefined) ?? [];
    // A row that is matched on a key, and a record with the same label, are taken for one.
    const others = rows.length && this.file?.matchedByKey ? stored.slice(1) : stored;
    const targets = new Set(
      [...rows, ...others.map((id) => this.file?.byId.get(id) ?? id), byId ?? []].flat(),
    );
    if (targets.size === 1) return [...targets][0];

    const about = { value: shortened(text.trim()), title: this.related.title };
    if (targets.size) return new Invalid(importMessages.severalTargets(about));
    // It may be the id of a record that the caller cannot see, which is fine where the row already has it.
    const [id] = this.#idsIn(cell).slice(-1);
    const missing = importMessages.noTarget(about);
    return id === undefined ? new Invalid(missing) : new Unconfirmed(id, missing);
  }
}
