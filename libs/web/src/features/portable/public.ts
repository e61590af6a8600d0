export { portableModule, portableTab } from './module.js';
