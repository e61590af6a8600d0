import { createContext } from 'react';
import { type ApplicationController, Observable, type StartupInfo, type View, type ViewPort } from '#client';
import type { WebView } from '../modules/web-module.js';
import { withChanges } from './address.js';

export interface OpenTab {
  readonly view: View;
  readonly path: string;
  /** What follows `path` in the address, in a tab with several pages: `/7/show`. */
  readonly page: Observable<string>;
  /** The query of its address, with the `?`. */
  readonly search: Observable<string>;
}

/** The state of a history entry that the port made itself, and so need not follow. */
export const OWN_ENTRY = 'kontor';

type Navigate = (address: string, options: { replace: boolean; state: string }) => void;

/** The view that answers a path. */
export const viewAt = (views: readonly WebView[], path: string): WebView | undefined =>
  views.findLast((view) => view.restore?.(path));

const addressOf = (tab: OpenTab): string => tab.path + tab.page.get() + tab.search.get();

function moveTo(tab: OpenTab, path: string, search: string): void {
  tab.page.set(path.slice(tab.path.length));
  tab.search.set(search);
}

/** Keeps `titled` and `iconed` views open side by side, one for each path. The router holds the front one's address. */
export class TabPort implements ViewPort {
  readonly tabs = new Observable<readonly OpenTab[]>([]);
  /** The path in the address. No tab has it where it is unknown or forbidden. */
  readonly path = new Observable<string | undefined>(undefined);
  /** Tabs in the order in which they were last in front. */
  #visited: OpenTab[] = [];
  #restoring: { info: StartupInfo; path: string; search: string; behind: boolean } | undefined;

  constructor(private readonly navigate: Navigate) {}

  offer(view: View): boolean {
    const definition = view.definition as WebView;
    const address = definition.address?.(view.params);
    if (!view.has('titled') || !view.has('iconed') || address === undefined) return false;
    const [asked = '', query] = address.split('?');
    const path = definition.tabOf?.(asked) ?? asked;
    const restoring = this.#restoring?.info === view.info ? this.#restoring : undefined;
    const open = this.#at(path);
    // The tab that is open keeps its state, and takes the new view's address.
    if (open) view.close();
    const tab = open ?? this.#add(view, path);
    const before = addressOf(tab);
    if (restoring && (restoring.path === path || definition.tabOf?.(restoring.path) === path))
      moveTo(tab, restoring.path, restoring.search);
    else if (query || asked !== path + tab.page.get()) moveTo(tab, asked, query ? `?${query}` : '');
    if (restoring?.behind) return true;
    this.show(tab, restoring !== undefined || (this.path.get() === path && before === addressOf(tab)));
    return true;
  }

  show(tab: OpenTab, replace = this.path.get() === tab.path): void {
    this.#bringToFront(tab);
    this.navigate(addressOf(tab), { replace, state: OWN_ENTRY });
  }

  change(tab: OpenTab, changes: Readonly<Record<string, unknown>>, replace = false): void {
    const search = withChanges(tab.search.get(), changes);
    if (search === withChanges(tab.search.get(), {})) return;
    tab.search.set(search);
    if (this.path.get() === tab.path) this.show(tab, replace);
  }

  /** Shows what an address stands for: after a reload, back, forward or a plain link. `behind` only reopens its tab. */
  async follow(
    path: string,
    search: string,
    views: readonly WebView[],
    controller: ApplicationController,
    behind = false,
  ): Promise<void> {
    const view = viewAt(views, path);
    const tab = this.#at(view?.tabOf?.(path) ?? path);
    if (tab) {
      moveTo(tab, path, search);
      return this.#bringToFront(tab);
    }
    const info = view?.restore?.(path) ?? (path === '/' ? this.#firstTabIn(controller) : undefined);
    if (!info || !controller.canProcess(info)) return behind ? undefined : this.path.set(path);
    this.#restoring = { info, path, search, behind };
    await controller.process(info);
  }

  #firstTabIn(controller: ApplicationController): StartupInfo | undefined {
    return controller.menu().find(({ open }) => controller.viewFor(open)?.traits.includes('iconed'))?.open;
  }

  #at(path: string): OpenTab | undefined {
    return this.tabs.get().find((tab) => tab.path === path);
  }

  #add(view: View, path: string): OpenTab {
    const tab = { view, path, page: new Observable(''), search: new Observable('') };
    this.tabs.update((tabs) => [...tabs, tab]);
    view.isOpen.subscribe(() => {
      this.tabs.update((tabs) => tabs.filter((other) => other !== tab));
      this.#visited = this.#visited.filter((other) => other !== tab);
    });
    return tab;
  }

  /** Closes a tab unless its view refuses, and returns to the one that was in front before it. */
  async close(tab: OpenTab): Promise<void> {
    if (!(await tab.view.dismiss()) || this.path.get() !== tab.path) return;
    const previous = this.#visited.at(-1) ?? this.tabs.get().at(-1);
    if (previous) this.show(previous);
    else this.navigate('/', { replace: false, state: '' });
  }

  #bringToFront(tab: OpenTab): void {
    const wasBehind = this.#visited.at(-1) !== tab || this.path.get() !== tab.path;
    this.#visited = [...this.#visited.filter((other) => other !== tab), tab];
    this.path.set(tab.path);
    if (wasBehind) tab.view.model?.shown?.();
  }
}

export const TabPortContext = createContext<TabPort | undefined>(undefined);
