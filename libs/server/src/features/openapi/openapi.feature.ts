import { defineFeature } from '../../kernel/features/feature.js';
import { HiddenRoutes } from './hidden-routes.js';
import { OpenApiController } from './openapi.controller.js';

/** The description of the API, as JSON and as a page. */
export const openApi = defineFeature({
  name: '_openapi',
  controllers: [OpenApiController],
  providers: [HiddenRoutes],
});
