import type { ActionInputOf, ActionName, DataContainer, DefaultContext, RecordOf, UpdateOf } from '#core';
import { DiscoveryService } from '@nestjs/core';

type Awaitable<T> = T | Promise<T>;
/** Values to set on the record. They are the rule's changes, not the caller's, so they need no access. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a rule that sets nothing need not return
type Patch<C extends DataContainer> = Awaitable<UpdateOf<C> | void>;

/** A write as a hook sees it: whole records, hidden cells included. */
export interface Change<C extends DataContainer, Previous = RecordOf<C>> {
  readonly record: RecordOf<C>;
  readonly previous: Previous;
  /** `create`, `update`, `delete`, `restore`, or the name of one of the container's actions. */
  readonly action: string;
  /** What was sent for write-only fields, such as a user's `password`. */
  readonly secrets: Readonly<Record<string, string | undefined>>;
}

export interface ActionCall<C extends DataContainer, A extends ActionName<C>> {
  /** The whole record before the action, locked until the transaction ends. */
  readonly record: RecordOf<C>;
  readonly input: ActionInputOf<C, A>;
  /** The caller's time zone and attributes, as defaults get them: `today(context)`. */
  readonly context: DefaultContext;
}

interface Hooks<C extends DataContainer> {
  beforeCreate?(change: Change<C, undefined>): Patch<C>;
  afterCreate?(change: Change<C, undefined>): Awaitable<void>;
  beforeUpdate?(change: Change<C>): Patch<C>;
  afterUpdate?(change: Change<C>): Awaitable<void>;
  beforeDelete?(change: Change<C>): Awaitable<void>;
  afterDelete?(change: Change<C>): Awaitable<void>;
  /** Runs once the write is durable, outside its transaction: the place for mail and other effects that cannot be undone. */
  afterCommit?(change: Change<C, RecordOf<C> | undefined>): Awaitable<void>;
}

/**
 * The business rules of a container: hooks, and a method for each action that has effects.
 * They run in the operation's transaction, with the caller's access. Throw a `Refusal` to undo everything.
 */
export type Rules<C extends DataContainer> = Hooks<C> & {
  [A in ActionName<C>]?: (call: ActionCall<C, A>) => Patch<C>;
};

export const RulesTarget = DiscoveryService.createDecorator<{ readonly name: string }>();

/** Marks a provider as the rules of a container. */
export function RulesFor(container: DataContainer): ClassDecorator {
  return RulesTarget(container);
}
