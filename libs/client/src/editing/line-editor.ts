import {
  childrenIn,
  type ChildrenModel,
  exact,
  fieldOf,
  isDecimal,
  isNumeric,
  labelOf,
  LIMITS,
  readExact,
  type Values,
} from '#core';
import { changeAt } from './change-at.js';
import type { Change } from './editor-state.js';
import type { Picked } from './find-reference.js';
import { isNew } from './record-changes.js';
import type { RecordEditor } from './record-editor.js';
import { enteredFields, pastedValue } from './record-values.js';

/** The edits of one children field as a spreadsheet. */
export class LineEditor {
  constructor(
    private readonly editor: RecordEditor,
    private readonly children: ChildrenModel,
  ) {}

  canEdit(field: string, line: Values = {}): boolean {
    return (
      this.editor.state.get().levelOf(`${this.children.name}.${field}`) === 'EDIT' &&
      (field !== 'id' || isNew(line))
    );
  }

  /** The change that sets one cell. Past the last line it adds one, unless there is nothing to put in it. */
  cell(index: number, field: string, value: unknown, picked?: Picked): Change {
    const { setting, state } = this.editor;
    return changeAt(setting, state.get(), `${this.children.name}.${index}.${field}`, value, picked);
  }

  /** Fills cells from a block of text, and adds lines for the rows that run past the end. */
  paste(index: number, keys: readonly string[], block: readonly (readonly string[])[]): void {
    const { name, related } = this.children;
    // References go first, so that a pasted price wins over the product's.
    const columns = keys
      .map((key, column) => ({ field: fieldOf(related, key), column }))
      .sort((a, b) => Number(!a.field.related) - Number(!b.field.related));
    this.editor.change((start) =>
      block.reduce((before, texts, row) => {
        const at = Math.min(index + row, childrenIn(before, name).length);
        return columns.reduce((values, { field, column }) => {
          const text = texts[column];
          if (text === undefined) return values;
          const value = pastedValue(field, text, this.editor.setting.user.locale);
          return this.cell(at, field.name, value)(values);
        }, before);
      }, start),
    );
  }

  /** Whether that many rows from an index stay within the limit of lines. */
  fits(index: number, rows: number): boolean {
    return index + rows <= LIMITS.children;
  }

  remove(indexes: readonly number[]): void {
    const { name } = this.children;
    if (this.editor.state.get().levelOf(name) !== 'EDIT') return;
    this.editor.change((values) => ({
      ...values,
      [name]: childrenIn(values, name).filter((_, index) => !indexes.includes(index)),
    }));
  }

  /** Adds a line for a record of the container `from`, or raises the quantity of the line that has it. */
  pick(from: string, record: Values, count = 1): boolean {
    const fields = enteredFields(this.children.related);
    const link = fields.find(({ related }) => related?.name === from);
    if (!link?.related || !this.canEdit(link.name)) return false;
    const counts = fields.filter((field) => isNumeric(field) && this.canEdit(field.name));
    const quantity =
      counts.find(({ name }) => name === 'quantity') ?? counts.find((field) => !isDecimal(field));
    const lines = childrenIn(this.editor.state.get().values, this.children.name);
    const known = lines.findIndex((line) => line[link.name] === record.id);
    const index = known < 0 ? lines.length : known;
    this.editor.change(
      this.cell(index, link.name, record.id, { label: labelOf(link.related, record), record }),
    );
    if (!quantity) return true;
    const raised = exact(readExact(lines[index]?.[quantity.name])).plus(count);
    this.editor.change(
      this.cell(index, quantity.name, isDecimal(quantity) ? raised.toFixed() : raised.toNumber()),
    );
    return true;
  }
}
