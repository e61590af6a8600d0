import { defineFeature } from '../../kernel/features/feature.js';
import { copyCommand } from './copy.command.js';

/** Fills an empty database from another one. */
export const copy = defineFeature({
  name: '_copy',
  commands: [copyCommand],
});
