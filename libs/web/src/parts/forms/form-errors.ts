import { type Problems, problemsIn } from '#client';
import type { Errors } from '#core';
import type { Locale } from '../../base/language/locale.js';
import type { FormErrors } from './form-options.js';

export const sayErrors = (errors: Readonly<Errors>, { say }: Locale): Record<string, string> =>
  Object.fromEntries(Object.entries(errors).map(([path, phrase]) => [path, say(phrase)]));

export const sayProblems = ({ message, errors }: Problems, locale: Locale): FormErrors => ({
  message: message && locale.say(message),
  errors: sayErrors(errors, locale),
});

/** Whatever a save threw, as a message and the fields at fault. */
export const errorsOf = (error: unknown, locale: Locale): FormErrors =>
  sayProblems(problemsIn(error), locale);
