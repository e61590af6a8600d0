import type { ContainerModel, ContainerRights } from '#core';
import { applyDecorators, SetMetadata, UseGuards } from '@nestjs/common';
import { StartupError } from '../errors/startup-error.js';
import type { Principal } from '../session/session.js';
import { RequestCheck, type RouteSchema } from './request-check.js';

export const ROUTE = Symbol('Route');

/** What a route takes and gives. */
export interface RouteOptions {
  /** One line for the API's description. */
  readonly summary: string;
  readonly description?: string;
  /** Its section in the description. The part of the path after `/api` unless given. */
  readonly group?: string;
  /** Checks the JSON body. `@Body()` gets what the schema makes of it. */
  readonly body?: RouteSchema;
  /** An object that checks the query, for `@Query()`. */
  readonly query?: RouteSchema;
  /** An object that checks parameters of the path, for `@Param()`. */
  readonly params?: RouteSchema;
  /** Describes the JSON answer, which is not checked. */
  readonly answer?: RouteSchema;
  /** The media types of a body that is not JSON. */
  readonly accepts?: readonly string[];
  /** The media types of an answer that is not JSON. */
  readonly produces?: readonly string[];
  /** The answer's headers, each with what it says. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Whom the description shows it to, among those whom `@Roles` and `@RequireAccess` let in. It guards nothing. */
  readonly listedFor?: (user: Principal) => boolean;
  /** @internal For a route of each container: with which rights on it the description shows it. */
  readonly listedWith?: (rights: ContainerRights, container: ContainerModel) => boolean;
}

/** Checks a route's requests, and describes it in OpenAPI. A request that does not fit is refused with 400. */
export function Route(options: RouteOptions): MethodDecorator {
  for (const part of ['body', 'query', 'params', 'answer'] as const)
    if (options[part] && !options[part]['~standard'])
      throw new StartupError(
        `The ${part} of the route "${options.summary}" is not a schema. Write z.object({ … }).`,
      );
  const described = SetMetadata(ROUTE, options);
  const takesInput = options.body ?? options.query ?? options.params;
  // A guard sees the whole request, whichever parts of it the method asks for.
  return takesInput ? applyDecorators(described, UseGuards(new RequestCheck(options))) : described;
}
