// The public API of `kontor/client`. What is exported here is promised for good.
export { ApiClient } from './api/api-client.js';
export { ApiError } from './api/api-error.js';
export * from './portable/public.js';
export { ApplicationController, type Module } from './views/application-controller.js';
export { Ask, CreateRecord, EditRecord, OpenRecord, OpenWorkspace, PickRecord } from './views/intentions.js';
export { defineIntention, type StartupInfo } from './views/startup-info.js';
export type { ViewPort } from './views/view-port.js';
export type { View, ViewDefinition, ViewModel } from './views/view.js';
