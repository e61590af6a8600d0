// The public API of `kontor/react-admin`, which holds none of Kontor's screens. What is exported here is promised for good.
export { createAuthProvider } from './parts/react-admin/auth-provider.js';
export { createDataProvider } from './parts/react-admin/data-provider.js';
