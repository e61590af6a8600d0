import { DefinitionError } from '#core';
import type { EntityMetadata } from 'typeorm';
import type { ColumnMetadata } from 'typeorm/metadata/ColumnMetadata.js';
import { defaultOf, pathOf, typeOfColumn } from './column-values.js';
import { isContainerEntity } from './container-entities.js';

function verifyColumn(column: ColumnMetadata): void {
  const problem =
    typeOfColumn(column).verify?.(column) ||
    (column.asExpression &&
      'a generated column is not supported; work it out in @BeforeInsert and @BeforeUpdate') ||
    (column.collation && 'a collation is not supported') ||
    (column.isGenerated &&
      column.generationStrategy !== 'uuid' &&
      (!column.isPrimary || column.entityMetadata.hasMultiplePrimaryKeys) &&
      'only a primary key of one column can count up');
  if (problem) throw new DefinitionError(pathOf(column), problem);
  defaultOf(column);
}

/** What Kontor's tables cannot have. To leave it out unsaid would let wrong data in. */
function unsupportedIn(metadata: EntityMetadata): string | false {
  const { tableType, treeType, schema, database, checks, exclusions, indices, foreignKeys } = metadata;
  if (tableType === 'view') return 'a view';
  if (treeType) return '@Tree';
  if (schema || database) return 'a schema or database of its own';
  if (checks.length || exclusions.length) return 'a check or an exclusion';
  if (indices.some(({ where, isSpatial, isFulltext }) => where || isSpatial || isFulltext))
    return 'a partial, spatial or full-text index';
  return foreignKeys.some(({ onDelete }) => onDelete === 'DEFAULT') && "onDelete: 'DEFAULT'";
}

/** Refuses an entity of the application's that would not be the same on both databases. */
export function verifyEntity(metadata: EntityMetadata): void {
  const { name } = metadata;
  const unsupported = unsupportedIn(metadata);
  if (unsupported) throw new DefinitionError(name, `${unsupported} is not supported`);
  metadata.columns.filter(({ isVirtualProperty }) => !isVirtualProperty).forEach(verifyColumn);
  for (const relation of metadata.relations) {
    const cascades = relation.isCascadeInsert || relation.isCascadeUpdate || relation.isCascadeRemove;
    if (cascades && isContainerEntity(relation.inverseEntityMetadata.target))
      throw new DefinitionError(
        `${name}.${relation.propertyPath}`,
        'a container is read-only here, so nothing can cascade to it',
      );
  }
}
