import { type ContainerModel, containerOf, HOOKS, type Model, type Values } from '#core';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import { MODEL } from '../model/model-token.js';
import { RulesTarget } from './rules.js';

export type Rule = (argument: object) => Promise<Values | undefined> | Values | undefined;

/** The application's hooks and action handlers, found among its providers. */
@Injectable()
export class RuleBook implements OnModuleInit {
  #rules: Map<string, Rule[]> | undefined;

  constructor(
    @Inject(MODEL) private readonly model: Model,
    private readonly discovery: DiscoveryService,
  ) {}

  /** Rules for an unknown container should stop the start, not the first write. */
  onModuleInit(): void {
    this.#rules ??= this.#discover();
  }

  /** The methods of that name, a hook's or an action's. */
  find(container: ContainerModel, name: string): readonly Rule[] {
    // Another provider's own start-up may write before this one's has run.
    return (this.#rules ??= this.#discover()).get(`${container.name}.${name}`) ?? [];
  }

  /** Whether any rule runs inside a write of the container or of its children. */
  watches(container: ContainerModel): boolean {
    return (
      HOOKS.some((hook) => hook !== 'afterCommit' && this.find(container, hook).length > 0) ||
      container.children.some(({ related }) => this.watches(related))
    );
  }

  awaitsCommit(container: ContainerModel): boolean {
    return (
      this.find(container, 'afterCommit').length > 0 ||
      container.children.some(({ related }) => this.awaitsCommit(related))
    );
  }

  #discover(): Map<string, Rule[]> {
    const rules = new Map<string, Rule[]>();
    for (const wrapper of this.discovery.getProviders({ metadataKey: RulesTarget.KEY })) {
      const container = containerOf(
        this.model,
        this.discovery.getMetadataByDecorator(RulesTarget, wrapper)?.name ?? '',
      );
      const provider = wrapper.instance as Record<string, Rule | undefined>;
      for (const name of [...HOOKS, ...container.actions.keys()]) {
        const method = provider[name];
        const key = `${container.name}.${name}`;
        if (typeof method === 'function') rules.set(key, [...(rules.get(key) ?? []), method.bind(provider)]);
      }
    }
    return rules;
  }
}
