import type { AnyRecord, ContainerModel, FormatContext, Level, Me, Values } from '#core';
import type { ApiClient } from '../api/api-client.js';
import type { Problems } from './problems.js';
import type { Conflict } from './rebase.js';

/** Who is editing. It is read at each use, so its parts may be getters. */
export interface EditorUser {
  readonly api: ApiClient;
  readonly me: Me;
  readonly locale: FormatContext & { readonly timeZone: string };
}

/** A save that the server accepted. */
export interface Saved {
  readonly record: AnyRecord;
  readonly created: boolean;
  /** Takes back the change of a stored record, or of some of its fields. It never overwrites a later change. */
  readonly undo?: (fields?: readonly string[]) => Promise<AnyRecord>;
}

/** All in which a form, a portable view and a table's row differ. */
export interface EditorSetting {
  readonly user: EditorUser;
  readonly container: ContainerModel;
  /** Stands in for the user's access to `freight` or `lines.quantity`. */
  readonly levelOf?: (path: string) => Level;
  /** The record is a row without its lines. Only what is typed is checked and sent: nothing is copied. */
  readonly partial?: boolean;
  /** What the inputs start from, given a version of the record. */
  readonly beforeLoad?: (values: Values) => Values | undefined;
  /** Checks beside the container's. `false` stops the save. */
  readonly validate?: () => Promise<boolean>;
  /** What is sent, given the changes and all values. */
  readonly beforeSave?: (changes: Values, values: Values) => Values | undefined | Promise<Values>;
  /** Stands in for the request that changes a stored record, unless it answers with nothing. */
  readonly update?: (record: AnyRecord, changes: Values) => Promise<AnyRecord> | undefined;
  /**
   * Asks the user, and answers with the paths where theirs is kept, or with nothing to stop the save.
   * Without it the save is refused, each disputed field says what they wrote, and the next save keeps the user's.
   */
  readonly settle?: (conflicts: readonly Conflict[]) => Promise<readonly string[] | undefined>;
  /** Has the last word on what is marked and shown. */
  readonly reword?: (found: Problems) => Problems;
  readonly onSaved?: (saved: Saved) => void;
}
