// What Kontor's front ends use, as `#client`. Applications cannot import it, so it promises nothing.
export * from './api/api-client.js';
export * from './api/api-error.js';
export * from './api/container-api.js';
export * from './api/transport.js';
export * from './editing/internal.js';
export * from './portable/internal.js';
export * from './state/observable.js';
export * from './typing/typed-value.js';
export * from './views/access.js';
export * from './views/application-controller.js';
export * from './views/intentions.js';
export * from './views/startup-info.js';
export * from './views/view-port.js';
export * from './views/view.js';
