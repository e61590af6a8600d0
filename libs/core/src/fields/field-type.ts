import type { Phrase } from '../language/phrase.js';
import type { Field, Invalid } from './field.js';

export type Operator =
  | 'eq'
  | 'ne'
  | 'lt'
  | 'lte'
  | 'gt'
  | 'gte'
  | 'in'
  | 'notIn'
  | 'contains'
  | 'notContains'
  | 'startsWith'
  | 'within';

export const EQUALITY: readonly Operator[] = ['eq', 'ne', 'in', 'notIn'];
export const ORDERING: readonly Operator[] = [...EQUALITY, 'lt', 'lte', 'gt', 'gte'];
export const MATCHING: readonly Operator[] = ['contains', 'notContains', 'startsWith'];

export interface FormatContext {
  /** A BCP 47 tag such as `de-CH`. */
  readonly locale: string;
  readonly timeZone?: string;
  /** A phrase in the reader's language, which may be one that the application has added. */
  readonly say?: (phrase: Phrase) => string;
}

/** The kinds of column, which mean the same on both databases. */
export type ColumnType = 'text' | 'integer' | 'decimal' | 'boolean' | 'date' | 'timestamp';

/**
 * A cell that a workbook marks as more than text. A number's text is a plain decimal, a moment's is ISO
 * without a zone, and a flag's is `true` or `false`, so none depends on a locale.
 */
export interface TypedCell {
  readonly kind: 'number' | 'moment' | 'flag' | 'error';
  readonly text: string;
}
export type Cell = string | TypedCell;

export interface CellStyle extends FormatContext {
  readonly timeZone: string;
  /** The file is a workbook, and not text. */
  readonly typed: boolean;
  /** The file is for people, who want words in place of codes. */
  readonly labels: boolean;
}

/** The schema of a value in OpenAPI 3.0. */
export interface ValueSchema {
  readonly type?: 'object' | 'array' | 'string' | 'number' | 'integer' | 'boolean';
  readonly format?: string;
  readonly description?: string;
  readonly enum?: readonly (string | null)[];
  readonly example?: unknown;
  readonly pattern?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly items?: ValueSchema;
  readonly properties?: Readonly<Record<string, ValueSchema>>;
  readonly required?: readonly string[];
}

/** The values that one operand of a filter lies between or covers, as inputs. */
export interface Span {
  /** The least value that is not below the operand. */
  readonly first: unknown;
  /** The greatest value that is not above it. */
  readonly last: unknown;
  /** Where these are beyond what the field holds: whether at the upper end. */
  readonly isHigh: boolean;
}

/** How an option is written on a generator's command line. A `value` is one of the type itself. */
export type OptionSyntax = 'flag' | 'number' | 'word' | 'value';

/**
 * All that Kontor asks of a type of field. `V` is the canonical JSON value, and no function is given an
 * empty one. A part that may be left out means "no" or "as it is".
 */
export interface FieldType<V = unknown> {
  readonly name: string;

  // Values
  /** The canonical value for an input. */
  parse(input: unknown, field: Field): V | null | Invalid;
  /** Why a parsed value is outside the field's limits, if it is. */
  check?(value: V, field: Field): Phrase | undefined;
  /** What is wrong with the field's options, if anything. */
  verify?(field: Field): string | undefined;
  /** Any text is a value, with its spaces and its case. */
  readonly freeText?: boolean;
  /** The value is a quantity: a number, or a decimal in a string. */
  readonly numeric?: boolean;
  /** The value is a document, which is edited whole and neither sorts nor groups. */
  readonly structured?: boolean;
  /** The value is never shown, kept in a draft or read back. */
  readonly writeOnly?: boolean;
  /** It can be a record's id, which then counts up or is chosen by the user. */
  readonly id?: 'generated' | 'chosen';
  /** It can name a record. */
  readonly canLabel?: boolean;

  // Storage and queries
  /** None where the value is not kept in the record's table. */
  column(field: Field): ColumnType | undefined;
  /** The value as one of its column's type, and back. */
  encode?(value: V, field: Field): unknown;
  decode?(stored: unknown, field: Field): V;
  /** It has a folded twin column, by which it is searched and sorted. */
  readonly searchable?: boolean;
  /** With `within` it also groups by year, quarter, month and day. */
  readonly operators: readonly Operator[];
  /** For an operand that may be no one value: a day for an instant, 9.999 for cents. */
  span?(operand: unknown, field: Field, timeZone: string): Span | undefined;
  /** A summary can add it up; `always` where tables do so unasked. */
  readonly sums?: 'onRequest' | 'always';

  // Migrations
  /** The options that decide what the column holds, so that a change of one needs a migration. */
  size?(field: Field): Pick<Field, 'precision' | 'scale'> & { readonly max?: number; readonly key?: 'text' };
  /** Whether the field holds every value of the one that it was before. Unless given: where the kind stays. */
  holds?(before: Field, field: Field): boolean;
  /** A value of any other type or database as one of this. With `lossy` it may be cut or rounded to fit. */
  convert(value: unknown, field: Field, lossy: boolean): V | null | Invalid;
  /** Whether `convert` kept less than the text said. */
  rounds?(text: string, value: V): boolean;

  // People and files
  /** The value as a person reads it. */
  format(value: V, field: Field, context: FormatContext): string;
  /** The value as text to edit, where `read` could not take what `format` gives. */
  edit?(value: V, field: Field, context: FormatContext): string;
  /** Where the value leads. Ask `linkOf`, which lets only safe addresses through. */
  link?(value: V, field: Field): string | undefined;
  /** Its spelling differs by locale, so the caller turns it into a plain decimal or ISO for `read`. */
  readonly notation?: 'number' | 'amount' | 'day' | 'moment';
  /** A text that was typed, or found in a file, which has no locale. Unless given: `parse`. */
  read?(text: string, field: Field, context: Partial<FormatContext>): V | null | Invalid;
  /** The value in an exported file. `read` takes its text back. */
  write(value: V, field: Field, style: CellStyle): Cell;
  /** The value is picked from a list. */
  readonly picked?: boolean;
  /** That list, where it is fixed. */
  values?(field: Field): readonly V[];
  /** What an input that nobody has touched shows, where that is a value. */
  readonly untouched?: V;

  // Tools
  schema(field: Field): ValueSchema;
  /** A valid input, which differs for each `serial` as far as the field allows. None where none can be made up. */
  sample(serial: number, field: Field & { readonly name: string }): unknown;
  /** What generators accept beside the options of every field. Without it they do not offer the type. */
  readonly options?: Readonly<Record<string, OptionSyntax>>;
  /** The default that stands for the present, by its name in `kontor/core`. */
  readonly present?: 'today' | 'now';
}
