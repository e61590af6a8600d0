import { findTarget, type Input, isUnread, type Picked, searchTargets, typedText, typedValue } from '#client';
import { fold, formatValue, sameValue, typeOf } from '#core';
import type { Hint } from '../application/terminal-session.js';
import { texts } from '../application/texts.js';
import type { Key } from '../device/keys.js';
import { moved } from '../drawing/area.js';
import { LineEditor } from '../drawing/line-editor.js';
import type { Row } from '../drawing/rows.js';
import { fit, wrap } from '../drawing/text.js';
import type { Control, Form, Popup, Slot } from './control.js';

const PAUSE = 120;

/** A caption with its value, beside or above it, and further rows under the value. */
export function captioned(
  caption: string,
  { focused, indent }: Slot,
  [first = [], ...others]: readonly Row[],
): Row[] {
  const head = [`${focused ? '›' : ' '} ${caption}`, focused ? 'accent' : 'muted'] as const;
  if (!indent) return [[head], ...[first, ...others].map((row): Row => [['  '], ...row])];
  return [
    [[`${fit(head[0], indent - 1)} `, head[1]], ...first],
    ...others.map((row): Row => [[' '.repeat(indent)], ...row]),
  ];
}

export class TextControl implements Control {
  #editing: { readonly editor: LineEditor; value: unknown; touched?: boolean } | undefined;

  constructor(
    protected readonly form: Form,
    protected readonly input: Input,
  ) {}

  protected get editable(): boolean {
    return this.input.source.access === 'EDIT';
  }

  protected textToEdit(): string {
    return typedText(this.input.field, this.input.source.typed, this.form.session.locale);
  }

  protected type(text: string): void {
    this.input.source.set(typedValue(this.input.field, text, this.form.session.locale) as object);
  }

  /** The text stays as it is being typed ("18,"), until something else sets the value. */
  get #current(): { readonly editor: LineEditor; value: unknown; touched?: boolean } {
    const { source, field } = this.input;
    if (this.#editing && sameValue(this.#editing.value, source.typed)) return this.#editing;
    const { structured, writeOnly } = typeOf(field);
    const options = { multiline: field.multiline || structured, masked: writeOnly };
    return (this.#editing = { editor: new LineEditor(this.textToEdit(), options), value: source.typed });
  }

  key(key: Key): boolean {
    if (!this.editable) {
      if (key.text) this.form.session.notify(texts.readOnly(), 'error');
      return false;
    }
    const current = this.#current;
    const before = current.editor.text;
    if (!current.editor.key(key)) return false;
    if (current.editor.text !== before) this.type(current.editor.text);
    Object.assign(current, { value: this.input.source.typed, touched: true });
    return true;
  }

  leave(): void {
    this.#editing = undefined;
  }

  hints(): Hint[] {
    return this.editable && this.input.field.multiline ? [['Alt+Enter', texts.newLine()]] : [];
  }

  width(): number {
    return 24;
  }

  draw(slot: Slot): Row[] {
    const { source, field } = this.input;
    const { say } = this.form.session;
    const width = slot.width - (slot.indent || 2);
    const editing = slot.focused && this.editable ? this.#current : undefined;
    const text = typeOf(field).writeOnly ? '•'.repeat(String(source.typed ?? '').length) : source.text;
    const atRest: Row[] = this.editable
      ? [[[fit(text, width), 'field']]]
      : wrap(text, width).map((row) => [[row]]);
    // Half a name or half a date is no error yet.
    const error = editing?.touched ? undefined : source.error;
    const note = error ?? (slot.focused ? field.help : undefined);
    return captioned(say(field.label) + (field.required && this.editable ? ' *' : ''), slot, [
      ...(editing ? [editing.editor.draw(width)] : atRest),
      ...(note ? wrap(say(note), width).map((row): Row => [[row, error ? 'error' : 'muted']]) : []),
    ]);
  }
}

interface Option {
  readonly value: unknown;
  readonly label: string;
  readonly record?: Picked['record'];
}

/** A choice, a yes or no, or a reference: typing narrows a list, and Enter takes from it. */
export class SelectControl extends TextControl {
  #list: { readonly options: readonly Option[]; cursor: number } | undefined;
  #timer: NodeJS.Timeout | undefined;
  /** Counts the searches, so that a late answer is known. */
  #asked = 0;

