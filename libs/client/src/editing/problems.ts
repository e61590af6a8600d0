import {
  childrenIn,
  defineMessages,
  type Errors,
  type FormatContext,
  type Phrase,
  Refusal,
  type Values,
} from '#core';
import { ApiError } from '../api/api-error.js';
import { cellText } from './cell-text.js';
import type { Conflict } from './rebase.js';

const messages = defineMessages({
  conflict: {
    en: 'A colleague changed this to “{value}”. Save again to keep yours.',
    de: 'Jemand hat dies auf „{value}“ geändert. Speichern Sie erneut, um Ihren Wert zu behalten.',
    ru: 'Коллега изменил это на «{value}». Сохраните ещё раз, чтобы оставить своё значение.',
  },
});

/** Why a record is not saved. */
export interface Problems {
  readonly message?: Phrase;
  /** By path: `freight`, `lines.1.quantity`. */
  readonly errors: Readonly<Errors>;
}

/** Whatever a save threw, as a message and the fields at fault. */
export function problemsIn(error: unknown): Required<Problems> {
  if (error instanceof Refusal) return { message: error.reason, errors: error.errors ?? {} };
  if (error instanceof ApiError) return { message: error.message, errors: error.body.errors ?? {} };
  return { message: error instanceof Error ? error.message : String(error), errors: {} };
}

/** Says at each disputed field of `values` what the colleague wrote there. */
export function disputesIn(values: Values, conflicts: readonly Conflict[], context: FormatContext): Errors {
  const errors: Errors = {};
  for (const { path, field, theirs } of conflicts) {
    if (!field || !theirs) continue;
    const [name = '', id] = path.split('.');
    const index = id && childrenIn(values, name).findIndex((line) => line.id === theirs.id);
    const value = cellText(field, theirs, context);
    errors[id ? `${name}.${index}.${field.name}` : name] = messages.conflict({ value });
  }
  return errors;
}
