import type { PortableModule } from '#client';
import type { DataContainer, LanguageList } from '#core';

export interface TerminalOptions {
  /** The application's name, in the top left corner. */
  readonly title?: string;
  readonly containers: readonly DataContainer[];
  readonly modules?: readonly PortableModule[];
  /** The languages on offer; English, German and Russian unless given. */
  readonly languages?: LanguageList;
}
