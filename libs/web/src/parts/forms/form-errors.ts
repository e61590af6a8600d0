import { ApiError } from '#client';
import { type Errors, Refusal } from '#core';
import type { Locale } from '../../base/language/locale.js';
import { reasonOf } from '../../base/notifications/notifier.js';
import type { FormErrors } from './form-options.js';

export const sayErrors = (errors: Readonly<Errors>, { say }: Locale): Record<string, string> =>
  Object.fromEntries(Object.entries(errors).map(([path, phrase]) => [path, say(phrase)]));

/** Whatever a save threw, as a message and the fields at fault. */
export function errorsOf(error: unknown, locale: Locale): FormErrors {
  const errors = error instanceof ApiError ? error.body.errors : error instanceof Refusal ? error.errors : {};
  return { message: locale.say(reasonOf(error)), errors: sayErrors(errors ?? {}, locale) };
}
