// The public API of `kontor/web`. What is exported here is promised for good.
export { Restricted, useAccess } from './base/access/access.js';
export { useApi, useController, useMe } from './base/session/context.js';
export { Kontor } from './application/kontor.js';
export * from './features/dashboard/public.js';
export * from './parts/fields/public.js';
export * from './parts/tabs/public.js';
export * from './features/portable/public.js';
export * from './features/print/public.js';
export * from './parts/forms/public.js';
export { useLocale, useTexts } from './base/language/locale.js';
export { defineTexts } from './base/language/texts.js';
export { useNotify } from './base/notifications/notifier.js';
export { useCommands } from './base/commands/commands.js';
export { usePreference } from './base/preferences/preferences.js';
export { useAddress } from './base/views/address.js';
export { useCloseGuard } from './base/views/view-context.js';
export { defineModule, dialogView, tabView, type ViewProps } from './base/modules/web-module.js';
export * from './workspace/definition/public.js';
