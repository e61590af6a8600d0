import type { RequestHandler } from 'express';
import helmet from 'helmet';
import type { AuthOptions } from '../sign-in/auth-options.js';
import { isHttps } from '../sign-in/cookies.js';

function headersFor(https: boolean): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'self'"],
        // The components write their styles into the page.
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        fontSrc: ["'self'", 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    // With `no-referrer`, a browser would send `Origin: null` from the application's own forms.
    referrerPolicy: { policy: 'same-origin' },
    xFrameOptions: { action: 'deny' },
    // Over plain HTTP, browsers ignore these and complain.
    strictTransportSecurity: https && { includeSubDomains: false },
    crossOriginOpenerPolicy: https,
    originAgentCluster: https,
    // Only Internet Explorer, Flash and their like read these.
    xDownloadOptions: false,
    xDnsPrefetchControl: false,
    xPermittedCrossDomainPolicies: false,
    xXssProtection: false,
  });
}

export function securityHeaders({ securityHeaders: own }: AuthOptions): RequestHandler {
  if (own === false) return (_request, _response, next) => next();
  if (own) return helmet(own);
  const secure = headersFor(true);
  const plain = headersFor(false);
  return (request, response, next) => (isHttps(request) ? secure : plain)(request, response, next);
}
