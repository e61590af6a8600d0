import {
  type AnyRecord,
  type ContainerModel,
  defineMessages,
  type Errors,
  type FormatContext,
  type Level,
  type Me,
  Refusal,
  type Values,
} from '#core';
import type { ApiClient } from '../api/api-client.js';
import { ApiError } from '../api/api-error.js';
import { cellText } from '../editing/cell-text.js';
import { rebase, withSavedIds } from '../editing/rebase.js';
import { changesOf, isNew } from '../editing/record-changes.js';
import { validateVisible } from '../editing/record-rights.js';
import { parseRecord } from '../editing/record-values.js';
import { resolveReferences } from '../editing/resolve-references.js';
import { Observable } from '../state/observable.js';

const messages = defineMessages({
  conflict: {
    en: 'A colleague changed this to “{value}”. Save again to keep yours.',
    de: 'Jemand hat dies auf „{value}“ geändert. Speichern Sie erneut, um Ihren Wert zu behalten.',
    ru: 'Коллега изменил это на «{value}». Сохраните ещё раз, чтобы оставить своё значение.',
  },
});

export interface SheetSetting {
  readonly api: ApiClient;
  readonly me: Me;
  readonly locale: FormatContext & { readonly timeZone: string };
}

interface SheetState {
  /** As last committed. */
  readonly base: Values;
  /** As typed. */
  readonly values: Values;
  /** Set once a commit was tried, with what the server refused. */
  readonly refused?: Errors;
}

/** The one state behind all nodes of a `DataSource`. */
export class Sheet {
  readonly state: Observable<SheetState>;
  /** The records that were chosen for references, by `container:id`. */
  readonly targets = new Map<string, Readonly<Values>>();
  #checked?: { readonly values: Values; readonly parsed: Values; readonly faults: Errors };

  constructor(
    readonly setting: SheetSetting,
    readonly container: ContainerModel,
    values: Values,
    private readonly levelIn: (record: Values, path: string) => Level,
  ) {
    this.state = new Observable<SheetState>({ base: values, values });
  }

  readonly levelOf = (path: string): Level => this.levelIn(this.state.get().base, path);
  readonly #editable = (path: string): boolean => this.levelOf(path) === 'EDIT';

  /** The canonical values with their amounts and sums, and what is wrong with them. */
  get checked(): { readonly parsed: Values; readonly faults: Errors } {
    const { values } = this.state.get();
    if (this.#checked?.values === values) return this.#checked;
    const parsed = parseRecord(this.container, values, this.setting.locale);
    const visible = (path: string): boolean => this.levelOf(path) !== 'HIDE';
    const faults = validateVisible(this.container, parsed, visible, this.#editable);
    this.#checked = { values, parsed, faults };
    return this.#checked;
  }

  update(changes: Partial<SheetState>): void {
    this.state.update((state) => ({ ...state, ...changes }));
  }

  /** Turns typed names into references, and gives labels to those that are defaults. */
  async resolve(): Promise<void> {
    const change = await resolveReferences(this.setting, this.container, this.state.get().values);
    const { base, values } = this.state.get();
    if (change) this.update({ base: isNew(base) ? change(base) : base, values: change(values) });
  }

  async commit(send?: () => unknown): Promise<boolean> {
    await this.resolve();
    this.update({ refused: {} });
    if (Object.keys(this.checked.faults).length) return false;
    const sent = this.state.get().values;
    try {
      if (!send) await this.#save(sent);
      else {
        await send();
        this.update({ base: sent, refused: undefined });
      }
      return true;
    } catch (error) {
      if (error instanceof Refusal) this.update({ refused: { ...error.errors } });
      else if (error instanceof ApiError && error.body.conflicts && !send) await this.#showConflicts();
      else if (error instanceof ApiError) this.update({ refused: { ...error.body.errors } });
      throw error;
    }
  }

  async #save(sent: Values): Promise<void> {
    const { container } = this;
    const base = this.state.get().base as AnyRecord;
    const records = this.setting.api.of(container);
    const changes = changesOf(container, isNew(base) ? undefined : base, sent, this.#editable);
    if (!isNew(base) && !Object.keys(changes).length) return this.update({ refused: undefined });
    const theirs = await (isNew(base)
      ? records.create(changes)
      : records.update(base.id, { ...changes, version: base.version }));
    // The user may have typed on while the answer was on its way.
    const numbered = (values: Values): Values => withSavedIds(container, values, sent, theirs);
    const yours = numbered(this.state.get().values);
    const { values } = rebase(container, { base: numbered(sent), yours, theirs });
    this.update({ base: theirs, values, refused: undefined });
  }

  /** Moves the input onto the colleague's version, and says at each field in dispute what they wrote. */
  async #showConflicts(): Promise<void> {
    const theirs = await this.setting.api.of(this.container).get((this.state.get().base as AnyRecord).id);
    const { base, values: yours } = this.state.get();
    const { values, conflicts } = rebase(this.container, { base, yours, theirs });
    const refused: Errors = {};
    for (const { path, field, theirs: side = {} } of conflicts) {
      const [name = '', id] = path.split('.');
      const index = id && (values[name] as Values[]).findIndex((line) => String(line.id) === id);
      if (!field) continue;
      const value = cellText(field, side, this.setting.locale);
      refused[id ? `${name}.${index}.${field.name}` : name] = messages.conflict({ value });
    }
    this.update({ base: theirs, values, refused });
  }
}
