import type { Request, Response } from 'express';

export type CookieName = 'kontor_session' | 'kontor_device';

/** Believing the header needs no trusted proxy: a false claim only makes the claimant's own cookies stricter. */
export const isHttps = (request: Request): boolean =>
  Boolean((request.socket as { encrypted?: boolean }).encrypted) ||
  String(request.headers['x-forwarded-proto']).startsWith('https');

// Browsers accept a `__Host-` cookie only from this very host, so a neighbouring subdomain cannot plant one.
const nameFor = (request: Request, name: CookieName): string => (isHttps(request) ? `__Host-${name}` : name);

export function readCookie(request: Request, name: CookieName): string | undefined {
  const start = `${nameFor(request, name)}=`;
  for (const part of request.headers.cookie?.split(';') ?? []) {
    const pair = part.trim();
    if (pair.startsWith(start)) return pair.slice(start.length);
  }
  return undefined;
}

/** Without `days`, the cookie ends with the browser. Without a value, it ends now. */
export function writeCookie(response: Response, name: CookieName, value?: string, days?: number): void {
  const options = { httpOnly: true, sameSite: 'lax', secure: isHttps(response.req), path: '/' } as const;
  if (value === undefined) response.clearCookie(nameFor(response.req, name), options);
  else
    response.cookie(
      nameFor(response.req, name),
      value,
      days ? { ...options, maxAge: days * 86_400_000 } : options,
    );
}
