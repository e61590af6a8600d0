import { defineMessages, LIMITS, malformed, pastLimit } from '#core';
import express, { type RequestHandler } from 'express';
import { inThisContext } from '../session/in-this-context.js';

const messages = defineMessages({
  notJson: {
    en: 'The request’s body is not valid JSON in UTF-8.',
    de: 'Der Inhalt der Anfrage ist kein gültiges JSON in UTF-8.',
    ru: 'Тело запроса не является корректным JSON в UTF-8.',
  },
  tooLarge: {
    en: 'A request’s body holds at most {megabytes} MB.',
    de: 'Der Inhalt einer Anfrage darf höchstens {megabytes} MB groß sein.',
    ru: 'Максимальный размер тела запроса: {megabytes} МБ.',
  },
});

/** These routes read a file from the body themselves. */
const FILE_ROUTE = /\/api\/(import\/|\w+\/import\/?$)/i;

/** Parses JSON bodies on the paths that hold `within`. A body that has been parsed already is left as it is. */
export function jsonBody(within: string): RequestHandler {
  const parse = express.json({ limit: LIMITS.bodyBytes });
  return (request, response, next) => {
    if (request.method === 'GET' || !request.path.includes(within) || FILE_ROUTE.test(request.path))
      return next();
    // Bound, because the stream's events would lose the session.
    const done = inThisContext((error?: { status?: number }) => {
      if (!error) return next();
      next(
        error.status === 413
          ? pastLimit(messages.tooLarge({ megabytes: LIMITS.bodyBytes / 2 ** 20 }))
          : malformed(messages.notJson()),
      );
    });
    parse(request, response, done);
  };
}
