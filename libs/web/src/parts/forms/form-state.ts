import { changesOf, fieldLevel, parseRecord, rightsOf, validateVisible, valueAt, withDerived } from '#client';
import { type AnyRecord, type ContainerModel, type Level, lowerOf, type Me, type Values } from '#core';
import type { Locale } from '../../base/language/locale.js';
import { sayErrors } from './form-errors.js';
import type { FormErrors, FormOptions } from './form-options.js';

export type Change = (values: Values) => Values;

/** All that is remembered of the editing of one record. */
export interface Editing {
  /** The newest stored record that is known; none while it is new. */
  readonly record?: AnyRecord;
  /** What the inputs started from. It is older than `record` while a newer version conflicts with the input. */
  readonly base: Values;
  readonly values: Values;
  /** The edit of a cell that is still open: it shows, and Esc takes it back. */
  readonly preview?: Change;
  /** Set once a save was tried, with the values that the server refused and why. */
  readonly attempt?: FormErrors & { readonly values: Values };
  readonly phase?: 'restored' | 'saving' | 'saved';
}

/** What follows from it for the screen. */
export interface FormState extends Editing, FormErrors {
  /** The values with the preview, and with amounts and sums up to date. */
  readonly shown: Values;
  /** What a save would send. */
  readonly changes: Values;
  readonly dirty: boolean;
  readonly valid: boolean;
  /** Whether the user can change any of it. */
  readonly editable: boolean;
  readonly levelOf: (path: string) => Level;
}

export interface FormSetting extends FormOptions {
  readonly container: ContainerModel;
  readonly me: Me;
  readonly locale: Locale;
}

export function formStateOf(
  { container, me, locale, errorProcessor }: FormSetting,
  editing: Editing,
): FormState {
  const { record, base, attempt } = editing;
  const values = editing.preview?.(editing.values) ?? editing.values;
  const rights = rightsOf(me, container, record);
  const ceiling = me.viewedBy ? 'READ' : 'EDIT';
  const levelOf = (path: string): Level =>
    lowerOf(fieldLevel(container, rights, record ?? {}, path), ceiling);
  // What was typed before a colleague froze or reassigned the record is still sent, so that the server says why not.
  const granted = (path: string): boolean =>
    fieldLevel(container, rightsOf(me, container, base), { version: base.version }, path) === 'EDIT';
  const edits = changesOf(container, base, values, granted);

  const parsed = parseRecord(container, values, locale);
  const faults = Object.entries(
    validateVisible(
      container,
      parsed,
      (path) => levelOf(path) !== 'HIDE',
      (path) => levelOf(path) === 'EDIT',
    ),
  );
  const dirty = Object.keys(edits).length > 0;
  // Until a save is tried, an input that was never filled is not at fault.
  const due = faults.filter(
    ([path]) => attempt || (dirty && (valueAt(values, path) ?? valueAt(base, path) ?? null) !== null),
  );
  const refused = Object.entries(attempt?.errors ?? {}).filter(
    ([path]) => attempt && valueAt(attempt.values, path) === valueAt(values, path),
  );
  const mended = refused.length === 0 && Object.keys(attempt?.errors ?? {}).length > 0;
  const found: FormErrors = {
    message: mended ? undefined : attempt?.message,
    errors: { ...Object.fromEntries(refused), ...sayErrors(Object.fromEntries(due), locale) },
  };
  const { message, errors } = errorProcessor?.(found) ?? found;

  return {
    ...editing,
    message,
    errors,
    levelOf,
    dirty,
    valid: faults.length === 0,
    editable: [...container.fields.keys()].some((name) => levelOf(name) === 'EDIT'),
    changes: record ? edits : changesOf(container, undefined, values, granted),
    // The stored amounts are the server's word, and hold until something is typed.
    shown: dirty || !record ? withDerived(container, values, parsed) : values,
  };
}
