import { useQueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { ContainerModel, Id } from '#core';
import { useDesk, useMe } from '../application/context.js';
import { useLocale, useTexts } from '../language/locale.js';
import type { PrintedQuery } from './print-table.js';
import type { PrintTemplate } from './template.js';
import { texts } from './texts.js';

export interface Printer {
  /** Every row that matches, up to the limit of a printout. */
  table(container: ContainerModel, query: PrintedQuery): Promise<void>;
  /** One record as a document: by the template, or with its fields, lines and totals. */
  record(container: ContainerModel, id: Id, template?: PrintTemplate): Promise<void>;
}

/** Opens the browser's print dialog on clean pages. The code that draws them is loaded at the first use. */
export function usePrint(): Printer {
  const [desk, me, locale, queries, t] = [useDesk(), useMe(), useLocale(), useQueryClient(), useTexts(texts)];
  return useMemo(() => {
    const office = { desk, me, locale, queries, t };
    return {
      table: async (container, query) =>
        (await import('./print-table.js')).printTable(office, container, query),
      record: async (container, id, template) =>
        (await import('./print-record.js')).printRecord(office, container, id, template),
    };
  }, [desk, me, locale, queries, t]);
}
