import { defineFeature } from '../../kernel/features/feature.js';
import { Announcer } from './announcer.js';
import { EventsController } from './events.controller.js';

/** Tells open screens of other people’s changes. */
export const events = defineFeature({
  name: '_events',
  controllers: [EventsController],
  onWrite: Announcer,
});
