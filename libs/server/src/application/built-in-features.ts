import { accounts } from '../features/accounts/accounts.feature.js';
import { backup } from '../features/backup/backup.feature.js';
import { copy } from '../features/copy/copy.feature.js';
import { drafts } from '../features/drafts/drafts.feature.js';
import { events } from '../features/events/events.feature.js';
import { health } from '../features/health/health.feature.js';
import { openApi } from '../features/openapi/openapi.feature.js';
import { preferences } from '../features/preferences/preferences.feature.js';
import { savedViews } from '../features/saved-views/saved-views.feature.js';
import { transfer } from '../features/transfer/transfer.feature.js';
import { tree } from '../features/tree/tree.feature.js';
import type { Feature } from '../kernel/features/feature.js';
import type { KontorOptions } from '../kernel/features/options.js';
import { resolveFeatures } from '../kernel/features/resolve-features.js';

export const BUILT_IN_FEATURES: readonly Feature[] = [
  health,
  accounts,
  drafts,
  preferences,
  savedViews,
  tree,
  events,
  transfer,
  openApi,
  copy,
  backup,
];

/** An application's options with every feature that it runs, in order. */
export function withAllFeatures(options: KontorOptions): KontorOptions & { readonly features: Feature[] } {
  return { ...options, features: resolveFeatures(BUILT_IN_FEATURES, options.features) };
}
