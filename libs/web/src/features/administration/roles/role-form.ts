import type { roles } from '#core';
import { detailsTab } from '../../../parts/tabs/built-in-tabs.js';

export const roleForm = detailsTab<typeof roles>([['id', 'name', 'includes', 'requiresTwoStep'], ['grants']]);
