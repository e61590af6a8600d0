// A small application that extends Kontor in every way, with the public API alone.
import type { Application } from 'kontor/server';
import { activity } from './activity/activity.feature.js';
import { containers } from './containers.js';
import { languages } from './languages.js';
import { migrations } from './migrations/index.js';
import { OrdersRules } from './orders/orders.rules.js';
import { OvenSlot } from './orders/oven-slot.entity.js';

export const application: Application = {
  containers,
  migrations,
  languages,
  features: [activity],
  entities: [OvenSlot],
  providers: [OrdersRules],
};
