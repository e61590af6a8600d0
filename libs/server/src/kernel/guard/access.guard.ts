import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { Request } from 'express';
import { authMessages } from '../errors/auth-messages.js';
import { forbidden, notSignedIn } from '../errors/refusals.js';
import { requestSession } from '../session/request-session.js';
import { accessTo, DESPITE, type Restriction } from '../session/route-access.js';
import { isWrite } from './cross-site.js';

/** Guards every route: it needs a signed-in user unless it is `@Public()`, and all that it demands. */
@Injectable()
export class AccessGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const handler = context.getHandler();
    const signIn = requestSession()?.signIn;
    const despite = (restriction: Restriction): boolean =>
      Reflect.getMetadata(DESPITE, handler)?.includes(restriction) ?? false;

    if (signIn?.viewer && !despite('viewAs') && isWrite(context.switchToHttp().getRequest<Request>()))
      throw forbidden(authMessages.viewing({ username: signIn.principal.username }));

    const { isOpen, demands } = accessTo(context.getClass(), handler);
    if (isOpen) return true;

    if (!signIn) throw notSignedIn();
    if (signIn.pending && !despite('pending')) throw forbidden(authMessages[signIn.pending]());
    for (const demand of demands) {
      const reason = demand(signIn);
      if (reason) throw forbidden(reason);
    }
    return true;
  }
}
