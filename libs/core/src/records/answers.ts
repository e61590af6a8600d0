import type { ContainerRights } from '../access/container-access.js';
import type { RecordMetadata } from '../container/record-types.js';
import type { Id, Values } from '../fields/field.js';

// The shapes that the server answers with and the front ends read.

/** A record of any container. */
export interface AnyRecord extends Values, RecordMetadata {
  id: Id;
  version: number;
}

export interface Page<R> {
  readonly records: R[];
  /** How many records match, on all pages. */
  readonly total: number;
}

export interface ErrorBody {
  readonly message: string;
  readonly errors?: Readonly<Record<string, string>>;
  /** By path; a line is named by its id, as in `lines.17.quantity`, or `lines.17` where one side deleted it. */
  readonly conflicts?: Readonly<Record<string, { readonly theirs: unknown; readonly yours: unknown }>>;
}

/** Who is signed in, and the most that they may do with each container that is not hidden from them. */
export interface Me {
  readonly id: Id;
  readonly username: string;
  readonly displayName: string | null;
  readonly roles: readonly string[];
  readonly attributes: Readonly<Values>;
  readonly access: Readonly<Record<string, ContainerRights>>;
  /** What the user must do before anything else is answered. */
  readonly pending?: 'changePassword' | 'enrolTwoStep';
  /** Set while an administrator views the application as this user: that administrator's name. */
  readonly viewedBy?: string;
}

export interface FieldChange {
  /** For children: the lines that changed, whole, before and after. Match them by id. */
  readonly from: unknown;
  readonly to: unknown;
  /** For a reference: the labels of the two records, where the reader may see them. */
  readonly fromLabel?: string;
  readonly toLabel?: string;
}

export interface HistoryEntry {
  readonly version: number;
  readonly at: string;
  /** The username, or `null` for the system. */
  readonly user: string | null;
  /** `create`, `update`, `delete`, `restore`, or the name of one of the container's actions. */
  readonly action: string;
  readonly changes: Readonly<Record<string, FieldChange>>;
}

export interface SummaryRow {
  readonly group: Readonly<Values>;
  readonly count: number;
  readonly sum: Readonly<Record<string, string | number>>;
  /** The labels of the group's references. */
  readonly _labels?: Readonly<Record<string, string>>;
}

export interface TreeNode extends AnyRecord {
  /** How many nodes are shown under it, and whether it matches the filter or only leads to a match. */
  _tree: { readonly children: number; readonly match: boolean };
}

/** News of a write that the listener may see. It carries no values; without `ids`, any record may have changed. */
export interface ChangeEvent {
  readonly container: string;
  readonly ids?: readonly Id[];
}

export interface SavedView {
  readonly id: number;
  readonly container: string;
  readonly name: string;
  /** The role that it is shared with, or `null` for a private one. */
  readonly sharedWith: string | null;
  readonly filter: Readonly<Values>;
  readonly sort: readonly (readonly [string, 'ASC' | 'DESC'])[];
  readonly columns: readonly string[];
  /** Whether the reader made it, and so may change and delete it. */
  readonly own: boolean;
}
