import { createHmac, timingSafeEqual } from 'node:crypto';
import { isIPv6 } from 'node:net';
import { fold } from '#core';
import { newSecret } from '../credentials/secrets.js';
import type { Bucket } from './throttle.js';

const GUESSES = { free: 5, maxSeconds: 300 };

function signed(key: string, username: string, nonce: string): string {
  return `${nonce}.${createHmac('sha256', key)
    .update(`${nonce}.${fold(username)}`)
    .digest('base64url')}`;
}

/** The value of a cookie which shows that this browser has signed in as that user before. */
export const newDevice = (key: string, username: string): string => signed(key, username, newSecret());

function isDeviceOf(key: string, username: string, device: string): boolean {
  const given = Buffer.from(device);
  const right = Buffer.from(signed(key, username, device.split('.')[0] ?? ''));
  return given.length === right.length && timingSafeEqual(given, right);
}

/** One subscriber has a whole /64 of IPv6 addresses. */
export function networkOf(address: string): string {
  if (!isIPv6(address) || address.includes('.')) return address;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups.slice(0, 4).join(':');
}

/**
 * Nothing counts by username alone, or a stranger could lock its owner out. A known browser has a
 * count of its own, so it gets in even when the stranger shares its address.
 */
export function signInBuckets(
  key: string,
  { username, device, address = '' }: { username: string; device?: string; address?: string },
): [Bucket, ...Bucket[]] {
  if (device && isDeviceOf(key, username, device)) return [{ key: `device ${device}`, ...GUESSES }];
  const network = networkOf(address);
  return [
    { key: `network ${network}`, ...GUESSES, free: 100, shared: true },
    { key: `name ${network} ${fold(username)}`, ...GUESSES },
  ];
}

/** For a password asked again of someone who is signed in. */
export const recheckBucket = (signInId: number): Bucket => ({ key: `session ${signInId}`, ...GUESSES });

/** Only who knows the password gets to guess a code, so these count by user. */
export const codeBucket = (userId: string): Bucket => ({ key: `code ${userId}`, free: 5, maxSeconds: 3600 });
