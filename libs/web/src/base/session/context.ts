import { createContext } from 'react';
import type { ApiClient, ApplicationController, ContainerRef } from '#client';
import { type ContainerModel, containerOf, type Me, type Model } from '#core';
import type { Icon, WebModule } from '../modules/web-module.js';
import { useRequired } from '../react/required-context.js';

/** What lasts for one sign-in. */
export interface Services {
  /** The application's name. */
  readonly title: string;
  readonly model: Model;
  readonly modules: readonly WebModule[];
  readonly api: ApiClient;
  readonly controller: ApplicationController<Icon>;
  /** Asks the server again who is signed in. If it is someone else, everything on the screen starts afresh. */
  readonly refreshMe: () => Promise<void>;
  readonly signOut: () => Promise<void>;
  /** Reloads what is shown of a container, or of all. Writes through `api.of()` and live events do so by themselves. */
  readonly invalidate: (container?: string) => void;
}

export const ServicesContext = createContext<Services | undefined>(undefined);
export const MeContext = createContext<Me | undefined>(undefined);

export const useServices = (): Services => useRequired(ServicesContext);
/** The signed-in user, with their roles and access. */
export const useMe = (): Me => useRequired(MeContext);
/** The API client. A query whose key starts with a container's name is reloaded when that container changes. */
export const useApi = (): ApiClient => useServices().api;
export const useModel = (): Model => useServices().model;
export const useContainer = (container: ContainerRef): ContainerModel => containerOf(useModel(), container);
/** `useController().process(OpenRecord(orders, 10248))` */
export const useController = (): ApplicationController<Icon> => useServices().controller;
