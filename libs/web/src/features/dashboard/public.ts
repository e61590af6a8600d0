export { defineDashboard } from './module.js';
export { barTile, figureTile, lineTile, listTile } from './tiles.js';
