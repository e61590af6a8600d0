import { type Field, type FieldModel, humanize, type Phrase, typeOf, type Values } from '#core';
import { Observable } from '../state/observable.js';
import type { Action } from './action.js';
import { type Bound, derived } from './bound.js';
import { DataSource } from './data-source.js';

/** A terminal counts 8 pixels to a column and 24 to a row. */
export type Measure = `${number}px` | `${number}%`;

export interface Sizing {
  readonly width?: Measure;
  readonly height?: Measure;
  /** Its share of the room that is left in its layout. */
  readonly expand?: number;
}

export interface Layout extends Sizing {
  readonly kind: 'horizontal' | 'vertical';
  readonly children: readonly Component[];
}

export interface Label extends Sizing {
  readonly kind: 'label';
  readonly text: Bound<Phrase>;
  /** Stands where an input's label would. */
  readonly caption?: Phrase;
  readonly tone?: 'strong' | 'muted';
}

export interface Input extends Sizing {
  readonly kind: 'input';
  readonly source: DataSource;
  readonly field: FieldModel;
}

export interface Button extends Sizing {
  readonly kind: 'button';
  readonly action: Action;
  /** Enter in the last input runs it, and the first input gets the focus afterwards. */
  readonly primary?: boolean;
}

export interface Table extends Sizing {
  readonly kind: 'table';
  readonly caption: Phrase;
  readonly rows: Bound<readonly Values[]>;
  readonly columns: readonly FieldModel[];
  /** The index of the row that the cursor is on. */
  readonly cursor: Observable<number>;
  /** Runs on Enter or a double click. */
  readonly open?: Action;
}

export interface Tabs extends Sizing {
  readonly kind: 'tabs';
  readonly tabs: readonly { readonly caption: Phrase; readonly content: Component }[];
}

export interface Menu {
  readonly caption: Phrase;
  readonly options: readonly Action[];
}

export interface MenuBar extends Sizing {
  readonly kind: 'menuBar';
  readonly menus: readonly Menu[];
}

/** A part of a portable view. It is plain data, which each front end draws in its own way. */
export type Component = Layout | Label | Input | Button | Table | Tabs | MenuBar;

type Options<C extends Component, K extends keyof C = never> = Sizing & Partial<Pick<C, K>>;

/** Side by side, or one below the other where there is no room. */
export const horizontal = (children: readonly Component[], options?: Sizing): Component => ({
  kind: 'horizontal',
  children,
  ...options,
});

export const vertical = (children: readonly Component[], options?: Sizing): Component => ({
  kind: 'vertical',
  children,
  ...options,
});

export const label = (text: Bound<Phrase>, options?: Options<Label, 'caption' | 'tone'>): Component => ({
  kind: 'label',
  text,
  ...options,
});

/** An input for text, a number or a date, with the label, limits and access of its field. */
export function textField<T>(source: DataSource<T>, options?: Sizing): Component {
  const { field } = source;
  if (!field || field.kind === 'children')
    throw new Error("An input is bound to one field: source.at('name').");
  return { kind: 'input', source: source as DataSource, field, ...options };
}

/** An input for a choice, a yes or no, or a reference, which it searches for on the server. */
export function select<T>(source: DataSource<T>, options?: Sizing): Component {
  if (!source.field || !typeOf(source.field).picked)
    throw new Error('A select is bound to a choice, a boolean or a reference. Use textField for the others.');
  return textField(source, options);
}

export const button = (action: Action, options?: Options<Button, 'primary'>): Component => ({
  kind: 'button',
  action,
  ...options,
});

/** Rows to read. Bound to a record's children, it has those of their columns that the user may see. */
export function table<R extends object>(
  rows: Bound<readonly R[]>,
  options: Options<Table, 'caption' | 'cursor' | 'open'> & {
    readonly columns?: { readonly [K in keyof R]?: Field };
  } = {},
): Component {
  const source = rows instanceof DataSource ? (rows as DataSource<Values[]>) : undefined;
  const { related, via, label: caption = '' } = source?.field ?? {};
  const given = Object.entries((options.columns ?? {}) as Record<string, Field>).map(
    ([name, field]): FieldModel => related?.fields.get(name) ?? { label: humanize(name), ...field, name },
  );
  const usual = related?.columns.filter(({ name, collapsed }) => name !== via && !collapsed) ?? [];
  return {
    kind: 'table',
    caption,
    cursor: new Observable(0),
    ...options,
    rows: source ? derived([source], () => (source.typed ?? []) as Values[]) : (rows as Bound<Values[]>),
    columns: (given.length ? given : usual).filter(({ name }) => source?.at(0).at(name).access !== 'HIDE'),
  };
}

export const tabs = (list: Tabs['tabs'], options?: Sizing): Component => ({
  kind: 'tabs',
  tabs: list,
  ...options,
});

export const menu = (caption: Phrase, options: readonly Action[]): Menu => ({ caption, options });

export const menuBar = (menus: readonly Menu[]): Component => ({ kind: 'menuBar', menus });

/** A component and all that is in it, in reading order. */
export function partsOf(component: Component): Component[] {
  const inner =
    component.kind === 'tabs'
      ? component.tabs.map(({ content }) => content)
      : 'children' in component
        ? component.children
        : [];
  return [component, ...inner.flatMap(partsOf)];
}

export const primaryOf = (root: Component): Action | undefined =>
  partsOf(root).find((part): part is Button => part.kind === 'button' && part.primary === true)?.action;

export const hasFault = (component: Component): boolean =>
  partsOf(component).some((part) => part.kind === 'input' && part.source.error !== undefined);
