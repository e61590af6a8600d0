import { useEffect, useRef, useState } from 'react';
import { ApiError } from '#client';
import {
  type ContainerModel,
  IMPORT_LIMITS,
  type ImportOptions,
  type ImportPreview,
  type ImportProgress,
  type ImportQuestion,
  type ImportReport,
} from '#core';
import { useTexts } from '../../base/language/locale.js';
import { useApi } from '../../base/session/context.js';
import { runImport } from './run-import.js';
import { texts } from './texts.js';

/** A dry run costs as much as the import. A larger file is checked when the user asks, not on each change. */
const CHECKED_AT_ONCE = 1_000_000;

export interface ImportState {
  readonly file?: File;
  readonly options: ImportOptions;
  readonly preview?: ImportPreview;
  readonly running?: 'preview' | 'check' | 'import';
  readonly progress?: ImportProgress;
  readonly report?: ImportReport;
  readonly imported?: boolean;
  readonly failure?: { readonly message: string; readonly question?: ImportQuestion };
}

export interface Import extends ImportState {
  readonly choose: (file: File) => void;
  readonly change: (options: ImportOptions) => void;
  readonly run: (kind: 'check' | 'import') => void;
  readonly stop: () => void;
}

/** An import from the choice of a file to its result. Each step cancels the one before it. */
export function useImport({ name: container }: ContainerModel): Import {
  const api = useApi();
  const t = useTexts(texts);
  const [state, setState] = useState<ImportState>({ options: {} });
  const current = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);

  async function perform(from: ImportState & { file: File }): Promise<void> {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    const update = (changes: Partial<ImportState>): void => {
      if (!signal.aborted) setState((known) => ({ ...known, ...changes }));
    };
    const { file, options, running } = from;
    setState(from);
    try {
      if (running === 'preview') {
        const query = { ...options, container };
        const preview = await api.request<ImportPreview>('POST', '/import/preview', {
          body: file,
          query,
          signal,
        });
        const checks = file.size <= CHECKED_AT_ONCE;
        update({ preview, running: checks ? 'check' : undefined });
        if (!checks) return;
      }
      const dryRun = running !== 'import';
      const onProgress = (progress: ImportProgress): void => update({ progress });
      const report = await runImport(api, container, {
        file,
        query: { ...options, dryRun },
        signal,
        onProgress,
      });
      if (!report) throw new Error(t('brokenOff'));
      update({ running: undefined, report, imported: !dryRun && !report.refused });
    } catch (error) {
      // A browser will not send a file that was saved again after it was chosen, and reports that as being offline.
      const gone = await file
        .slice(0, 1)
        .arrayBuffer()
        .then(
          () => false,
          () => true,
        );
      const failure = error instanceof ApiError ? error.body : { message: (error as Error).message };
      update({ running: undefined, report: undefined, failure: gone ? { message: t('fileGone') } : failure });
    }
  }

  const { file, options, preview, report } = state;
  return {
    ...state,
    choose(chosen) {
      if (chosen.size > IMPORT_LIMITS.bytes) {
        current.current?.abort();
        return setState({
          options: {},
          failure: { message: t('tooLarge', { max: IMPORT_LIMITS.bytes / 2 ** 20 }) },
        });
      }
      // The same name is the same file, corrected: what the user has settled still holds.
      void perform({
        file: chosen,
        options: preview && chosen.name === file?.name ? options : {},
        running: 'preview',
      });
    },
    change: (changes) =>
      file && void perform({ file, preview, options: { ...options, ...changes }, running: 'preview' }),
    run: (running) =>
      file &&
      void perform({ file, preview, options, running, report: running === 'import' ? report : undefined }),
    stop() {
      current.current?.abort();
      setState({ file, preview, options, report });
    },
  };
}
