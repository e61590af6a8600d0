import { createContext } from 'react';
import { useRequired } from '../react/required-context.js';

/** Changes some parameters: strings go as they are, other values as JSON, and `undefined` removes one. */
export type SetAddress = (
  changes: Readonly<Record<string, unknown>>,
  options?: { replace?: boolean },
) => void;

export function withChanges(search: string, changes: Readonly<Record<string, unknown>>): string {
  const params = new URLSearchParams(search);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) params.delete(name);
    else params.set(name, typeof value === 'string' ? value : JSON.stringify(value));
  }
  return params.size ? `?${params}` : '';
}

/** An address may have been cut short or typed by hand. What cannot be read is left out. */
export function readJson(text: string | null): unknown {
  try {
    return JSON.parse(text ?? 'null');
  } catch {
    return null;
  }
}

export const AddressContext = createContext<readonly [URLSearchParams, SetAddress] | undefined>(undefined);

/** The query of this tab's address. It is the browser's while the tab is in front, and is kept while it is not. */
export const useAddress = (): readonly [URLSearchParams, SetAddress] => useRequired(AddressContext);
