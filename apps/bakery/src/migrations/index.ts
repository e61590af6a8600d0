import type { Migration } from 'kontor/server';
import initial from './0001-initial.js';
import weighProducts from './0002-weigh-products.js';

export const migrations: readonly Migration[] = [initial, weighProducts];
