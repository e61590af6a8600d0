import { defineMessages, type ErrorBody, type Phrase, type Values } from '#core';

const messages = defineMessages({
  unreachable: {
    en: 'The server cannot be reached. Check the connection and try again.',
    de: 'Der Server ist nicht erreichbar. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
    ru: 'Сервер недоступен. Проверьте подключение и повторите попытку.',
  },
  unexpected: {
    en: 'The server gave an unexpected answer ({status}). Try again in a moment.',
    de: 'Der Server hat unerwartet geantwortet ({status}). Versuchen Sie es gleich noch einmal.',
    ru: 'Сервер дал неожиданный ответ ({status}). Повторите попытку чуть позже.',
  },
});

type Say = (phrase: Phrase) => string;

/** A request that failed. Its message is fit for the user. `status` is 0 where no answer came. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly status: number,
    readonly body: ErrorBody & Readonly<Values>,
  ) {
    super(body.message);
  }

  /** @internal */
  static unreachable(say: Say): ApiError {
    return new ApiError(0, { message: say(messages.unreachable()) });
  }

  /** @internal A proxy in front of the server may answer with a page instead of Kontor's JSON. */
  static async from(response: Response, say: Say): Promise<ApiError> {
    const { status } = response;
    const body = (await response.json().catch(() => null)) as (ErrorBody & Values) | null;
    const explained = typeof body?.message === 'string';
    return new ApiError(status, explained ? body : { message: say(messages.unexpected({ status })) });
  }
}
