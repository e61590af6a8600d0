// The zod schemas that several of Kontor's routes share.
import {
  checkValue,
  type Field,
  isObject,
  parseValue,
  type Phrase,
  type Refusal,
  text,
  type Values,
} from '#core';
import { z } from 'zod';
import { refusalInOwnWords, refusing } from './schema-refusals.js';

/** A check by a field's type, as a record's value would get it. */
export function fitting(
  field: Field,
  refuse: (problem: Phrase, name: string) => Refusal,
): z.core.$ZodCheck<unknown> {
  return z.superRefine((input, context) => {
    const problem = checkValue(field, parseValue(field, input));
    if (problem) context.addIssue({ code: 'custom', input, ...refusing((name) => refuse(problem, name)) });
  });
}

/** Text that is not empty, and that a database can hold. */
export function storableText(max = 1024): z.ZodString {
  const storable = fitting(text({ max }), (problem, name) => refusalInOwnWords([name], problem));
  return z.string().min(1).max(max).check(storable);
}

/** Takes `null` and the empty text, which a form sends for an untouched input, as not given. */
export function blankable<T>(schema: z.ZodType<T>): z.ZodOptional<z.ZodType<T | undefined>> {
  return z
    .preprocess((given) => (given === '' ? undefined : (given ?? undefined)), schema.optional())
    .optional();
}

/** An object whose keys are checked elsewhere, such as a record's values or a filter. It is passed on as it is. */
export const ANY_OBJECT = z
  .custom<Values>()
  .superRefine((input, context) => {
    if (!isObject(input)) context.addIssue({ code: 'invalid_type', expected: 'object', input });
  })
  .meta({ type: 'object' });

/** On a route of each container: its record as it is read, created or updated. OpenAPI fills in the container. */
export function recordSchema(form: '' | '_create' | '_update' = ''): z.ZodType<Values> {
  return ANY_OBJECT.meta({ $ref: `#/components/schemas/{container}${form}` });
}

export const PASSWORD = storableText().meta({ format: 'password' });
export const INSTANT = z.string().meta({ format: 'date-time' });
export const DONE = z.object({});
export const COUNT = z.object({ count: z.int() });
