import { defineFeature } from '../../kernel/features/feature.js';
import { ViewsController } from './views.controller.js';

/** Named filters with their sort and columns. */
export const savedViews = defineFeature({
  name: '_saved-views',
  controllers: [ViewsController],
});
