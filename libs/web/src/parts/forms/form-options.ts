import type { ChangesTo, RecordIn } from '#client';
import type { DataContainer } from '#core';

/** Run around loading a record into the inputs and writing it back. */
export interface FormHooks<C extends DataContainer = DataContainer> {
  /** What the inputs start from, given the stored record or a new one's defaults. It does not count as a change. */
  beforeLoad?(values: Partial<RecordIn<C>>): Partial<RecordIn<C>>;
  afterLoad?(values: Partial<RecordIn<C>>): void;
  /** What is sent, given the changes and all values. Throw a `Refusal` to stop the save. */
  beforeSave?(changes: ChangesTo<C>, values: Partial<RecordIn<C>>): ChangesTo<C> | Promise<ChangesTo<C>>;
  afterSave?(record: RecordIn<C>): void;
}

/** Why a form is not saved, in the user's language. */
export interface FormErrors {
  /** Shown above the form. */
  readonly message?: string;
  /** Each marks an input, by path: `freight`, `lines.1.quantity`. */
  readonly errors: Readonly<Record<string, string>>;
}

/** Decides what is marked and shown, given what the browser's validation and the server found. */
export type ErrorProcessor = (found: FormErrors) => FormErrors;

export interface FormOptions<C extends DataContainer = DataContainer> {
  readonly hooks?: FormHooks<C>;
  readonly errorProcessor?: ErrorProcessor;
}
