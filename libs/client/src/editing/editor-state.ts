import {
  type AnyRecord,
  checkValue,
  type ContainerModel,
  type Errors,
  type FieldModel,
  fieldOf,
  type Level,
  lowerOf,
  type Values,
  withoutOldErrors,
} from '#core';
import { rightsOf } from '../views/access.js';
import type { EditorSetting } from './editor-setting.js';
import type { Problems } from './problems.js';
import { changesOf, isNew } from './record-changes.js';
import { fieldLevel, validateVisible } from './record-rights.js';
import { parseInput, parseRecord, valueAt, withDerived } from './record-values.js';

export type Change = (values: Values) => Values;

/** Unsaved input, in the form in which it is stored. */
export interface Draft {
  /** What the inputs started from. It is older than the record while a newer version conflicts with the input. */
  readonly base: Values;
  /** As typed. */
  readonly values: Values;
}

/** All that is remembered of the editing of one record. */
export interface Editing extends Draft {
  /** The newest stored record that is known; none while it is new. */
  readonly record?: AnyRecord;
  /** The edit of a cell that is still open: it shows, and Esc takes it back. */
  readonly preview?: Change;
  /** Set once a save was tried, with the values that were refused and why. A dispute with a colleague has a `cause`. */
  readonly attempt?: Problems & { readonly values: Values; readonly cause?: unknown };
  readonly phase?: 'restored' | 'saving' | 'saved';
}

/** What follows from it. A part is worked out when it is first read, so a run of changes pays once. */
export interface EditorState extends Editing, Problems {
  /** The values with the preview, and with amounts and sums up to date. */
  readonly shown: Values;
  /** The same as canonical values, or `Invalid`. */
  readonly parsed: Values;
  /** What differs from `base`. */
  readonly edits: Values;
  /** What a save would send. */
  readonly changes: Values;
  readonly dirty: boolean;
  /** All that the container's rules find, also in inputs that are yet to be filled. */
  readonly faults: Readonly<Errors>;
  readonly valid: boolean;
  /** Whether the user can change any of it. */
  readonly editable: boolean;
  readonly levelOf: (path: string) => Level;
  /** The fields of the record, or of one of its lines, that may take a value from a reference. */
  readonly followersIn: (holder: ContainerModel, part: Values) => FieldModel[];
}

function once<T>(work: () => T): () => T {
  let done: { readonly result: T } | undefined;
  return () => (done ??= { result: work() }).result;
}

function faultsIn({ container, user }: EditorSetting, edits: Values): Errors {
  const faults: Errors = {};
  for (const [name, value] of Object.entries(edits)) {
    const field = fieldOf(container, name);
    const fault = checkValue(field, parseInput(field, value, user.locale));
    if (fault) faults[name] = fault;
  }
  return faults;
}

/** What is to be marked: the faults that are due, and what the server refused of the values that still stand. */
function problemsOf({ attempt, base, dirty, faults }: EditorState, values: Values): Problems {
  // Until a save is tried, an input that was never filled is not at fault.
  const due = Object.entries(faults).filter(
    ([path]) => attempt || (dirty && (valueAt(values, path) ?? valueAt(base, path) ?? null) !== null),
  );
  const refused = Object.entries(attempt?.errors ?? {});
  const standing = refused.filter(([path]) => valueAt(attempt?.values ?? {}, path) === valueAt(values, path));
  const mended = refused.length > 0 && standing.length === 0;
  return {
    message: mended ? undefined : attempt?.message,
    errors: Object.fromEntries([...standing, ...due]),
  };
}

export function stateOf(setting: EditorSetting, editing: Editing): EditorState {
  const { container, user, partial, reword } = setting;
  const { record, base } = editing;
  const values = editing.preview?.(editing.values) ?? editing.values;

  const levelIn = (stored: Values, path: string): Level =>
    fieldLevel(container, rightsOf(user.me, container, stored), stored, path);
  const levelOf = (path: string): Level =>
    setting.levelOf?.(path) ?? lowerOf(levelIn(record ?? {}, path), user.me.viewedBy ? 'READ' : 'EDIT');
  const isVisible = (path: string): boolean => levelOf(path) !== 'HIDE';
  const isEditable = (path: string): boolean => levelOf(path) === 'EDIT';
  // What was typed before a colleague froze or reassigned the record is still sent, so that the server says why not.
  const wasGranted = (path: string): boolean =>
    (setting.levelOf?.(path) ?? levelIn({ version: base.version, _access: base._access }, path)) === 'EDIT';

  const edits = once(() => changesOf(container, base, values, wasGranted));
  const parsed = once(() => parseRecord(container, values, user.locale));
  const faults = once(() => {
    if (partial) return faultsIn(setting, edits());
    const found = validateVisible(container, parsed(), isVisible, isEditable);
    if (!record || !Object.keys(found).length) return found;
    return withoutOldErrors(container, parsed(), parseRecord(container, base, user.locale), found);
  });
  const problems = once(() => {
    const found = problemsOf(state, values);
    return reword?.(found) ?? found;
  });
  // The stored amounts are the server's word, and hold until something is typed.
  const shown = once(() =>
    partial || (record && !state.dirty) ? values : withDerived(container, values, parsed()),
  );

  const state: EditorState = {
    ...editing,
    levelOf,
    followersIn(holder, part) {
      const prefix = holder === container ? '' : `${holder.owner?.field.name}.`;
      return partial ? [] : holder.stored.filter(({ name }) => isNew(part) || isEditable(prefix + name));
    },
    get shown() {
      return shown();
    },
    get parsed() {
      return parsed();
    },
    get edits() {
      return edits();
    },
    get changes() {
      return record ? edits() : changesOf(container, undefined, values, wasGranted);
    },
    get dirty() {
      return Object.keys(edits()).length > 0;
    },
    get faults() {
      return faults();
    },
    get valid() {
      return Object.keys(faults()).length === 0;
    },
    get editable() {
      return [...container.fields.keys()].some(isEditable);
    },
    get message() {
      return problems().message;
    },
    get errors() {
      return problems().errors;
    },
  };
  return state;
}
