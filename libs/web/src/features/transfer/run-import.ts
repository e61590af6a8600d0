import { type ApiClient, ApiError } from '#client';
import type { ImportEvent, ImportProgress, ImportReport } from '#core';

interface Run {
  readonly file: Blob;
  readonly query: Readonly<Record<string, unknown>>;
  readonly signal: AbortSignal;
  readonly onProgress: (progress: ImportProgress) => void;
}

/** Runs an import or a dry run and follows its progress. Without a report, the connection ended early. */
export async function runImport(
  api: ApiClient,
  container: string,
  run: Run,
): Promise<ImportReport | undefined> {
  const { file, query, signal, onProgress } = run;
  const { body } = await api.send('POST', `/${container}/import`, {
    body: file,
    query: { ...query, progress: true },
    signal,
  });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (;;) {
    const text = (await reader?.read().catch(() => undefined))?.value;
    if (text === undefined) return undefined;
    const lines = (unfinished + text).split('\n');
    unfinished = lines.pop() ?? '';
    for (const event of lines.map((line) => JSON.parse(line) as ImportEvent)) {
      if ('report' in event) return event.report;
      if ('error' in event) throw new ApiError(422, event.error);
      onProgress(event.progress);
    }
  }
}
