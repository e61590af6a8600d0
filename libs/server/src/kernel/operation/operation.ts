import {
  AccessPolicy,
  type ChildrenModel,
  type ContainerAccess,
  type ContainerModel,
  type FilterContext,
  type Model,
} from '#core';
import { Inject, Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import { hiddenContainer, notSignedIn } from '../errors/refusals.js';
import { MODEL } from '../model/model-token.js';
import { RuleBook } from '../rules/rule-book.js';
import { WriteHooks } from '../rules/write-hooks.js';
import { currentSession, type Session } from '../session/session.js';

/** What every operation works with. */
@Injectable()
export class Engine {
  readonly unrestricted: AccessPolicy;

  constructor(
    @Inject(MODEL) readonly model: Model,
    readonly database: Database,
    readonly rules: RuleBook,
    readonly writeHooks: WriteHooks,
  ) {
    this.unrestricted = AccessPolicy.unrestricted(model);
  }
}

/** One caller at work on one container. */
export interface Operation {
  readonly engine: Engine;
  readonly database: Database;
  readonly session: Session;
  readonly policy: AccessPolicy;
  readonly container: ContainerModel;
  readonly access: ContainerAccess;
}

/** Starts an operation for the current session. It refuses a container that is hidden from the caller. */
export function beginOperation(engine: Engine, container: ContainerModel): Operation {
  const session = currentSession();
  const policy = session.system ? engine.unrestricted : session.user?.policy;
  if (!policy) throw notSignedIn();
  const access = policy.of(container);
  if (access.most.level === 'HIDE') throw hiddenContainer(container);
  return { engine, database: engine.database, session, policy, container, access };
}

/** The same caller on another container. */
export function operationOn(operation: Operation, container: ContainerModel): Operation {
  return { ...operation, container, access: operation.policy.of(container) };
}

/** The same operation on the real data, for what Kontor itself must see: row rules, unique keys, history. */
export function unrestricted(operation: Operation): Operation {
  return operationOn({ ...operation, policy: operation.engine.unrestricted }, operation.container);
}

export function filterContext({ policy, session }: Operation): FilterContext {
  return { canSee: policy.canSee, user: session.user?.policy.user ?? {}, timeZone: session.timeZone };
}

/** For an operation on children: the same caller on their parent, and the parent's field that holds them. */
export function ownerOf(operation: Operation): { parent: Operation; field: ChildrenModel } {
  const { container, field } = operation.container.owner as NonNullable<ContainerModel['owner']>;
  return { parent: operationOn(operation, container), field };
}
