import { z } from 'zod';
import { refusing } from '../../kernel/http/schema-refusals.js';
import { ANY_OBJECT } from '../../kernel/http/schemas.js';
import { unknownContainer } from '../../kernel/operation/container-named.js';
import { ITEM_NAME } from '../../kernel/user-items/user-items.js';

export const OF_CONTAINER = z.object({
  container: z
    .custom<string>((name) => typeof name === 'string', refusing(unknownContainer))
    .meta({ type: 'string' }),
});

export const NEW_VIEW = OF_CONTAINER.extend({
  name: ITEM_NAME,
  sharedWith: ITEM_NAME.nullable().default(null).describe('A role that you have.'),
  filter: ANY_OBJECT.default({}),
  sort: z.array(z.unknown()).default([]).describe('As for a list.'),
  columns: z.array(z.string()).default([]),
});

export const VIEW = z
  .object({
    id: z.int(),
    container: z.string(),
    name: z.string(),
    sharedWith: z.string().nullable(),
    filter: ANY_OBJECT,
    sort: z.array(z.array(z.string())).describe('Pairs of a field and ASC or DESC.'),
    columns: z.array(z.string()),
    own: z.boolean().describe('Whether you made it, and so may change and delete it.'),
  })
  .meta({ id: 'SavedView' });
