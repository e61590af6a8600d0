import { pipeline } from 'node:stream/promises';
import { defineMessages, Refusal } from '#core';
import type { Response } from 'express';
import type { OutputFile } from './files/write-table.js';

const messages = defineMessages({
  cancelled: { en: 'The import was cancelled.', de: 'Der Import wurde abgebrochen.', ru: 'Импорт отменён.' },
});

/** Aborts when the client goes away, so that its import is undone. */
export function whileConnected(response: Response): AbortSignal {
  const controller = new AbortController();
  response.once('close', () => controller.abort(new Refusal(messages.cancelled(), { status: 400 })));
  return controller.signal;
}

/** A failure midway breaks the connection, so that nobody takes half a file for the whole. */
export async function sendFile(
  response: Response,
  name: string,
  { format, content }: OutputFile,
): Promise<void> {
  response.attachment(`${name}.${format}`).setHeader('Cache-Control', 'no-store');
  try {
    await pipeline(content, response);
  } catch (error) {
    // A download that the user cancels is no fault.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  }
}
