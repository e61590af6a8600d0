import { defineFeature } from '../../kernel/features/feature.js';
import { DraftsController } from './drafts.controller.js';
import { KeepDrafts } from './keep-drafts.js';

/** What was typed and not yet saved. */
export const drafts = defineFeature({
  name: '_drafts',
  controllers: [DraftsController],
  providers: [KeepDrafts],
});
