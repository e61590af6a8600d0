import { isObject, malformed, parseText } from '#core';
import { authMessages } from '../errors/auth-messages.js';

/** A value of a request's body or query that must be text which a database can hold. */
export function textIn(source: unknown, name: string, max = 1024): string {
  const text = parseText(isObject(source) ? source[name] : undefined);
  if (typeof text !== 'string' || [...text].length > max)
    throw malformed(authMessages.needText({ name, max }));
  return text;
}

export function optionalTextIn(source: unknown, name: string, max?: number): string | undefined {
  return isObject(source) && (source[name] ?? '') !== '' ? textIn(source, name, max) : undefined;
}
