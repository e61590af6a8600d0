import { defineMessages, OfferedLanguages, Refusal, translate } from '#core';
import { type ArgumentsHost, Catch, HttpException, Logger } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import type { Request, Response } from 'express';
import { Database } from '../database/database.js';

const messages = defineMessages({
  unique: {
    en: 'Another record has the same value. Nothing was saved.',
    de: 'Ein anderer Datensatz hat denselben Wert. Es wurde nichts gespeichert.',
    ru: 'Такое значение уже есть в другой записи. Ничего не сохранено.',
  },
  reference: {
    en: 'A related record has just been changed or deleted. Nothing was saved.',
    de: 'Ein verknüpfter Datensatz wurde soeben geändert oder gelöscht. Es wurde nichts gespeichert.',
    ru: 'Связанная запись только что изменена или удалена. Ничего не сохранено.',
  },
  tooLarge: {
    en: 'A value is too long to be indexed. Nothing was saved.',
    de: 'Ein Wert ist zu lang für den Index. Es wurde nichts gespeichert.',
    ru: 'Значение слишком длинное для индекса. Ничего не сохранено.',
  },
  unavailable: {
    en: 'The database is not available right now. Please try again in a moment.',
    de: 'Die Datenbank ist gerade nicht erreichbar. Bitte versuchen Sie es gleich noch einmal.',
    ru: 'База данных сейчас недоступна. Повторите попытку чуть позже.',
  },
  fault: {
    en: 'Something went wrong on the server. Its log says what.',
    de: 'Auf dem Server ist ein Fehler aufgetreten. Sein Protokoll nennt die Ursache.',
    ru: 'На сервере произошла ошибка. Причина указана в его журнале.',
  },
});

const STATUS = { unique: 409, reference: 409, tooLarge: 413, unavailable: 503 };

/** Answers with `{message, errors}` in the caller's language, and never with SQL or a stack. */
@Catch()
export class ErrorFilter extends BaseExceptionFilter {
  readonly #logger = new Logger('Kontor');

  constructor(
    private readonly database: Database,
    private readonly languages: OfferedLanguages,
  ) {
    super();
  }

  override catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    // A host application's own errors keep the form that it gave them.
    const isForeign =
      error instanceof HttpException ||
      (!(error instanceof Refusal) && !request.originalUrl?.includes('/api/'));
    if (isForeign) return super.catch(error, host);

    const { status, reason, errors, details } = this.#refusalFor(error);
    // Part of an answer must not pass for the whole.
    if (response.headersSent) return void response.destroy();
    const language = this.languages.pick(request.headers['accept-language']);
    response.removeHeader('Content-Disposition');
    response
      .status(status)
      .type('application/json')
      .json({
        message: translate(reason, language),
        errors:
          errors &&
          Object.fromEntries(
            Object.entries(errors).map(([path, problem]) => [path, translate(problem, language)]),
          ),
        ...details,
      });
  }

  #refusalFor(error: unknown): Refusal {
    if (error instanceof Refusal) return error;
    const kind = this.database.dialect.classify(error);
    // Not the error itself: a failed query carries its parameters, which may be secrets.
    if (kind === 'unavailable') this.#logger.warn(`The database is not available: ${String(error)}`);
    if (!kind) this.#logger.error(String(error), error instanceof Error ? error.stack : undefined);
    return new Refusal(messages[kind ?? 'fault'](), { status: kind ? STATUS[kind] : 500 });
  }
}
