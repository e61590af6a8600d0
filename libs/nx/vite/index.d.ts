import type { UserConfig } from 'vite';

/**
 * Vite's settings for the application in a folder. `vite build` writes its `server` and `web` under the
 * workspace's `dist`, and `vite` reloads both on change. Extend them with Vite's `mergeConfig`.
 */
export function applicationConfig(root: string): UserConfig;
