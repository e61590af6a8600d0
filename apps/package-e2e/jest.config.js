import journeys from '../demo-e2e/jest.config.js';

// A test here installs, builds or checks a whole application.
export default { ...journeys, roots: ['<rootDir>/apps/package-e2e'], testTimeout: 900_000 };
