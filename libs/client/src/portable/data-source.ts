import {
  childrenIn,
  copiedDefaultOf,
  type DataContainer,
  type FieldModel,
  Invalid,
  isDerived,
  type Level,
  type Phrase,
  type RowOf,
  sameValue,
  type Values,
} from '#core';
import { cellText, labelsOf } from '../editing/cell-text.js';
import type { Picked } from '../editing/find-reference.js';
import { newLine } from '../editing/change-at.js';
import type { EditorState } from '../editing/editor-state.js';
import { differs, isNew } from '../editing/record-changes.js';
import type { RecordEditor } from '../editing/record-editor.js';
import { fieldAt } from '../editing/record-rights.js';
import { withLine } from '../editing/record-values.js';
import type { Unread } from '../typing/typed-value.js';

/** The record, a field, a line, or a line's field. */
type Path = readonly [name?: string, index?: number, field?: string];
type Key<T> = T extends readonly unknown[] ? number : keyof T & string;
type At<T, K> = T extends readonly (infer Line)[] ? Line : T[K & keyof T];

const pick = (values: unknown, path: Path): unknown =>
  path.reduce((node: unknown, key) => (node as Values | undefined)?.[key ?? ''], values);

/** An observable, typed tree over a record: `order.at('lines').at(0).at('quantity').set(3)`. */
export class DataSource<T = unknown> {
  /** @internal A view's context makes the sources. */
  constructor(
    private readonly editor: RecordEditor,
    /** The records that were chosen for references, by `container:id`. */
    private readonly targets = new Map<string, Readonly<Values>>(),
    private readonly path: Path = [],
  ) {}

  at<K extends Key<T>>(key: K): DataSource<At<T, K>> {
    const node = new DataSource<At<T, K>>(this.editor, this.targets, [...this.path, key] as unknown as Path);
    if (!node.field)
      throw new Error(`${this.editor.setting.container.name} has no field "${node.#rightsPath}".`);
    return node;
  }

  /** Tells of every change anywhere in the record, since a sum or an error may follow from it. */
  readonly subscribe = (listener: () => void): (() => void) => this.editor.state.subscribe(listener);

