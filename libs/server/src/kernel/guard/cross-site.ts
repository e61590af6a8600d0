import type { Request } from 'express';

export const isWrite = ({ method }: Request): boolean =>
  method !== 'GET' && method !== 'HEAD' && method !== 'OPTIONS';

/** Whether a browser sent the request for a page of another origin. Programs send neither header, and pass. */
export function isCrossSite({ headers }: Request, trustedOrigins: readonly string[] = []): boolean {
  const { origin, 'sec-fetch-site': site } = headers;
  if (origin && trustedOrigins.includes(origin)) return false;
  if (site) return site !== 'same-origin' && site !== 'none';
  // Browsers leave Sec-Fetch-Site out over plain HTTP, except on localhost.
  if (origin === undefined) return false;
  return !URL.canParse(origin) || ![headers.host, headers['x-forwarded-host']].includes(new URL(origin).host);
}
