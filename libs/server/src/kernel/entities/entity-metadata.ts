import { DefinitionError, type Model } from '#core';
import {
  type DataSource,
  type EntityMetadata,
  type EntitySchema,
  getMetadataArgsStorage,
  InstanceChecker,
  TypeORMError,
} from 'typeorm';
import { EntitySchemaTransformer } from 'typeorm/entity-schema/EntitySchemaTransformer.js';
import { EntityMetadataBuilder } from 'typeorm/metadata-builder/EntityMetadataBuilder.js';
import { EntityMetadataValidator } from 'typeorm/metadata-builder/EntityMetadataValidator.js';
import { StartupError } from '../errors/startup-error.js';
import { compareByValue } from './column-values.js';
import { isContainerEntity, schemaOf } from './container-entities.js';
import type { EntityDefinition } from './entity-types.js';
import { verifyEntity } from './verify-entity.js';

/** What TypeORM knows an entity by: its class, or else its name. */
export function targetOf(entity: EntityDefinition): EntityMetadata['target'] {
  if (typeof entity === 'function') return entity;
  if (InstanceChecker.isEntitySchema(entity)) return entity.options.target ?? entity.options.name;
  throw new StartupError(
    `An entity must be a class with @Entity() or an EntitySchema, not ${String(entity)}. Do two files import each other?`,
  );
}

export function nameOf(entity: EntityDefinition): string {
  const target = targetOf(entity);
  return typeof target === 'string' ? target : target.name;
}

function build(source: DataSource, model: Model, entities: readonly EntityDefinition[]): EntityMetadata[] {
  const schemas = [
    ...[...model.values()].map(schemaOf),
    ...entities.filter((entity) => typeof entity !== 'function'),
  ];
  // TypeORM builds classes and schemas apart, and then neither kind could have a relation to the other.
  const storage = new EntitySchemaTransformer().transform(schemas as EntitySchema[]);
  for (const [kind, decorated] of Object.entries(getMetadataArgsStorage()))
    (storage[kind as keyof typeof storage] as unknown[]).push(...decorated);
  const targets = [...schemas, ...entities].map(targetOf);
  const undecorated = entities.find((entity) => !storage.filterTables(targetOf(entity)).length);
  if (undecorated) throw new DefinitionError(nameOf(undecorated), 'this class needs @Entity()');
  return new EntityMetadataBuilder(source, storage).build(targets as (() => unknown)[]);
}

/** The metadata of the containers and of the application's entities, checked. */
export function metadataOf(
  source: DataSource,
  model: Model,
  given: readonly EntityDefinition[],
): EntityMetadata[] {
  const entities = [...new Set(given)].filter((entity) => !isContainerEntity(entity));
  const names = [...model.keys(), ...entities.map(nameOf)];
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice) throw new DefinitionError(twice, 'another entity or a container has this name');
  try {
    const all = build(source, model, entities);
    const own = all.filter(({ target }) => !isContainerEntity(target));
    const validator = new EntityMetadataValidator();
    own.forEach(verifyEntity);
    // Only these, since containers may refer to each other in ways that TypeORM could not write.
    for (const metadata of own) validator.validate(metadata, all, source.driver);
    // The entities of one table share its columns.
    new Set(all.flatMap(({ columns }) => columns)).forEach(compareByValue);
    return all;
  } catch (error) {
    throw error instanceof TypeORMError ? new StartupError(error.message) : error;
  }
}
