import { type Phrase, translate } from '../language/phrase.js';

export interface RefusalOptions {
  /** The HTTP status; 422 unless given. */
  readonly status?: number;
  /** A message for each field at fault, by path: `freight`, `lines.1.quantity`. */
  readonly errors?: Readonly<Record<string, Phrase>>;
  /** More keys for the answer's body. */
  readonly details?: Readonly<Record<string, unknown>>;
}

/** A "no" with a reason that a business user can read. Thrown inside an operation, it undoes all of it. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly status: number;
  readonly errors: Readonly<Record<string, Phrase>> | undefined;
  readonly details: Readonly<Record<string, unknown>> | undefined;

  constructor(
    readonly reason: Phrase,
    { status = 422, errors, details }: RefusalOptions = {},
  ) {
    super(translate(reason, 'en'));
    this.status = status;
    this.errors = errors;
    this.details = details;
  }
}
