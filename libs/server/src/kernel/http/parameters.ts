import { type DataContainer, defineMessages, LIMITS, malformed, type QueryOf } from '#core';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { refusing } from './schema-refusals.js';

const messages = defineMessages({
  notJson: {
    en: 'The parameter “{name}” must be given once, as valid JSON.',
    de: 'Der Parameter „{name}“ muss einmal und als gültiges JSON angegeben werden.',
    ru: 'Параметр «{name}» нужно указать один раз в виде корректного JSON.',
  },
});

const NOT_JSON = Symbol('not JSON');

function readJson(text: unknown): unknown {
  if (text === undefined || text === '') return undefined;
  try {
    return JSON.parse(typeof text === 'string' ? text : '');
  } catch {
    return NOT_JSON;
  }
}

/** An option that holds JSON, or `undefined` where it is absent. */
export function jsonParameter(query: Request['query'], name: string): unknown {
  const value = readJson(query[name]);
  if (value === NOT_JSON) throw malformed(messages.notJson({ name }));
  return value;
}

/** A parameter that holds JSON. It is described as text: most clients would spread an object over several. */
export function jsonText(description: string, example?: string): z.ZodOptional<z.ZodType> {
  return z
    .unknown()
    .transform(readJson)
    .refine(
      (value) => value !== NOT_JSON,
      refusing((name) => malformed(messages.notJson({ name }))),
    )
    .optional()
    .meta({ type: 'string', description: `JSON: ${description}`, example });
}

/** The parameters of a list. Only their JSON is checked here, and what it says by the repository. */
export const LIST_QUERY = z.object({
  filter: jsonText(
    'field names, each with a value, a list or operators. "q" searches; "and", "or" and "not" make groups.',
    '{"q":"tea"}',
  ),
  sort: jsonText('a field and ASC or DESC, or a list of such pairs.', '["id","DESC"]'),
  range: jsonText(`the first and the last row, at most ${LIMITS.range} rows.`, '[0,24]'),
});
export type ListParameters = QueryOf<DataContainer>;

export const CONTENT_RANGE = { 'Content-Range': 'The rows, and how many there are: {container} 0-24/830' };

export function setContentRange(
  response: Response,
  name: string,
  offset: number,
  page: { records: readonly unknown[]; total?: number },
): void {
  const rows = page.records.length ? `${offset}-${offset + page.records.length - 1}` : '*';
  response.setHeader('Content-Range', `${name} ${rows}/${page.total ?? '*'}`);
}
