import {
  type ApiClient,
  ApiError,
  type ApplicationController,
  blankOf,
  Observable,
  rebase,
  resolveReferences,
  withSavedIds,
  withValue,
} from '#client';
import { type AnyRecord, type Values } from '#core';
import type { Picked } from '../../base/modules/field-view.js';
import { type Drafts, withoutSecrets } from './drafts.js';
import { errorsOf } from './form-errors.js';
import { type Change, type Editing, type FormSetting, type FormState, formStateOf } from './form-state.js';
import { ResolveConflicts } from './intentions.js';

export interface EditorSetting extends FormSetting {
  readonly api: ApiClient;
  readonly controller: ApplicationController;
  readonly drafts: Drafts;
  /** Keeps apart the drafts of two forms that may show the same record. */
  readonly scope: string;
  /** Runs the application's own inputs' validators. */
  readonly validators: ReadonlySet<() => Promise<boolean>>;
  readonly onRefused: () => void;
  readonly onSaved: (record: AnyRecord, created: boolean) => void;
}

/** The editing of one record with its children, from loading to saving. It knows nothing of React. */
export class RecordEditor {
  readonly state: Observable<FormState>;
  #editing: Editing;
  #caughtUp: AnyRecord | undefined;
  #saving: Promise<AnyRecord | undefined> | undefined;

  constructor(
    public setting: EditorSetting,
    record: AnyRecord | undefined,
    initial: Readonly<Values> = {},
  ) {
    const { container } = setting;
    const lines = Object.fromEntries(container.children.map(({ name }) => [name, []]));
    const base = this.#loaded(record ?? { ...lines, ...blankOf(container.stored, setting), ...initial });
    const draft = setting.drafts.get(this.draftKey(record));
    this.#editing = { record, base, values: base, ...(draft && { ...draft, phase: 'restored' }) };
    this.state = new Observable(formStateOf(setting, this.#editing));
  }

  /** Takes up another language or other rights. */
  configure(setting: EditorSetting): void {
    const changed = setting.me !== this.setting.me || setting.locale !== this.setting.locale;
    this.setting = setting;
    if (changed) this.#update({});
  }

  change(change: Change): void {
    this.#update({
      values: change(this.#editing.values),
      preview: undefined,
      phase: this.#saving && 'saving',
    });
  }

  set(name: string, value: unknown, picked?: Picked): void {
    const { levelOf, record } = this.state.get();
    if (levelOf(name) !== 'EDIT') return;
    const followers = this.setting.container.stored.filter(
      (field) => !record || levelOf(field.name) === 'EDIT',
    );
    this.change((values) => withValue(followers, values, name, value, picked));
  }

  /** Shows a change without making it. Lines keep their places while there is one. */
  preview(preview: Change | undefined): void {
    this.#update({ preview });
    if (!preview) this.#catchUp();
  }

  /** Takes a newer version of the record. What the user has typed stays. */
  receive(record: AnyRecord): void {
    if (record.version < (this.#editing.record?.version ?? 0)) return;
    this.#update({ record });
    this.#catchUp();
  }

  discard(): void {
    const { record, base } = this.#editing;
    const values = record ? this.#loaded(record) : base;
    this.#update({ base: values, values, preview: undefined, attempt: undefined, phase: undefined });
  }

  /** Turns typed or pasted names into references. */
  async resolve(): Promise<void> {
    const change = await resolveReferences(this.setting, this.setting.container, this.#editing.values);
    const { record, base, values } = this.#editing;
    // A default that gains its label is not a change.
    if (change) this.#update({ values: change(values), base: record ? base : change(base) });
  }

  /** Answers with the stored record, or with nothing where the save was refused. Asked twice at once, it saves once. */
  save(): Promise<AnyRecord | undefined> {
    this.#saving ??= this.#save().finally(() => {
      this.#saving = undefined;
      if (this.#editing.phase === 'saving') this.#update({ phase: undefined });
      this.#catchUp();
    });
    return this.#saving;
  }

  async #save(): Promise<AnyRecord | undefined> {
    const { preview, values, record } = this.#editing;
    if (record && !this.state.get().dirty) return record;
    this.#update({ values: preview?.(values) ?? values, preview: undefined, phase: 'saving' });
    try {
      await this.resolve();
      const accepted = await Promise.all([...this.setting.validators].map((validate) => validate()));
      if (this.state.get().valid && accepted.every(Boolean)) return await this.#write();
      this.#update({ attempt: { errors: {}, values } });
    } catch (error) {
      this.#update({ attempt: { ...errorsOf(error, this.setting.locale), values: this.#editing.values } });
    }
    this.setting.onRefused();
    return undefined;
  }

  async #write(): Promise<AnyRecord | undefined> {
    const { api, container, hooks, drafts } = this.setting;
    const { record, base, values: sent, changes, shown } = this.state.get();
    const body = (await hooks?.beforeSave?.(changes, shown)) ?? changes;
    let saved: AnyRecord;
    try {
      saved = await (record
        ? api.of(container).update(record.id, { ...body, version: base.version })
        : api.of(container).create(body));
    } catch (error) {
      if (!record || !(error instanceof ApiError && error.body.conflicts)) throw error;
      const newer = await api.of(container).get(record.id);
      if (newer.version === base.version) throw error;
      return (await this.#reconcile(newer)) ? this.#write() : undefined;
    }
    // The user may have typed on while the answer was on its way.
    const numbered = (values: Values): Values => withSavedIds(container, values, sent, saved);
    const theirs = this.#loaded(saved);
    const { values } = rebase(container, {
      base: numbered(sent),
      yours: numbered(this.#editing.values),
      theirs,
    });
    drafts.set(this.draftKey(record), undefined);
    const newest =
      this.#editing.record && this.#editing.record.version > saved.version ? this.#editing.record : saved;
    this.#update({ record: newest, base: theirs, values, attempt: undefined, phase: 'saved' });
    hooks?.afterSave?.(saved);
    this.setting.onSaved(saved, !record);
    return saved;
  }

  /** Lets the user settle the conflicts with a newer record, and says whether they did. */
  async #reconcile(record: AnyRecord): Promise<boolean> {
    const { container, controller } = this.setting;
    const sides = { base: this.#editing.base, yours: this.state.get().shown, theirs: this.#loaded(record) };
    const { conflicts } = rebase(container, sides);
    const yielded = conflicts.length ? await controller.process(ResolveConflicts({ conflicts })) : [];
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

  #loaded(values: Values): Values {
    return { ...values, ...this.setting.hooks?.beforeLoad?.(values) };
  }

  draftKey(record: AnyRecord | undefined): string {
    return [this.setting.scope, this.setting.container.name, ...(record ? [record.id] : [])].join(':');
  }

  #update(changes: Partial<Editing>): void {
    const { container, drafts } = this.setting;
    this.#editing = { ...this.#editing, ...changes };
    const state = formStateOf(this.setting, this.#editing);
    if ('values' in changes || 'preview' in changes) {
      const values = withoutSecrets(container, state.preview?.(state.values) ?? state.values);
      drafts.set(this.draftKey(state.record), state.dirty ? { base: state.base, values } : undefined);
    }
    this.state.set(state);
  }
}
