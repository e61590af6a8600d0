// The public API of `kontor/web`. What is exported here is promised for good.
export { Restricted, useAccess } from './access/access.js';
export { useApi, useController, useMe } from './application/context.js';
export { Kontor } from './application/kontor.js';
export * from './dashboard/public.js';
export * from './fields/public.js';
export * from './tabs/public.js';
export * from './portable/public.js';
export * from './print/public.js';
export * from './forms/public.js';
export { useLocale, useTexts } from './language/locale.js';
export { defineTexts } from './language/texts.js';
export { useNotify } from './notifications/notifier.js';
export { useCommands } from './palette/commands.js';
export { usePreference } from './preferences/preferences.js';
export { useAddress } from './views/address.js';
export { useCloseGuard } from './views/view-context.js';
export { defineModule, dialogView, tabView, type ViewProps } from './views/web-module.js';
export * from './workspace/public.js';
