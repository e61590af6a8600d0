import { defineFeature } from '../../kernel/features/feature.js';
import { PreferencesController } from './preferences.controller.js';

/** What a front end remembers for each user. */
export const preferences = defineFeature({
  name: '_preferences',
  controllers: [PreferencesController],
});
