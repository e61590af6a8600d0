import type { Migration } from 'kontor/server';

export const migrations: readonly Migration[] = [];
