import {
  childrenIn,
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
import { changesOf, differs, isNew } from '../editing/record-changes.js';
import { fieldAt } from '../editing/record-rights.js';
import { blankOf, withDerived, withLine, withValue } from '../editing/record-values.js';
import type { Unread } from '../typing/typed-value.js';
import type { Sheet } from './sheet.js';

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
    private readonly sheet: Sheet,
    private readonly path: Path = [],
  ) {}

  at<K extends Key<T>>(key: K): DataSource<At<T, K>> {
    const node = new DataSource<At<T, K>>(this.sheet, [...this.path, key] as unknown as Path);
    if (!node.field) throw new Error(`${this.sheet.container.name} has no field "${node.#rightsPath}".`);
    return node;
  }

  /** Tells of every change anywhere in the record, since a sum or an error may follow from it. */
  readonly subscribe = (listener: () => void): (() => void) => this.sheet.state.subscribe(listener);

  /** The value, with amounts and sums up to date. Text that is not yet a value of its field gives `null`. */
  get(): T {
    const stored = this.field && isDerived(this.field) && !this.#root.modified;
    const value = pick(stored ? this.sheet.state.get().values : this.sheet.checked.parsed, this.path);
    return JSON.parse(
      JSON.stringify(value ?? null, (_, part) => (part instanceof Invalid ? null : part)),
    ) as T;
  }

  /** Sets a field, or the named fields of a record or line. What the user may not edit stays as it is. */
  set(value: Partial<T> | Unread | null, picked?: Picked): void {
    const [name, index, cell] = this.path;
    const { field, sheet } = this;
    if (!name || !field || (index !== undefined && !cell)) {
      const node = this as DataSource<unknown> as DataSource<Values>;
      for (const [key, part] of Object.entries(value ?? {})) node.at(key).set(part as Values);
      return;
    }
    if (this.access !== 'EDIT') return;
    if (picked) sheet.targets.set(`${field.related?.name}:${String(value)}`, picked.record);
    const holder = (cell && sheet.container.fields.get(name)?.related) || sheet.container;
    const edit = (record: Values): Values => {
      const followers = holder.stored.filter(
        (other) => isNew(record) || sheet.levelOf(cell ? `${name}.${other.name}` : other.name) === 'EDIT',
      );
      return withValue(followers, record, field.name, value, picked);
    };
    const { values, refused } = sheet.state.get();
    const standing = Object.entries(refused ?? {}).filter(([path]) => !this.#covers(path));
    sheet.update({
      values: index === undefined ? edit(values) : withLine(values, name, index, edit),
      refused: refused && Object.fromEntries(standing),
    });
  }

  /** On children: appends a line with its defaults, and answers with it. */
  add(): DataSource<At<T, number>> {
    const lines = this.#lines;
    // A line has no id until it is saved, so the key tells it from the others.
    const blank = { ...blankOf(this.field?.related?.stored ?? [], this.sheet.setting), _key: Math.random() };
    this.set([...lines, blank] as T);
    return this.at(lines.length as Key<T>) as DataSource<At<T, number>>;
  }

  /** On children: takes a line out. */
  remove(index: number): void {
    this.set(this.#lines.toSpliced(index, 1) as T);
  }

  /** Whether it differs from what was last committed. */
  get modified(): boolean {
    const { container, state, levelOf } = this.sheet;
    const { base, values } = state.get();
    const [name, index, cell] = this.path;
    if (index === undefined) {
      const changes = changesOf(container, base, values, (path) => levelOf(path) === 'EDIT');
      return name ? name in changes : Object.keys(changes).length > 0;
    }
    const before = this.#committed;
    const now = pick(values, this.path);
    return cell && this.field
      ? differs(this.field, { [cell]: before }, { [cell]: now })
      : !sameValue(before, now);
  }

  /** Goes back to what was last committed. On the whole record, `values` become the new starting point. */
  reset(values?: T): void {
    const { sheet } = this;
    const [name, index, cell] = this.path;
    const { base, values: typed } = sheet.state.get();
    if (!name) {
      const start = (values as Values | undefined) ?? base;
      return sheet.update({ base: start, values: start, refused: undefined });
    }
    if (index !== undefined && !cell) {
      const line = this.#committed as Values | undefined;
      return line
        ? sheet.update({ values: withLine(typed, name, index, () => line) })
        : this.#parent.remove(index);
    }
    const label = labelsOf((this.#parent.#committed as Values | undefined) ?? {})[cell ?? name];
    const value = this.#committed ?? null;
    const record = sheet.targets.get(`${this.field?.related?.name}:${String(value)}`) ?? {};
    this.set(value as T, label === undefined ? undefined : { label, record });
  }

  /**
   * Validates the whole record, and answers `false` if it has faults. Otherwise it saves the record, or hands it
   * to `send`. A refusal marks its fields and is thrown on; what was typed stays.
   */
  commit(send?: (values: T) => unknown): Promise<boolean> {
    return this.sheet.commit(send && (() => send(this.get())));
  }

  /** Whether the container's rules find nothing wrong here or below. */
  get valid(): boolean {
    return !Object.keys(this.sheet.checked.faults).some((path) => this.#covers(path));
  }

  /** As `valid`, and from now on untouched inputs show their faults too. */
  validate(): boolean {
    this.sheet.update({ refused: this.sheet.state.get().refused ?? {} });
    return this.valid;
  }

  /** The first fault here or below. Until a commit is tried, an input that was left alone has none. */
  get error(): Phrase | undefined {
    const { refused } = this.sheet.state.get();
    const errors = { ...refused, ...((refused || this.modified) && this.sheet.checked.faults) };
    return Object.entries(errors).find(([path]) => this.#covers(path))?.[1];
  }

  /** The user's access, lowered by the record's state. */
  get access(): Level {
    const { levelOf, container } = this.sheet;
    if (this.path.length) return levelOf(this.#rightsPath);
    return [...container.fields.keys()].some((name) => levelOf(name) === 'EDIT') ? 'EDIT' : 'READ';
  }

  get field(): FieldModel | undefined {
    return fieldAt(this.sheet.container, this.#rightsPath);
  }

  /** For inputs and tables: the value as typed, with its labels and amounts. */
  get typed(): unknown {
    const { container, state, checked } = this.sheet;
    const { values } = state.get();
    return pick(
      this.#root.modified || isNew(values) ? withDerived(container, values, checked.parsed) : values,
      this.path,
    );
  }

  /** A field's value as a person reads it. A reference gives its label. */
  get text(): string {
    return this.field
      ? cellText(this.field, (this.#parent.typed as Values) ?? {}, this.sheet.setting.locale)
      : '';
  }

  /** The record that the user chose for a reference, as it was then. */
  target<C extends DataContainer>(container: C): RowOf<C> | undefined {
    return this.sheet.targets.get(`${container.name}:${String(this.get())}`) as RowOf<C> | undefined;
  }

  get #root(): DataSource {
    return new DataSource(this.sheet);
  }

  get #parent(): DataSource {
    return new DataSource(this.sheet, this.path.slice(0, -1) as unknown as Path);
  }

  get #lines(): Values[] {
    return childrenIn(this.sheet.state.get().values, this.path[0] ?? '');
  }

  /** A line is found by its id, since those before it may have been removed. */
  get #committed(): unknown {
    const [name = '', index, cell] = this.path;
    const { base } = this.sheet.state.get();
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
