import { type ContainerModel, type DataContainer, type FieldModel, typeOf } from '#core';
import {
  EntitySchema,
  type EntitySchemaColumnOptions,
  type EntitySchemaRelationOptions,
  type ValueTransformer,
} from 'typeorm';
import { DecimalParameter } from '../plain-sql/decimals.js';
import { columnTypeOf, tableOf } from '../sql/storage.js';
import type { EntityOf } from './entity-types.js';

type EntityClass = new () => object;

const classes = new Map<string, EntityClass>();

function classFor(name: string): EntityClass {
  const known = classes.get(name);
  if (known) return known;
  const made = Object.defineProperty(class extends Object {}, 'name', { value: name });
  classes.set(name, made);
  return made;
}

/** A container's read-only entity, for wherever TypeORM takes an entity's class. */
export function entityOf<C extends DataContainer>(container: C): new () => EntityOf<C> {
  return classFor(container.name) as new () => EntityOf<C>;
}

export const isContainerEntity = (target: unknown): boolean =>
  typeof target === 'function' && classes.get(target.name) === target;

export const readOnly = (container: string): Error =>
  new Error(
    `The entity of the container ${container} is read-only. Write through its SessionRepository, which runs the rules and keeps the history.`,
  );

/** See `RelationName`. */
function relationName({ fields }: ContainerModel, reference: string): string {
  const stem = reference.replace(/Id$/, '');
  return fields.has(stem) || stem === 'version' ? `${reference}Record` : stem;
}

function columnOf(field: FieldModel): EntitySchemaColumnOptions {
  const { precision, scale } = field;
  const { encode, decode } = typeOf(field);
  const transformer: ValueTransformer = {
    to: (value: unknown) =>
      encode && value !== undefined && !(value instanceof DecimalParameter) ? encode(value, field) : value,
    from(loaded: unknown) {
      // A record has an instant as text.
      const stored = loaded instanceof Date ? loaded.toISOString() : loaded;
      return decode && stored !== null ? decode(stored, field) : stored;
    },
  };
  return { type: columnTypeOf(field), nullable: true, precision, scale, transformer };
}

function relationsOf(container: ContainerModel): Record<string, EntitySchemaRelationOptions> {
  const relations: Record<string, EntitySchemaRelationOptions> = {};
  for (const { name, related } of container.stored) {
    if (!related || container.fields.has(relationName(container, name))) continue;
    const target = (): EntityClass => classFor(related.name);
    relations[relationName(container, name)] = { type: 'many-to-one', target, joinColumn: { name } };
  }
  for (const { name, related, via } of container.children) {
    const target = (): EntityClass => classFor(related.name);
    relations[name] = { type: 'one-to-many', target, inverseSide: relationName(related, via) };
  }
  return relations;
}

export function schemaOf(container: ContainerModel): EntitySchema {
  const { name, id, stored } = container;
  return new EntitySchema<Record<string, unknown>>({
    name,
    target: classFor(name),
    tableName: tableOf(container),
    columns: {
      id: { type: columnTypeOf(id), primary: true },
      version: { type: Number },
      ...Object.fromEntries(stored.map((field) => [field.name, columnOf(field)])),
    },
    relations: relationsOf(container),
  });
}
