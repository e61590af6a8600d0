// The public API of `kontor/testing`. What is exported here is promised for good.
export { createSample, sampleInput, sampleOf } from './samples.js';
export { createScratchDatabase, type ScratchDatabase } from './scratch-database.js';
export { startTestApp, type TestApp } from './test-app.js';
export { TestClient, type TestResponse } from './test-client.js';
