import { malformed, type Phrase, type Refusal } from '#core';
import type { z } from 'zod';
import { schemaMessages as messages } from './schema-messages.js';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

/** Makes the refusal of a value, which has this name in the request. */
export type Refuse = (name: string) => Refusal;

/** The options of a zod refinement that has a message or a status of its own. */
export const refusing = (refuse: Refuse): { params: { refuse: Refuse } } => ({ params: { refuse } });

const TYPES: Readonly<Record<string, typeof messages.string>> = {
  string: messages.string,
  number: messages.number,
  int: messages.int,
  boolean: messages.boolean,
  array: messages.array,
  tuple: messages.array,
  object: messages.object,
  record: messages.object,
};

// A key may be the caller's own, and of any length.
const nameOf = (path: Path): string => path.map(String).join('.').slice(0, 100);
const subjectOf = (path: Path): Phrase =>
  path.length ? messages.named({ name: nameOf(path) }) : messages.body();
const hasLength = (origin: string): boolean => origin === 'string' || origin === 'array';

function tooSmall(what: Phrase, { origin, minimum, inclusive }: z.core.$ZodIssueTooSmall): Phrase {
  const limit = String(minimum);
  if (hasLength(origin)) return minimum === 1 ? messages.empty({ what }) : messages.tooShort({ what, limit });
  return (inclusive ? messages.atLeast : messages.above)({ what, limit });
}

function tooBig(what: Phrase, { origin, maximum, inclusive }: z.core.$ZodIssueTooBig): Phrase {
  const limit = String(maximum);
  if (hasLength(origin)) return messages.tooLong({ what, limit });
  return (inclusive ? messages.atMost : messages.below)({ what, limit });
}

function causeOf(issue: Issue): Phrase {
  const what = subjectOf(issue.path);
  if (issue.code === 'invalid_type' && issue.expected === 'object' && !issue.path.length)
    return messages.notObjectBody();
  if (issue.input === undefined) return messages.missing({ what });
  switch (issue.code) {
    case 'invalid_type':
      return (TYPES[issue.expected] ?? messages.invalid)({ what });
    case 'too_small':
      return tooSmall(what, issue);
    case 'too_big':
      return tooBig(what, issue);
    case 'invalid_value':
      return messages.oneOf({ what, values: issue.values.map(String).join(', ') });
    case 'invalid_format':
      return messages.format({
        what,
        format: issue.format === 'regex' ? String(issue.pattern) : issue.format,
      });
    case 'not_multiple_of':
      return messages.multiple({ what, step: String(issue.divisor) });
    case 'unrecognized_keys':
      return messages.unknown({ what: subjectOf([...issue.path, ...issue.keys.slice(0, 1)]) });
    default:
      return messages.invalid({ what });
  }
}

/** For a problem that the schema has put in words itself. */
export function refusalInOwnWords(path: Path, reason: Phrase): Refusal {
  return malformed(path.length ? messages.because({ what: subjectOf(path), reason }) : reason);
}

/** Says what zod has found, in the caller's language. It never repeats the value, which may be a secret. */
export function refusalForIssue(issue: Issue): Refusal {
  const refuse = issue.code === 'custom' ? (issue.params?.refuse as Refuse | undefined) : undefined;
  if (refuse) return refuse(nameOf(issue.path));
  return issue.message ? refusalInOwnWords(issue.path, issue.message) : malformed(causeOf(issue));
}
