import {
  type CreateOf,
  defineContainer,
  defineFieldType,
  email,
  type Field,
  type FilterOf,
  integer,
  type RecordOf,
  text,
} from '../index.js';
import { duration, rating } from './own-types.fixture.js';

export const visits = defineContainer('visits', {
  fields: { host: email({ required: true }), stars: rating({ symbol: '♥' }), took: duration() },
});
declare const visit: RecordOf<typeof visits>;

export const values: [string, number | null, string | null] = [visit.host, visit.stars, visit.took];
export const filter: FilterOf<typeof visits> = { took: { gte: 'PT1H' }, stars: [4, 5] };
// @ts-expect-error a duration is not given as what is stored
export const stored: FilterOf<typeof visits> = { took: 90 };
// @ts-expect-error host is required
export const created: CreateOf<typeof visits> = { stars: 3 };
// @ts-expect-error there is no such option
rating({ symbols: '♥' });

// @ts-expect-error a type with a check needs a sample that passes it
defineFieldType('even', integer(), { check: (value: number) => value % 2 === 1 && 'Odd' });
// @ts-expect-error what is encoded must be decoded
defineFieldType('flags', text(), { parse: () => [true], encode: String, schema: {}, sample: () => [true] });

// @ts-expect-error fields have a scale of their own
defineFieldType('score', integer(), { options: { scale: 10 } });

/** A switch over the kinds stays exhaustive, whatever types there are. */
export function isPlain({ kind }: Field): boolean {
  switch (kind) {
    case 'text':
    case 'integer':
    case 'decimal':
    case 'money':
    case 'boolean':
    case 'date':
    case 'timestamp':
    case 'choice':
    case 'json':
    case 'secret':
      return true;
    case 'reference':
    case 'children':
      return false;
  }
}
