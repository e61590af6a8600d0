import { defineMessages, Refusal } from '#core';
import { beginOperation, type Engine, type Operation } from './operation.js';

const messages = defineMessages({
  unknown: {
    en: 'There is no such container.',
    de: 'Diesen Container gibt es nicht.',
    ru: 'Такого контейнера не существует.',
  },
});

export const unknownContainer = (): Refusal => new Refusal(messages.unknown(), { status: 404 });

/** Starts an operation on a container that a request names. */
export function beginNamed(engine: Engine, name: unknown): Operation {
  const container = typeof name === 'string' ? engine.model.get(name) : undefined;
  if (!container) throw unknownContainer();
  return beginOperation(engine, container);
}
