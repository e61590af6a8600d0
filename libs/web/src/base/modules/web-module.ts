import type { ComponentType } from 'react';
import type { ApiClient, Intention, Module, StartupInfo, View, ViewDefinition } from '#client';
import type { DataContainer, Phrase } from '#core';
import type { Extension } from './extension-point.js';
import type { FieldViews } from './field-view.js';

export type Icon = ComponentType<{ fontSize?: 'small' | 'inherit' }>;

export interface ViewProps<P = void, R = void> {
  readonly params: P;
  readonly view: View<P, R>;
}

/** `() => import('./my-view.js')`, of a file whose default export is the component. */
export type Loader<Props> = () => Promise<{ readonly default: ComponentType<Props> }>;
export type Content<Props> = { readonly component: ComponentType<Props> } | { readonly load: Loader<Props> };

export type DialogWidth = 'xs' | 'sm' | 'md' | 'lg' | 'xl';

/** A view as the browser shows it. */
export interface WebView extends ViewDefinition {
  readonly content: Content<ViewProps<unknown, unknown>>;
  readonly width?: DialogWidth;
  /** A tab's address. Views whose paths are the same share one tab. */
  address?(params: unknown): string;
  /** The start-up info behind a path, if the path is this view's. */
  restore?(path: string): StartupInfo | undefined;
  /** For a tab with several pages: its own path, given that of one of them. */
  tabOf?(path: string): string | undefined;
  icon?(params: unknown): Icon | undefined;
}

/** The react-admin pages of one container. */
export interface Pages {
  readonly list: ComponentType;
  readonly create?: ComponentType;
  readonly edit?: ComponentType;
  readonly show?: ComponentType;
}

/** What the shell needs to know of a Workspace. With `load`, that component is shown instead of the standard one. */
export interface WorkspaceEntry {
  readonly container: DataContainer;
  readonly group?: Phrase;
  readonly icon?: Icon;
  readonly load?: Loader<object>;
  /** Set by `definePages`, whose screen has react-admin's addresses. */
  readonly pages?: Pages;
}

export interface PaletteItem {
  readonly title: Phrase;
  readonly hint?: Phrase;
  readonly open: StartupInfo;
}

/** A section of the Ctrl+K palette. It is asked again as the user types. */
export interface PaletteSource {
  readonly title: Phrase;
  find(search: string, api: ApiClient): Promise<readonly PaletteItem[]>;
}

export interface WebModule extends Module<Icon> {
  readonly views?: readonly WebView[];
  readonly workspaces?: readonly WorkspaceEntry[];
  /** Inputs and cells to use instead of Kontor's own, by field type or for one field. */
  readonly fieldViews?: FieldViews;
  readonly palette?: readonly PaletteSource[];
  /** Buttons for the top bar, left of the user's menu. */
  readonly header?: readonly ComponentType[];
  /** Additions to Kontor's screens, such as buttons for every Workspace. */
  readonly extensions?: readonly Extension[];
  /** Told when a record has been a Workspace's active one for a moment; never during View as. A failure is ignored. */
  onRecordOpened?(record: { readonly container: string; readonly id: string }, api: ApiClient): unknown;
}

/** Declares a part of an application, for the `modules` of `<Kontor>`. */
export const defineModule = (module: WebModule): WebModule => module;

type Options<P, R> = Content<ViewProps<P, R>> &
  Pick<ViewDefinition<P, R>, 'accepts' | 'model'> & { readonly title?: Phrase | ((params: P) => Phrase) };

function webView<P, R>({ kind }: Intention<P, R>, options: Options<P, R>): Omit<WebView, 'traits'> {
  const { title, accepts, model } = options;
  const titleOf = typeof title === 'function' ? title : () => title;
  return { kind, accepts, model, title: titleOf, content: options } as Omit<WebView, 'traits'>;
}

/** A view in a dialog. The component gives MUI's `DialogContent` and `DialogActions`, and ends with `view.close(result)`. */
export function dialogView<P, R>(
  intention: Intention<P, R>,
  options: Options<NoInfer<P>, NoInfer<R>> & { readonly width?: DialogWidth },
): WebView {
  return { ...webView(intention, options), traits: ['modal', 'titled'], width: options.width };
}

/** A view in a tab, at an address of its own. It keeps its state there, with `useAddress`. */
export function tabView(
  intention: Intention<void, void> & (() => StartupInfo<void, void>),
  options: Options<void, void> & { readonly path: string; readonly title: Phrase; readonly icon?: Icon },
): WebView {
  return {
    ...webView(intention, options),
    traits: ['titled', 'iconed'],
    address: () => options.path,
    restore: (path) => (path === options.path ? intention() : undefined),
    icon: () => options.icon,
  };
}

/** A view that fills the window. */
export function mainView<P, R>(
  intention: Intention<P, R>,
  options: Options<NoInfer<P>, NoInfer<R>>,
): WebView {
  return { ...webView(intention, options), traits: ['main'] };
}
