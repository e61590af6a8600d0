import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { Request } from 'express';
import { authMessages } from '../errors/auth-messages.js';
import { forbidden, notSignedIn } from '../errors/refusals.js';
import { requestSession } from '../session/request-session.js';
import { type Demand, DEMANDS, DESPITE, PUBLIC, type Restriction } from '../session/route-access.js';
import { isWrite } from './cross-site.js';

const read = <T>(key: symbol, target: object): T | undefined =>
  Reflect.getMetadata(key, target) as T | undefined;

/** Guards every route: it needs a signed-in user unless it is `@Public()`, and all that it demands. */
@Injectable()
export class AccessGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const [handler, controller] = [context.getHandler(), context.getClass()];
    const signIn = requestSession()?.signIn;
    const despite = (restriction: Restriction): boolean =>
      read<Restriction[]>(DESPITE, handler)?.includes(restriction) ?? false;

    if (signIn?.viewer && !despite('viewAs') && isWrite(context.switchToHttp().getRequest<Request>()))
      throw forbidden(authMessages.viewing({ username: signIn.principal.username }));

    const own = read<Demand[]>(DEMANDS, handler) ?? [];
    // What a method says comes before what its controller says.
    const demands = read(PUBLIC, handler) ? own : [...(read<Demand[]>(DEMANDS, controller) ?? []), ...own];
    if (!demands.length && (read(PUBLIC, handler) || read(PUBLIC, controller))) return true;

    if (!signIn) throw notSignedIn();
    if (signIn.pending && !despite('pending')) throw forbidden(authMessages[signIn.pending]());
    if (!demands.every((demand) => demand(signIn.principal))) throw forbidden(authMessages.noAccess());
    return true;
  }
}
