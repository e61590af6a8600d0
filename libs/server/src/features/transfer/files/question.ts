import { type ImportQuestion, joinPhrases, type Phrase, Refusal, translate } from '#core';
import { findSession } from '../../../kernel/session/session.js';
import { fileMessages } from './messages.js';

/** A refusal to guess. Its message names the option that settles it; its body lets a screen offer the choices. */
export function ask(text: Phrase, question: Pick<ImportQuestion, 'option' | 'column' | 'choices'>): Refusal {
  const choices = joinPhrases(
    question.choices.map(({ value, example }) => `${question.option}=${value} (${example})`),
    ' / ',
  );
  return new Refusal(fileMessages.settle({ text, choices }), {
    details: { question: { ...question, text: translate(text, findSession()?.language ?? 'en') } },
  });
}
