import { ADMIN, atLeast, containerOf, type DataContainer, type Level } from '#core';
import { type CustomDecorator, SetMetadata } from '@nestjs/common';
import type { Principal } from './session.js';

export const PUBLIC = Symbol('Public');
export const DEMANDS = Symbol('Demands');
export const DESPITE = Symbol('Despite');

export type Demand = (user: Principal) => boolean;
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

/** Lets in those who hold any of these roles, and `ADMIN`. */
export function Roles(...roles: readonly [string, ...string[]]): Guard {
  return demanding((user) => [ADMIN, ...roles].some((role) => user.roles.includes(role)));
}

/** Lets in those who have at least this level on some rows of the container. */
export function RequireAccess(container: DataContainer, level: Exclude<Level, 'HIDE'>): Guard {
  return demanding(({ policy }) =>
    atLeast(policy.of(containerOf(policy.model, container)).most.level, level),
  );
}

/** `pending`: the user has yet to change their password or enrol. `viewAs`: writes are otherwise refused. */
export type Restriction = 'pending' | 'viewAs';

/** Keeps one of Kontor's own routes open under these restrictions. */
export const Despite = (...restrictions: Restriction[]): CustomDecorator<symbol> =>
  SetMetadata(DESPITE, restrictions);