  get #typed(): string | undefined {
    const { typed } = this.input.source;
    return isUnread(typed) ? typed.unread : undefined;
  }

  protected override textToEdit(): string {
    return this.input.source.text;
  }

  protected override type(text: string): void {
    this.input.source.set(text ? { unread: text } : null);
    this.#close();
    if (text) this.#timer = setTimeout(() => this.form.session.attempt(this.#open()), PAUSE);
  }

  override key(key: Key): boolean {
    if (!this.editable) return super.key(key);
    const { session } = this.form;
    const list = this.#list;
    const option = list?.options[list.cursor];
    const to = list && moved(key.name, list.cursor, list.options.length, 5);
    if (list && to !== undefined) list.cursor = to;
    else if (list && key.name === 'escape') this.#close();
    else if (key.text === ' ' && this.#typed === undefined) session.attempt(this.#open());
    else if (key.name !== 'enter' && key.name !== 'tab') return super.key(key);
    else if (option) this.#take(option, key);
    else if (this.#typed !== undefined) session.attempt(this.#settle(this.#typed, key));
    else return false;
    return true;
  }

  override leave(): void {
    super.leave();
    this.#close();
  }

  override hints(): Hint[] {
    return this.editable && !this.#list ? [['Space', texts.list()]] : [];
  }

  popup(indent: number): Popup | undefined {
    if (!this.#list) return undefined;
    const { options, cursor } = this.#list;
    const place = { x: (indent || 2) - 2, y: indent ? 1 : 2 };
    if (!options.length)
      return { ...place, cursor: -1, items: [{ text: this.form.session.say(texts.nothing()), muted: true }] };
    const twins = (label: string): boolean => options.filter((other) => other.label === label).length > 1;
    return {
      ...place,
      cursor,
      items: options.map(({ label, value }) => ({
        text: twins(label) ? `${label} (${String(value)})` : label,
      })),
    };
  }

  async #search(text: string): Promise<Option[]> {
    const { field } = this.input;
    const { session } = this.form;
    if (field.related) return searchTargets(session, field, text);
    const values = typeOf(field).values?.(field) ?? [];
    const options = values.map((value) => ({ value, label: formatValue(field, value, session.locale) }));
    const place = ({ label }: Option): number =>
      fold(label) === fold(text) ? 0 : Math.sign(fold(label).indexOf(fold(text))) * 2 + 1;
    return options.filter((option) => place(option) >= 0).sort((a, b) => place(a) - place(b));
  }

  async #open(): Promise<void> {
    const asked = ++this.#asked;
    const options = await this.#search(this.#typed ?? '');
    const cursor = Math.max(
      options.findIndex(({ value }) => value === this.input.source.typed),
      0,
    );
    // Keys that were typed before the list showed are not meant for it.
    if (asked === this.#asked && !(this.#typed && this.form.session.typedAhead.length))
      this.#list = { options, cursor };
  }

  /** Enter came before the list was seen, so only a match that leaves no doubt is taken. */
  async #settle(text: string, key: Key): Promise<void> {
    this.#close();
    const { field } = this.input;
    const found = field.related
      ? await findTarget(this.form.session, field, text)
      : (await this.#search(text))[0];
    if (found) return this.#take(found, key);
    this.form.session.dropTypedAhead();
    await this.#open();
  }

  #take({ value, label, record }: Option, key: Key): void {
    this.#close();
    this.input.source.set(value as object, record && { label, record });
    if (key.name === 'enter') this.form.advance();
    else this.form.step(1);
  }

  #close(): void {
    clearTimeout(this.#timer);
    this.#asked++;
    this.#list = undefined;
  }
}
