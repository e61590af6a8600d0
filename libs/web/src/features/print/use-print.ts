import { useQueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { ContainerModel, Id } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useMe, useServices } from '../../base/session/context.js';
import type { PrintTemplate } from '../../workspace/definition/print-template.js';
import type { PrintedQuery } from './print-table.js';
import { texts } from './texts.js';

export interface Printer {
  /** Every row that matches, up to the limit of a printout. */
  table(container: ContainerModel, query: PrintedQuery): Promise<void>;
  /** One record as a document: by the template, or with its fields, lines and totals. */
  record(container: ContainerModel, id: Id, template?: PrintTemplate): Promise<void>;
}

/** Opens the browser's print dialog on clean pages. The code that draws them is loaded at the first use. */
export function usePrint(): Printer {
  const services = useServices();
  const me = useMe();
  const locale = useLocale();
  const queries = useQueryClient();
  const t = useTexts(texts);
  return useMemo(() => {
    const context = { services, me, locale, queries, t };
    return {
      table: async (container, query) =>
        (await import('./print-table.js')).printTable(context, container, query),
      record: async (container, id, template) =>
        (await import('./print-record.js')).printRecord(context, container, id, template),
    };
  }, [services, me, locale, queries, t]);
}
