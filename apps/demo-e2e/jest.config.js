import workspace from '../../jest.config.js';

// The journeys drive the built demo, one browser at a time.
export default {
  ...workspace,
  rootDir: '../..',
  roots: ['<rootDir>/apps/demo-e2e'],
  testMatch: ['**/*.journey.ts'],
  testTimeout: 120_000,
  maxWorkers: 1,
};
