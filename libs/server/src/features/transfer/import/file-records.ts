import { type ContainerModel, type FieldModel, fold, type Id, Invalid } from '#core';
import { type Cell, type Row, textOf } from '../files/sheet.js';

/** A reference to the record that another row of the same file is about. */
export class RowLink {
  constructor(
    readonly row: number,
    readonly id: Id | undefined,
  ) {}
}

/** Labels match whatever their case, accents and spacing. */
export const labelKey = (label: string): string => fold(label).trim().replace(/\s+/g, ' ');

export const asId = (value: unknown): Id | undefined =>
  value === null || value instanceof Invalid ? undefined : (value as Id);

/** The ids and labels of a file's own rows, for a container that refers to itself. */
export class FileRecords {
  readonly byId = new Map<Id, RowLink>();
  readonly byLabel = new Map<string, RowLink[]>();
  readonly #seen: { readonly row: number; readonly id: Cell; readonly label: string }[] = [];
  readonly #idColumn: number;
  readonly #labelColumns: readonly number[];

  /** `matchedByKey`: a row without an id may be about a record that exists. */
  constructor(
    container: ContainerModel,
    fields: readonly (FieldModel | undefined)[],
    readonly matchedByKey: boolean,
  ) {
    this.#idColumn = fields.indexOf(container.id);
    this.#labelColumns = container.labelFields.map((field) => fields.indexOf(field));
  }

  see({ number, cells }: Row): void {
    const label = labelKey(this.#labelColumns.map((index) => textOf(cells[index])).join(' '));
    this.#seen.push({ row: number, id: cells[this.#idColumn] ?? '', label });
  }

  prepare(readId: (cell: Cell) => unknown): void {
    for (const { row, id, label } of this.#seen.splice(0)) {
      const link = new RowLink(row, asId(readId(id)));
      if (link.id !== undefined && !this.byId.has(link.id)) this.byId.set(link.id, link);
      // Two are enough to show that a label is ambiguous.
      this.byLabel.set(label, [link, ...(this.byLabel.get(label) ?? []).slice(0, 1)]);
    }
  }
}
