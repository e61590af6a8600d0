import { wallClock } from '../language/time-zone.js';
import type { CopiedDefault, DefaultContext, Field } from './field.js';
import { isObject } from './json.js';

/** Default for a date: today, where the user is. */
export const today = ({ timeZone }: DefaultContext): string => wallClock(Date.now(), timeZone).slice(0, 10);

/** Default for a timestamp: the moment of creation. */
export const now = (): string => new Date().toISOString();

/** Default from an attribute of the signed-in user; empty where they have none. */
export function fromUser(attribute: string): (context: DefaultContext) => unknown {
  return ({ user }) => user[attribute];
}

/** Default from a referenced record: `copyFrom('productId', 'unitPrice')`. The user must be able to read it. */
export function copyFrom(reference: string, field: string): CopiedDefault {
  return { copy: { reference, field } };
}

export function copiedDefaultOf({ default: given }: Field): CopiedDefault['copy'] | undefined {
  return isObject(given) && 'copy' in given ? (given.copy as CopiedDefault['copy']) : undefined;
}
