import { type AnyRecord, type Values } from '#core';
import { Observable } from '../state/observable.js';
import { isUnread } from '../typing/typed-value.js';
import { changeAt } from './change-at.js';
import type { EditorSetting, Saved } from './editor-setting.js';
import { type Change, type Draft, type Editing, type EditorState, stateOf } from './editor-state.js';
import type { Picked } from './find-reference.js';
import { disputesIn, problemsIn } from './problems.js';
import { rebase, rebaseOnSaved } from './rebase.js';
import { isNew } from './record-changes.js';
import { fieldAt, fieldPathOf } from './record-rights.js';
import { blankOf } from './record-values.js';
import { resolveReferences } from './resolve-references.js';
import { newerVersion, writeRecord } from './write-record.js';

interface Start {
  readonly record?: AnyRecord;
  /** What a new record starts with, beside its defaults. */
  readonly initial?: Readonly<Values>;
  readonly draft?: Draft;
}

/** The editing of one record with its lines, from loading to saving. Forms, portable views and table cells all sit on it. */
export class RecordEditor {
  readonly state: Observable<EditorState>;
  #editing: Editing;
  #caughtUp: AnyRecord | undefined;
  #saving: Promise<Saved | undefined> | undefined;
  #changedSinceSave = false;
  /** Aborts when the input is dropped. The editor may hold another record by the time a save answers. */
  #input = new AbortController();
  #bareIds = 0;

