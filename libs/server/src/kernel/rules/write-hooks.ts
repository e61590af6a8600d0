import { Inject, Injectable, type Type } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { currentSession, runInSession, type Session } from '../session/session.js';
import type { OnWrite, WriteBatch } from './write-hook.js';

/** Injects the features' `onWrite` classes. */
export const WRITE_HOOKS = Symbol('WriteHooks');

/** `runAs` and `runAsSystem` carry this along. */
interface HookSession extends Session {
  readonly runningHooks?: readonly OnWrite[];
}

/** Tells the features of every write. */
@Injectable()
export class WriteHooks {
  #hooks: readonly OnWrite[] | undefined;

  constructor(
    @Inject(WRITE_HOOKS) private readonly classes: readonly Type<OnWrite>[],
    private readonly modules: ModuleRef,
  ) {}

  async tell(batch: WriteBatch): Promise<void> {
    // Found late, since a hook may inject the repositories that need this provider.
    this.#hooks ??= this.classes.map((hook) => this.modules.get(hook, { strict: false }));
    const session: HookSession = currentSession();
    const running = session.runningHooks ?? [];
    // A hook that heard of its own writes would never end.
    for (const hook of this.#hooks.filter((known) => !running.includes(known))) {
      const inside: HookSession = { ...session, runningHooks: [...running, hook] };
      await runInSession(inside, () => hook.onWrite(batch));
    }
  }
}
