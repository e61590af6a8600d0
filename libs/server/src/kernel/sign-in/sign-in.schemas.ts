import { z } from 'zod';
import { ANY_OBJECT, blankable, PASSWORD, storableText } from '../http/schemas.js';

export const CREDENTIALS = z.object({
  username: storableText(255),
  password: PASSWORD,
  code: blankable(storableText(100)).describe('With two-step sign-in.'),
});

export const ME = z
  .object({
    id: z.union([z.int(), z.string()]),
    username: z.string(),
    displayName: z.string().nullable(),
    roles: z.array(z.string()),
    attributes: ANY_OBJECT,
    access: z.record(z.string(), ANY_OBJECT).describe('The most that the user may do with each container.'),
    pending: z
      .enum(['changePassword', 'enrolTwoStep'])
      .optional()
      .describe('What the user must do before anything else is answered.'),
    viewedBy: z.string().optional().describe('The administrator who is viewing as this user.'),
  })
  .meta({ id: 'Me' });
