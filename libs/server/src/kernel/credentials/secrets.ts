import { createHash, randomBytes } from 'node:crypto';

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** For values that are too random to guess, so that a fast hash protects them. Never for passwords. */
export const digest = (secret: string): string => createHash('sha256').update(secret).digest('base64url');
