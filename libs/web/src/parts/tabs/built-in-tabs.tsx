import HistoryIcon from '@mui/icons-material/HistoryOutlined';
import LinkIcon from '@mui/icons-material/LinkOutlined';
import NotesIcon from '@mui/icons-material/NotesOutlined';
import RowsIcon from '@mui/icons-material/TableRowsOutlined';
import { Box } from '@mui/material';
import { lazy, type ReactNode } from 'react';
import { holds } from '#client';
import {
  childrenIn,
  type ColumnName,
  type ContainerModel,
  type DataContainer,
  type FieldName,
  humanize,
  type NameOfKind,
  type SortOf,
} from '#core';
import { type CustomInputs, FormLayout, formFields } from '../forms/form-layout.js';
import { fieldsIn, type Layout } from '../forms/layout.js';
import { ChildrenTable } from './children-table.js';
import { RelatedCount, RelatedTable } from './related-table.js';
import type { AnyTab, BuiltInTab, Tab } from './tab.js';

type Look = Partial<Pick<Tab, 'name' | 'caption' | 'icon'>>;
type InputName<C extends DataContainer> = 'id' | Exclude<FieldName<C>, NameOfKind<C, 'children'>>;
type ChildColumn<F> = F extends { readonly target: infer T extends DataContainer } ? ColumnName<T> : string;

// A built-in tab reads the record through the form, so it fits whichever container its arguments were checked against.
const typed = <C extends DataContainer>(tab: BuiltInTab): Tab<C> => tab as unknown as Tab<C>;

/** The record's form: `detailsTab([['customerId', 'orderDate'], ['shipAddress']])`. Without a layout, every field. */
export function detailsTab<C extends DataContainer>(
  layout?: Layout<NoInfer<InputName<C>>>,
  { inputs, ...look }: Look & { readonly inputs?: CustomInputs<NoInfer<InputName<C>>> } = {},
): Tab<C> {
  const Inputs = (): ReactNode => (
    <Box sx={{ px: 'var(--inset, 16px)', pt: 1.5, pb: 2, maxWidth: 1400 }}>
      <FormLayout enterAdvances layout={layout} inputs={inputs} />
    </Box>
  );
  return typed({
    name: 'details',
    icon: NotesIcon,
    component: Inputs,
    ...look,
    editing: {
      Inputs,
      holds: (container, field) => (layout ? fieldsIn(layout) : formFields(container)).includes(field),
    },
  });
}

/** The record's lines, edited like a spreadsheet and saved with it. */
export function childrenTab<
  C extends DataContainer,
  const N extends NoInfer<NameOfKind<C, 'children'>> = NameOfKind<C, 'children'>,
>(
  name: N,
  {
    columns,
    ...look
  }: Omit<Look, 'name'> & { readonly columns?: readonly NoInfer<ChildColumn<C['fields'][N]>>[] } = {},
): Tab<C> {
  return typed(linesTab(name, columns, look));
}

function linesTab(name: string, columns?: readonly string[], look?: Look): BuiltInTab {
  const Inputs = (): ReactNode => <ChildrenTable name={name} columns={columns} />;
  return {
    name,
    icon: RowsIcon,
    component: Inputs,
    ...look,
    count: (values) => childrenIn(values, name).length,
    editing: { Inputs, holds: (_, field) => field === name },
  };
}

/** The records of another container that refer to the active one: `relatedTab(orders, 'customerId')`. */
export function relatedTab<C extends DataContainer, R extends DataContainer>(
  container: R,
  field: NameOfKind<R, 'reference'>,
  {
    columns,
    sort,
    ...look
  }: Look & { readonly columns?: readonly ColumnName<R>[]; readonly sort?: SortOf<R> } = {},
): Tab<C> {
  return typed({
    name: container.name,
    caption: container.title ?? humanize(container.name),
    icon: LinkIcon,
    bare: true,
    isOffered: (me) => holds(me, { container, field }),
    component: ({ record }) => (
      <RelatedTable container={container} field={field} columns={columns} sort={sort} id={record.id} />
    ),
    Count: ({ record }) => <RelatedCount container={container} field={field} id={record.id} />,
    ...look,
  });
}

const History = lazy(() => import('./history.js'));

/** Who changed what and when, in plain sentences. A version can be restored from it. */
export function historyTab<C extends DataContainer>(look: Omit<Look, 'name'> = {}): Tab<C> {
  return typed({ name: 'history', icon: HistoryIcon, bare: true, component: History, ...look });
}

const defaults = new WeakMap<ContainerModel, readonly AnyTab[]>();

/** The form, each children field, and the history. */
export function defaultTabs(container: ContainerModel): readonly AnyTab[] {
  const tabs = defaults.get(container) ?? [
    detailsTab(),
    ...container.children.map(({ name }) => linesTab(name)),
    ...(container.definition.system === 'log' ? [] : [historyTab()]),
  ];
  defaults.set(container, tabs);
  return tabs;
}
