import { blankOf, enteredFields, isNew, typedValue, withLine, withValue } from '#client';
import {
  childrenIn,
  type ChildrenModel,
  exact,
  fieldOf,
  isNumeric,
  labelOf,
  LIMITS,
  readExact,
  type Values,
} from '#core';
import type { Picked } from '../../base/modules/field-view.js';
import type { Change } from './form-state.js';
import { type RecordEditor } from './record-editor.js';

/** The edits of one children field of a form. */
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
    const { name, related } = this.children;
    const edit = (line: Values): Values => {
      const followers = related.stored.filter((other) => isNew(line) || this.canEdit(other.name));
      return this.canEdit(field, line) ? withValue(followers, line, field, value, picked) : line;
    };
    // A line has no id until it is saved, so the key tells it from the others.
    const blank = { ...blankOf(related.stored, this.editor.setting), _key: Math.random() };
    return (values) =>
      index >= childrenIn(values, name).length && (value === null || !this.canEdit(field))
        ? values
        : withLine(values, name, index, edit, blank);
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
          const value =
            field.related && text.trim()
              ? { unread: text }
              : typedValue(field, text, this.editor.setting.locale);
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
      counts.find(({ name }) => name === 'quantity') ?? counts.find(({ kind }) => kind === 'integer');
    const lines = childrenIn(this.editor.state.get().values, this.children.name);
    const known = lines.findIndex((line) => line[link.name] === record.id);
    const index = known < 0 ? lines.length : known;
    this.editor.change(
      this.cell(index, link.name, record.id, { label: labelOf(link.related, record), record }),
    );
    if (!quantity) return true;
    const raised = exact(readExact(lines[index]?.[quantity.name])).plus(count);
    this.editor.change(
      this.cell(index, quantity.name, quantity.kind === 'integer' ? raised.toNumber() : raised.toFixed()),
    );
    return true;
  }
}
