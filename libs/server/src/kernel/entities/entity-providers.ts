import type { DataContainer, Model } from '#core';
import { Inject, type Provider, Scope } from '@nestjs/common';
import { DataSource, EntityManager } from 'typeorm';
import { Statements } from '../plain-sql/statements.js';
import { entityOf } from './container-entities.js';
import { nameOf, targetOf } from './entity-metadata.js';
import type { EntityDefinition } from './entity-types.js';
import { JoiningSource } from './joining-source.js';

/** Injects a function that gives the `DataSource`, and makes it when it is first asked. */
const SOURCE = Symbol('DataSource');

/** It is the token of `@nestjs/typeorm` too, so that package's decorator works as well. */
const tokenOf = (entity: EntityDefinition): string => `${nameOf(entity)}Repository`;

/** Injects the `Repository` of an entity, or the `ReadOnlyRepository` of a container. */
export function InjectRepository(
  entity: EntityDefinition | DataContainer,
): PropertyDecorator & ParameterDecorator {
  return Inject(tokenOf(typeof entity === 'object' && 'fields' in entity ? entityOf(entity) : entity));
}

/**
 * Without `entities` nothing is made unless a container's repository is injected, and `DataSource` and
 * `EntityManager` are left to a host that has a TypeORM connection of its own.
 */
export function entityProviders(model: Model, entities: readonly EntityDefinition[] | undefined): Provider[] {
  const from = (make: (source: DataSource) => unknown) => ({
    inject: [SOURCE],
    useFactory: (source: () => DataSource) => make(source()),
  });
  const containers = [...model.values()].map(({ definition }) => entityOf(definition));
  return [
    {
      provide: SOURCE,
      inject: [Statements],
      useFactory(statements: Statements) {
        let source: DataSource | undefined;
        return () => (source ??= new JoiningSource(statements, model, entities ?? []));
      },
    },
    ...[...containers, ...(entities ?? [])].map((entity) => ({
      provide: tokenOf(entity),
      scope: entities ? Scope.DEFAULT : Scope.TRANSIENT,
      ...from((source) => source.getRepository(targetOf(entity))),
    })),
    ...(entities
      ? [
          { provide: DataSource, ...from((source) => source) },
          { provide: EntityManager, ...from(({ manager }) => manager) },
        ]
      : []),
  ];
}
