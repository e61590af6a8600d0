import { defineMessages, IMPORT_LIMITS, malformed, pastLimit, Refusal } from '#core';
import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import { fileMessages } from './files/messages.js';

/** How much all the files that are being imported may hold together. */
const BUDGET = 4 * IMPORT_LIMITS.bytes;

const messages = defineMessages({
  busy: {
    en: 'Too many large files are being imported just now. Try again in a minute.',
    de: 'Gerade werden zu viele große Dateien importiert. Versuchen Sie es in einer Minute erneut.',
    ru: 'Сейчас импортируется слишком много больших файлов. Повторите попытку через минуту.',
  },
  form: {
    en: 'Send the file itself as the request’s body, not as part of a form.',
    de: 'Senden Sie die Datei selbst als Inhalt der Anfrage, nicht als Teil eines Formulars.',
    ru: 'Передайте сам файл в теле запроса, а не в составе формы.',
  },
  brokenOff: {
    en: 'The upload broke off.',
    de: 'Das Hochladen wurde abgebrochen.',
    ru: 'Загрузка файла прервана.',
  },
});

export function checkFileSize(size: number): void {
  if (size > IMPORT_LIMITS.bytes)
    throw pastLimit(fileMessages.tooLarge({ max: IMPORT_LIMITS.bytes / 2 ** 20 }));
}

/** Takes in the files that requests carry as their raw bodies. */
@Injectable()
export class Uploads {
  #held = 0;

  async use<T>(request: Request, work: (bytes: Buffer) => Promise<T>): Promise<T> {
    if (request.is('multipart')) throw malformed(messages.form());
    checkFileSize(Number(request.headers['content-length']));
    const pieces: Buffer[] = [];
    let size = 0;
    try {
      // Destroying the request on a refusal would take the answer's connection with it.
      for await (const piece of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        size += piece.length;
        this.#held += piece.length;
        checkFileSize(size);
        if (this.#held > BUDGET) throw new Refusal(messages.busy(), { status: 429 });
        pieces.push(piece);
      }
      return await work(Buffer.concat(pieces.splice(0)));
    } catch (error) {
      request.resume();
      throw request.complete || error instanceof Refusal ? error : malformed(messages.brokenOff());
    } finally {
      this.#held -= size;
    }
  }
}