  /** The value, with amounts and sums up to date. Text that is not yet a value of its field gives `null`. */
  get(): T {
    const stored = this.field && isDerived(this.field) && !this.#state.dirty;
    const value = pick(stored ? this.#state.values : this.#state.parsed, this.path);
    return JSON.parse(
      JSON.stringify(value ?? null, (_, part) => (part instanceof Invalid ? null : part)),
    ) as T;
  }

  /** Sets a field, or the named fields of a record or line. What the user may not edit stays as it is. */
  set(value: Partial<T> | Unread | null, picked?: Picked): void {
    const [name, index, cell] = this.path;
    const { field } = this;
    if (!name || !field || (index !== undefined && !cell)) {
      const node = this as DataSource<unknown> as DataSource<Values>;
      for (const [key, part] of Object.entries(value ?? {})) node.at(key).set(part as Values);
      return;
    }
    if (this.access !== 'EDIT') return;
    if (picked) this.targets.set(`${field.related?.name}:${String(value)}`, picked.record);
    this.editor.set(this.path.join('.'), value, picked);
  }

  /** On children: appends a line with its defaults, and answers with it. */
  add(): DataSource<At<T, number>> {
    const lines = this.#lines;
    const related = this.field?.related;
    if (related) this.set([...lines, newLine(related, this.editor.setting.user)] as T);
    return this.at(lines.length as Key<T>) as DataSource<At<T, number>>;
  }

  /** On children: takes a line out. */
  remove(index: number): void {
    this.set(this.#lines.toSpliced(index, 1) as T);
  }

  /** Whether it differs from what was last committed. */
  get modified(): boolean {
    const { dirty, edits, values } = this.#state;
    const [name, index, cell] = this.path;
    if (index === undefined) return name ? name in edits : dirty;
    const before = this.#committed;
    const now = pick(values, this.path);
    return cell && this.field
      ? differs(this.field, { [cell]: before }, { [cell]: now })
      : !sameValue(before, now);
  }

  /** Goes back to what was last committed. On the whole record, `values` become the new starting point. */
  reset(values?: T): void {
    const [name, index, cell] = this.path;
    if (!name) return this.editor.discard(values as Values | undefined);
    if (index !== undefined && !cell) {
      const line = this.#committed as Values | undefined;
      if (!line) return this.#parent.remove(index);
      return this.editor.change((typed) => withLine(typed, name, index, () => line));
    }
    const parent = this.#parent as DataSource<Values>;
    const label = labelsOf((parent.#committed as Values | undefined) ?? {})[cell ?? name];
    const wasModified = this.modified;
    const picked = label === undefined ? undefined : { label, record: {} };
    this.editor.set(this.path.join('.'), this.#committed ?? null, picked);
    // What was copied from a reference goes back with it.
    const holder = parent.field?.related ?? this.editor.setting.container;
    for (const field of holder.stored)
      if (wasModified && copiedDefaultOf(field)?.reference === (cell ?? name)) parent.at(field.name).reset();
  }

  /**
   * Validates the whole record, and answers `false` if it has faults. Otherwise it saves the record, or hands it
   * to `send`. A refusal marks its fields and is thrown on; what was typed stays.
   */
  async commit(send?: (values: T) => unknown): Promise<boolean> {
    return send ? this.editor.handOver(() => send(this.get())) : (await this.editor.save()) !== undefined;
  }

  /** Whether the container's rules find nothing wrong here or below. */
  get valid(): boolean {
    return !Object.keys(this.#state.faults).some((path) => this.#covers(path));
  }

  /** As `valid`, and from now on untouched inputs show their faults too. */
  validate(): boolean {
    this.editor.showFaults();
    return this.valid;
  }

  /** The first fault here or below. Until a commit is tried, an input that was left alone has none. */
  get error(): Phrase | undefined {
    const { attempt, errors, faults } = this.#state;
    const due = attempt ? errors : this.modified ? faults : {};
    return Object.entries(due).find(([path]) => this.#covers(path))?.[1];
  }

  /** The user's access, lowered by the record's state. */
  get access(): Level {
    if (this.path.length) return this.#state.levelOf(this.#rightsPath);
    return this.#state.editable ? 'EDIT' : 'READ';
  }

  get field(): FieldModel | undefined {
    return fieldAt(this.editor.setting.container, this.#rightsPath);
  }

  /** For inputs and tables: the value as typed, with its labels and amounts. */
  get typed(): unknown {
    return pick(this.#state.shown, this.path);
  }

  /** A field's value as a person reads it. A reference gives its label. */
  get text(): string {
    return this.field
      ? cellText(this.field, (this.#parent.typed as Values) ?? {}, this.editor.setting.user.locale)
      : '';
  }

  /** The record that the user chose for a reference, as it was then. */
  target<C extends DataContainer>(container: C): RowOf<C> | undefined {
    return this.targets.get(`${container.name}:${String(this.get())}`) as RowOf<C> | undefined;
  }

  get #state(): EditorState {
    return this.editor.state.get();
  }

  get #parent(): DataSource {
    return new DataSource(this.editor, this.targets, this.path.slice(0, -1) as unknown as Path);
  }

  get #lines(): Values[] {
    return childrenIn(this.#state.values, this.path[0] ?? '');
  }

  /** A line is found by its id, since those before it may have been removed. */
  get #committed(): unknown {
    const [name = '', index, cell] = this.path;
    const { base } = this.#state;
    if (index === undefined) return pick(base, this.path);
    const now = this.#lines[index] ?? {};
    const line = childrenIn(base, name).find((old) =>
      isNew(now) ? old._key === now._key && isNew(old) : old.id === now.id,
    );
    return cell ? line?.[cell] : line;
  }

  get #rightsPath(): string {
    return this.path.filter((key) => typeof key === 'string').join('.');
  }

  #covers(path: string): boolean {
    return !this.path.length || `${path}.`.startsWith(`${this.path.join('.')}.`);
  }
}
