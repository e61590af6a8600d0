import { type DataContainer, defineMessages, isObject, malformed, type QueryOf, type Values } from '#core';
import type { Request, Response } from 'express';

const messages = defineMessages({
  notJson: {
    en: 'The parameter “{name}” must be given once, as valid JSON.',
    de: 'Der Parameter „{name}“ muss einmal und als gültiges JSON angegeben werden.',
    ru: 'Параметр «{name}» нужно указать один раз в виде корректного JSON.',
  },
  notObject: {
    en: 'The request’s body must be a JSON object, sent as application/json.',
    de: 'Der Inhalt der Anfrage muss ein JSON-Objekt sein und als application/json gesendet werden.',
    ru: 'Тело запроса должно быть JSON-объектом с типом application/json.',
  },
});

/** A query parameter that holds JSON, or `undefined` where it is absent. */
export function jsonParameter(query: Request['query'], name: string): unknown {
  const text = query[name];
  if (text === undefined || text === '') return undefined;
  try {
    return JSON.parse(typeof text === 'string' ? text : '');
  } catch {
    throw malformed(messages.notJson({ name }));
  }
}

export function objectBody(body: unknown): Values {
  if (!isObject(body)) throw malformed(messages.notObject());
  return body;
}

/** The filter, sort and range of a request. Only their JSON is checked here. */
export function listQuery(query: Request['query']): QueryOf<DataContainer> {
  return {
    filter: jsonParameter(query, 'filter'),
    sort: jsonParameter(query, 'sort'),
    range: jsonParameter(query, 'range'),
  } as QueryOf<DataContainer>;
}

export function setContentRange(
  response: Response,
  name: string,
  offset: number,
  page: { records: readonly unknown[]; total?: number },
): void {
  const rows = page.records.length ? `${offset}-${offset + page.records.length - 1}` : '*';
  response.setHeader('Content-Range', `${name} ${rows}/${page.total ?? '*'}`);
}
