import type { PortableModule } from '#client';
import type { DataContainer } from '#core';

export interface TerminalOptions {
  /** The application's name, in the top left corner. */
  readonly title?: string;
  readonly containers: readonly DataContainer[];
  readonly modules?: readonly PortableModule[];
}
