import type { Migration } from 'kontor/server';
import initial from './0001-initial.js';

export const migrations: readonly Migration[] = [initial];
