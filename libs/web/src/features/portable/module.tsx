import type { ReactNode } from 'react';
import type { Build, PortableModule, PortableView } from '#client';
import type { DataContainer, IdOf } from '#core';
import type { Icon, ViewProps, WebModule, WebView } from '../../base/modules/web-module.js';
import { OnDemand } from '../../base/views/on-demand.js';
import type { Tab, TabProps } from '../../parts/tabs/tab.js';
import type { PortableProps } from './portable.js';

const load = (): Promise<{ default: (props: PortableProps) => ReactNode }> => import('./portable.js');

function webViewOf(portable: PortableView, icon: Icon | undefined): WebView {
  const { path, intention, build } = portable;
  function Content({ params, view }: ViewProps<unknown, unknown>): ReactNode {
    return <OnDemand load={load} props={{ build, params, close: (result) => view.close(result) }} />;
  }
  const view = { ...portable, content: { component: Content } };
  if (!path) return view;
  return {
    ...view,
    address: () => path,
    restore: (at) => (at === path ? intention() : undefined),
    icon: () => icon,
  };
}

/** Portable views and their menu entries, for the `modules` of `<Kontor>`. */
export function portableModule(
  { name, views, menu }: PortableModule,
  { icon }: { icon?: Icon } = {},
): WebModule {
  return {
    name,
    views: views.map((view) => webViewOf(view, icon)),
    menu: menu?.map((entry) => ({ ...entry, icon })),
  };
}

/** A portable view as a bottom tab. It is built anew for each active record, and is given that record's id. */
export function portableTab<C extends DataContainer>({
  build,
  ...tab
}: Pick<Tab<C>, 'name' | 'caption' | 'icon'> & { readonly build: Build<{ id: IdOf<C> }> }): Tab<C> {
  function Content({ record: { id } }: TabProps<C>): ReactNode {
    const props = { build: build as PortableProps['build'], params: { id }, close: () => undefined };
    return <OnDemand key={String(id)} load={load} props={props} />;
  }
  return { ...tab, component: Content };
}
