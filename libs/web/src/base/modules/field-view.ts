import type { ComponentType } from 'react';
import type { Picked } from '#client';
import type { ContainerModel, FieldKind, FieldModel, Values } from '#core';

export type { Picked };

/** An input is a plain controlled component, so forms, cell editors and filters can all use it. */
export interface InputProps {
  readonly field: FieldModel;
  /** The canonical value, or `{ unread }` for text that is not one. */
  readonly value: unknown;
  readonly onChange: (value: unknown, picked?: Picked) => void;
  readonly onBlur?: () => void;
  readonly id?: string;
  /** The accessible name; the field's label unless given. */
  readonly label?: string;
  readonly placeholder?: string;
  /** The label of a reference's target; fetched unless given. */
  readonly valueLabel?: string;
  /** In a `cell` the input has no border and fills its parent. */
  readonly variant?: 'form' | 'cell';
  /** The key that began the edit of a cell. It replaces the value. */
  readonly startText?: string;
  readonly autoFocus?: boolean;
  readonly readOnly?: boolean;
  readonly tabIndex?: number;
  readonly invalid?: boolean;
  readonly describedBy?: string;
  /** Keeps a reference from offering to create a record. */
  readonly noCreate?: boolean;
}

export interface CellProps {
  readonly field: FieldModel;
  readonly record: Readonly<Values>;
  readonly container?: ContainerModel;
}

/** How a field is typed and shown. Without a `Cell`, it is shown as its formatted text. */
export interface FieldView {
  readonly Input?: ComponentType<InputProps>;
  readonly Cell?: ComponentType<CellProps>;
}

/** Inputs and cells by the name of a field type (`money`, or an application's own) or for one field (`orders.freight`). */
export type FieldViews = { readonly [Key in FieldKind | (string & {})]?: FieldView };
