import { defineFeature } from '../../kernel/features/feature.js';
import { TreeController } from './tree.controller.js';

/** One level of a tree container at a time. */
export const tree = defineFeature({
  name: '_tree',
  controllers: [TreeController],
});
