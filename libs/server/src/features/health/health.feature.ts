import { defineFeature } from '../../kernel/features/feature.js';
import { HealthController } from './health.controller.js';

/** Tells a load balancer whether the server can work. */
export const health = defineFeature({
  name: '_health',
  controllers: [HealthController],
});
