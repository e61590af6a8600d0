import { ADMIN, atLeast, containerOf, type DataContainer, type Level, type Phrase } from '#core';
import { type CustomDecorator, SetMetadata } from '@nestjs/common';
import { authMessages } from '../errors/auth-messages.js';
import type { SignIn } from './request-session.js';
import type { Principal } from './session.js';

const PUBLIC = Symbol('Public');
const DEMANDS = Symbol('Demands');
export const DESPITE = Symbol('Despite');

/** Says why a sign-in is not let in, if it is not. */
type Demand = (signIn: SignIn) => Phrase | undefined;
type Guard = ClassDecorator & MethodDecorator;

/** Opens a route, or a whole controller, to those who are not signed in. */
export const Public = (): CustomDecorator<symbol> => SetMetadata(PUBLIC, true);

// Demands add up: a second one must never replace the first.
function demanding(demand: Demand): Guard {
  return (target: object, _key?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const holder = (descriptor?.value ?? target) as object;
    const others = (Reflect.getMetadata(DEMANDS, holder) ?? []) as Demand[];
    Reflect.defineMetadata(DEMANDS, [...others, demand], holder);
  };
}

function admitting(isAdmitted: (user: Principal) => boolean): Guard {
  return demanding(({ principal }) => (isAdmitted(principal) ? undefined : authMessages.noAccess()));
}

/** Lets in those who hold any of these roles, and `ADMIN`. */
export function Roles(...roles: readonly [string, ...string[]]): Guard {
  return admitting((user) => [ADMIN, ...roles].some((role) => user.roles.includes(role)));
}

/** Lets in those who have at least this level on some rows of the container. */
export function RequireAccess(container: DataContainer, level: Exclude<Level, 'HIDE'>): Guard {
  return admitting(({ policy }) =>
    atLeast(policy.of(containerOf(policy.model, container)).most.level, level),
  );
}

/** Lets in the account's owner in person: neither a token, which could then renew itself, nor View as. */
export function InPerson(): Guard {
  return demanding(({ kind, principal, viewer }) => {
    if (viewer) return authMessages.viewing({ username: principal.username });
    return kind === 'token' ? authMessages.notWithToken() : undefined;
  });
}

/** What a route demands of a sign-in, and whether it needs none at all. */
export function accessTo(controller: object, handler: object): { isOpen: boolean; demands: Demand[] } {
  const demandsOf = (holder: object): Demand[] => Reflect.getMetadata(DEMANDS, holder) ?? [];
  const isPublic = (holder: object): boolean => Reflect.hasMetadata(PUBLIC, holder);
  // What a method says comes before what its controller says.
  const demands = isPublic(handler) ? demandsOf(handler) : [...demandsOf(controller), ...demandsOf(handler)];
  return { isOpen: !demands.length && (isPublic(handler) || isPublic(controller)), demands };
}

/** `pending`: the user has yet to change their password or enrol. `viewAs`: writes are otherwise refused. */
export type Restriction = 'pending' | 'viewAs';

/** Keeps one of Kontor's own routes open under these restrictions. */
export const Despite = (...restrictions: Restriction[]): CustomDecorator<symbol> =>
  SetMetadata(DESPITE, restrictions);