  constructor(
    public setting: EditorSetting,
    { record, initial, draft }: Start = {},
  ) {
    const { container, user } = setting;
    const lines = Object.fromEntries(container.children.map(({ name }) => [name, []]));
    const base = this.#loaded(record ?? { ...lines, ...blankOf(container.stored, user), ...initial });
    this.#editing = { record, base, values: base, ...(draft && { ...draft, phase: 'restored' }) };
    this.state = new Observable(stateOf(setting, this.#editing));
  }

  /** Takes up another language or other rights. */
  configure(setting: EditorSetting): void {
    const { me, locale } = this.setting.user;
    this.setting = setting;
    if (setting.user.me !== me || setting.user.locale !== locale) this.#update({});
  }

  change(change: Change): void {
    this.#changedSinceSave = true;
    this.#update({
      values: change(this.#editing.values),
      preview: undefined,
      phase: this.#saving && 'saving',
    });
  }

  /** Sets `freight` or `lines.1.quantity`, if the user may. For a reference's bare id, the target is looked up. */
  set(path: string, value: unknown, picked?: Picked): void {
    const state = this.state.get();
    if (state.levelOf(fieldPathOf(path)) !== 'EDIT') return;
    this.change(changeAt(this.setting, state, path, value, picked));
    const isReference = fieldAt(this.setting.container, fieldPathOf(path))?.kind === 'reference';
    if (isReference && !picked && !isUnread(value)) this.#lookUpSoon();
  }

  /** Shows a change without making it. Lines keep their places while there is one. */
  preview(preview: Change | undefined): void {
    this.#update({ preview });
    if (preview) this.#changedSinceSave = true;
    else this.#catchUp();
  }

  /** Takes a newer version of the record. What the user has typed stays. */
  receive(record: AnyRecord): void {
    if (record.version < (this.#editing.record?.version ?? 0)) return;
    this.#update({ record });
    this.#catchUp();
  }

  /** Drops the input, and goes back to the stored record, or starts afresh from `start`. */
  discard(start?: Values): void {
    this.#input.abort();
    this.#input = new AbortController();
    this.#changedSinceSave = true;
    const from = start ?? this.#editing.record;
    const base = from ? this.#loaded(from) : this.#editing.base;
    const record = storedOf(from);
    this.#update({ record, base, values: base, preview: undefined, attempt: undefined, phase: undefined });
  }

  /** Turns typed names and bare ids into references, with their labels and what is copied from them. */
  async resolve(): Promise<void> {
    const change = await resolveReferences(this.setting, this.state.get());
    const { record, base, values } = this.#editing;
    // A default that gains its label is not a change.
    if (change) this.#update({ values: change(values), base: record ? base : change(base) });
  }

  /** From now on, inputs that were left alone show their faults too. */
  showFaults(): void {
    const { attempt, values } = this.#editing;
    this.#update({ attempt: attempt ?? { errors: {}, values } });
  }

  /**
   * Answers with nothing where the input has faults, or the user backs out of a conflict. A refusal marks its
   * fields and is thrown on. Asked again meanwhile, it saves once, and then what has been typed since.
   */
  save(): Promise<Saved | undefined> {
    if (this.#saving && !this.#changedSinceSave) return this.#saving;
    this.#changedSinceSave = false;
    const { signal } = this.#input;
    const run = async (): Promise<Saved | undefined> => {
      if (signal.aborted) return undefined;
      const { preview, values } = this.#editing;
      this.#update({ values: preview?.(values) ?? values, preview: undefined, phase: 'saving' });
      return this.#attempt(signal, () => this.#write(signal));
    };
    const afterAnswer = async (earlier: Saved | undefined): Promise<Saved | undefined> =>
      this.#editing.phase === 'saved' && !this.state.get().dirty ? earlier : run();
    // Only a save that is asked for once a dispute shows may decide it.
    const afterRefusal = (error: unknown): Promise<Saved | undefined> =>
      this.#editing.attempt?.cause === error ? Promise.reject(error) : run();
    const saving = (this.#saving?.then(afterAnswer, afterRefusal) ?? run()).finally(() => {
      if (this.#saving !== saving) return;
      this.#saving = undefined;
      if (this.#editing.phase === 'saving') this.#update({ phase: undefined });
      this.#catchUp();
    });
    return (this.#saving = saving);
  }

  /** As `save`, for input that goes elsewhere. Once `send` has taken it, it counts as stored. */
  async handOver(send: () => unknown): Promise<boolean> {
    const { signal } = this.#input;
    const taken = await this.#attempt(signal, async () => {
      const base = this.#editing.values;
      await send();
      if (!signal.aborted) this.#update({ record: storedOf(base), base, attempt: undefined });
      return true;
    });
    return taken ?? false;
  }

  async #attempt<T>(input: AbortSignal, send: () => Promise<T>): Promise<T | undefined> {
    try {
      const accepted = await this.#check();
      if (input.aborted) return undefined;
      if (accepted && this.state.get().valid) return await send();
      this.#update({ attempt: { errors: {}, values: this.#editing.values } });
      return undefined;
    } catch (error) {
      const { attempt, values } = this.#editing;
      if (!input.aborted && attempt?.cause !== error)
        this.#update({ attempt: { ...problemsIn(error), values } });
      throw error;
    }
  }

  /** A bare id that is set meanwhile would be sent with its copies blank, so it starts the checks again. */
  async #check(): Promise<boolean> {
    const bareIds = this.#bareIds;
    await this.resolve();
    const accepted = (await this.setting.validate?.()) ?? true;
    return bareIds === this.#bareIds ? accepted : this.#check();
  }

  async #write(input: AbortSignal): Promise<Saved | undefined> {
    const sent = this.state.get();
    let saved: Saved;
    try {
      saved = await writeRecord(this.setting, sent);
    } catch (error) {
      const newer = await newerVersion(this.setting, sent, error);
      if (!newer || input.aborted) throw error;
      return (await this.#reconcile(newer, error)) ? this.#write(input) : undefined;
    }
    const { record: known, values: yours } = this.#editing;
    const record = known && known.version > saved.record.version ? known : saved.record;
    if (!input.aborted) {
      const theirs = this.#loaded(saved.record);
      const values = rebaseOnSaved(
        this.setting.container,
        { base: sent.values, yours, theirs },
        saved.record,
      );
      this.#update({ record, base: theirs, values, attempt: undefined, phase: 'saved' });
    } else if (known?.id === saved.record.id) this.#update({ record });
    this.setting.onSaved?.(saved);
    return saved;
  }

  /** Moves the input onto the record that a save lost to, and says whether to send it again. */
  async #reconcile(record: AnyRecord, refusal: unknown): Promise<boolean> {
    const { container, user, settle } = this.setting;
    const sides = { base: this.#editing.base, yours: this.state.get().shown, theirs: this.#loaded(record) };
    const { conflicts, values } = rebase(container, sides);
    if (!settle) {
      // The dispute may be over something that has no input here: a whole line, or a field that `update` writes.
      const errors = disputesIn(values, conflicts, user.locale);
      const problems = Object.keys(errors).length ? { errors } : problemsIn(refusal);
      this.#update({ record, base: sides.theirs, values, attempt: { ...problems, values, cause: refusal } });
      throw refusal;
    }
    const yielded = conflicts.length ? await settle(conflicts) : [];
    this.#update(
      yielded ? { record, base: sides.theirs, values: rebase(container, sides, yielded).values } : { record },
    );
    return yielded !== undefined;
  }

  /** Moves the input onto the newest record, unless that would decide a conflict or disturb a save or an open cell. */
  #catchUp(): void {
    const { record, base, values, preview } = this.#editing;
    if (!record || preview || this.#saving || record === this.#caughtUp) return;
    const theirs = this.#loaded(record);
    const merged = rebase(this.setting.container, { base, yours: values, theirs });
    if (merged.conflicts.length) return;
    this.#caughtUp = record;
    // Input that the user may no longer change is still theirs to see and discard.
    const { _access } = this.state.get().dirty ? base : theirs;
    this.#update({ base: { ...theirs, _access }, values: merged.values });
  }

  /** One look-up serves a run of changes. If it fails, the next save asks again and says why. */
  #lookUpSoon(): void {
    const bareIds = ++this.#bareIds;
    queueMicrotask(() => {
      if (bareIds === this.#bareIds) this.resolve().catch(() => undefined);
    });
  }

  #loaded(values: Values): Values {
    return { ...values, ...this.setting.beforeLoad?.(values) };
  }

  #update(changes: Partial<Editing>): void {
    this.#editing = { ...this.#editing, ...changes };
    this.state.set(stateOf(this.setting, this.#editing));
  }
}

const storedOf = (values: Values | undefined): AnyRecord | undefined =>
  values && !isNew(values) ? (values as AnyRecord) : undefined;
