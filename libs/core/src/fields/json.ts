import type { Phrase } from '../language/phrase.js';
import { LIMITS } from '../limits.js';
import type { FieldType } from './field-type.js';
import { type Field, type FieldOptions, Invalid, type Values } from './field.js';
import { fieldMessages } from './messages.js';

export interface JsonOptions<V> extends FieldOptions<V> {
  readonly shape: (value: unknown) => Phrase | undefined;
}

/** Structured data that is read and written whole, such as a role's grants. */
export function json<V>(options?: JsonOptions<V>): Field<V, 'json'> {
  return { kind: 'json', ...options };
}

export function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((part) => isDeeperThan(part, levels - 1));
}

export const jsonType: FieldType = {
  name: 'json',
  structured: true,
  column: () => 'text',
  encode: (value) => JSON.stringify(value),
  decode: (stored) => JSON.parse(stored as string),
  operators: ['contains', 'notContains'],
  parse: (input) =>
    isDeeperThan(input, LIMITS.jsonDepth)
      ? new Invalid(fieldMessages.tooDeep({ max: LIMITS.jsonDepth }))
      : input,
  check: (value, { shape }) => shape?.(value),
  format: (value) =>
    Array.isArray(value) && value.every((item) => typeof item === 'string')
      ? value.join(', ')
      : JSON.stringify(value),
  convert: (value, field) => (value === '' ? null : jsonType.parse(value, field)),
  edit: (value) => JSON.stringify(value, null, 2),
  read(text, field) {
    try {
      return jsonType.convert(JSON.parse(text), field, false);
    } catch {
      return new Invalid(fieldMessages.notJson());
    }
  },
  write: (value) => JSON.stringify(value),
  schema: () => ({}),
  sample: () => undefined,
};
