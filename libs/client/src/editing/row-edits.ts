import type { AnyRecord, Id, Phrase } from '#core';
import { Observable } from '../state/observable.js';
import { rightsOf } from '../views/access.js';
import { labelsOf } from './cell-text.js';
import type { EditorSetting, Saved } from './editor-setting.js';
import type { Picked } from './find-reference.js';
import type { Problems } from './problems.js';
import { RecordEditor } from './record-editor.js';
import { fieldLevel } from './record-rights.js';

/** What was typed or picked in one cell. */
export interface CellDraft {
  readonly value: unknown;
  readonly picked?: Picked;
}

export type Undo = () => Promise<unknown>;

export interface RowsSetting extends Pick<EditorSetting, 'user' | 'container' | 'update' | 'onSaved'> {
  readonly onRefused?: (problems: Problems) => void;
}

/** The edits of a table's cells, each saved as it ends. A row that is refused keeps its input until it is mended or discarded. */
export class RowEdits {
  /** The rows with input that is not stored, on the screen or not. It is replaced at each change of one. */
  readonly unsaved = new Observable<readonly RecordEditor[]>([]);
  readonly #editors = new Map<Id, RecordEditor>();
  readonly #lastWrites = new Map<Id, Saved>();
  /** The stored row behind each one that `overlay` made. */
  readonly #stored = new WeakMap<AnyRecord, AnyRecord>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(public setting: RowsSetting) {}

  /** Those of the unsaved rows that are not just waiting for their answer. */
  get refused(): RecordEditor[] {
    return this.unsaved.get().filter(({ state }) => state.get().attempt && state.get().phase !== 'saving');
  }

  canEdit(row: AnyRecord, field: string): boolean {
    const { container, user } = this.setting;
    return (
      !user.me.viewedBy && fieldLevel(container, rightsOf(user.me, container, row), row, field) === 'EDIT'
    );
  }

  /** The row with what has been typed into it. */
  overlay(row: AnyRecord): AnyRecord {
    const state = this.#editors.get(row.id)?.state.get();
    if (!state?.dirty) return row;
    const labels = Object.keys(state.edits).map((name) => [name, labelsOf(state.values)[name] ?? '']);
    const typed = { ...row, ...state.edits, _labels: { ...row._labels, ...Object.fromEntries(labels) } };
    this.#stored.set(typed, row);
    return typed;
  }

  /** Why a cell is not saved. A refusal that names no edited cell marks them all. */
  errorOf(id: Id, field: string): Phrase | undefined {
    const state = this.#editors.get(id)?.state.get();
    if (!state?.dirty || !state.attempt) return undefined;
    const isNamed = Object.keys(state.edits).some((name) => name in state.errors);
    return state.errors[field] ?? (field in state.edits && !isNamed ? state.message : undefined);
  }

  /** Saves cells of a row, given as it was when the edit began. If that wrote anything, it answers with the way back. */
  async edit(row: AnyRecord, cells: Readonly<Record<string, CellDraft>>): Promise<Undo | undefined> {
    const editor = this.#editorOf(this.#stored.get(row) ?? row);
    const before = editor.state.get().values;
    for (const [name, { value, picked }] of Object.entries(cells)) editor.set(name, value, picked);
    const changed = Object.keys(cells).filter((name) => editor.state.get().values[name] !== before[name]);
    const earlier = this.#lastWrites.get(row.id);
    const accepted = await this.#save(editor);
    // Cells that are typed during a save go out together, and are still undone one by one.
    const write = this.#lastWrites.get(row.id);
    const undo = accepted && changed.length && write !== earlier ? write?.undo : undefined;
    return undo && (() => undo(changed));
  }

  /** Tries every unsaved row again, and says whether all are stored. */
  async saveAll(): Promise<boolean> {
    const accepted = await Promise.all(this.unsaved.get().map((editor) => this.#save(editor)));
    return accepted.every(Boolean);
  }

  /** Waits until no save is under way. */
  async settled(): Promise<void> {
    const queue = this.#queue;
    await queue;
    if (queue !== this.#queue) await this.settled();
  }

  discard(): void {
    for (const editor of this.refused) editor.discard();
  }

  #editorOf(row: AnyRecord): RecordEditor {
    const setting: EditorSetting = {
      ...this.setting,
      partial: true,
      // The table let the edit begin. If the right has gone since, the server says so.
      levelOf: () => 'EDIT',
      onSaved: (saved) => {
        if (saved.undo) this.#lastWrites.set(row.id, saved);
        this.setting.onSaved?.(saved);
      },
    };
    const known = this.#editors.get(row.id);
    known?.configure(setting);
    known?.receive(row);
    if (known) return known;

    const editor = new RecordEditor(setting, { record: row });
    editor.state.subscribe(({ dirty, phase }) => {
      const others = this.unsaved.get().filter((other) => other !== editor);
      this.unsaved.set(dirty || phase === 'saving' ? [...others, editor] : others);
    });
    this.#editors.set(row.id, editor);
    return editor;
  }

  /** Rows are saved in the order of their edits, since one may make room for the next, as with a unique name. */
  #save(editor: RecordEditor): Promise<boolean> {
    const disputeOf = (): unknown => editor.state.get().attempt?.cause;
    const shown = disputeOf();
    const saving = this.#queue.then(async () => {
      if (!editor.state.get().dirty) {
        // Typing the stored value back ends a refusal too.
        editor.discard();
        return true;
      }
      // Only an edit that is made once a dispute shows may decide it.
      if (disputeOf() && disputeOf() !== shown) return false;
      if (await editor.save().catch(() => undefined)) return true;
      this.setting.onRefused?.(editor.state.get());
      return false;
    });
    this.#queue = saving;
    return saving;
  }
}
