import { BOOLEAN_SCHEMA, malformed } from '#core';
import { z } from 'zod';
import { recordMessages } from '../errors/refusals.js';
import { jsonText, LIST_QUERY } from '../http/parameters.js';
import { refusing } from '../http/schema-refusals.js';
import { ANY_OBJECT, INSTANT } from '../http/schemas.js';

export const PAGE_QUERY = LIST_QUERY.extend({
  count: z
    .unknown()
    .optional()
    .meta({ ...BOOLEAN_SCHEMA, description: 'false skips counting the rows.' }),
});

export const SUMMARY_QUERY = z.object({
  filter: LIST_QUERY.shape.filter,
  by: jsonText('the fields to group by. A date takes a bucket such as :year.', '[]'),
  sum: jsonText('the fields to add up.', '[]'),
});

// Strict, since a forgotten or misspelt filter must not mean "everything".
export const BULK_CHANGE = z
  .strictObject({
    filter: ANY_OBJECT,
    update: ANY_OBJECT.optional(),
    delete: z.literal(true).optional(),
    action: z.string().optional(),
    input: ANY_OBJECT.optional(),
  })
  .refine(
    (body) => [body.update, body.delete, body.action].filter((change) => change !== undefined).length === 1,
    refusing(() => malformed(recordMessages.badBulk())),
  );

export const VERSION = z.object({ version: z.int().min(1) });

export const SUMMARY_ROW = z
  .object({ group: ANY_OBJECT, count: z.int(), sum: ANY_OBJECT })
  .meta({ id: 'SummaryRow' });

export const HISTORY_ENTRY = z
  .object({
    version: z.int(),
    at: INSTANT,
    user: z.string().nullable(),
    action: z.string(),
    changes: z.record(z.string(), z.object({ from: z.unknown(), to: z.unknown() }).partial()),
  })
  .meta({ id: 'HistoryEntry' });
