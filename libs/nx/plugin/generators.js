import { load } from './load.js';

// Each is loaded when it runs: `application` must work before it has installed what the others need.
const generator = (name) => async (tree, options) =>
  (await load(`generators/${name}`)).default(tree, options);

export const application = generator('application');
export const workspace = generator('workspace');
export const field = generator('field');
export const action = generator('action');
export const tab = generator('tab');
export const role = generator('role');
export const migration = generator('migration');
export const feature = generator('feature');
export const fromDatabase = generator('from-database');
