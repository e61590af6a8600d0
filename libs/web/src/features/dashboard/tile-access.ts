import { permits, rightsOf } from '#client';
import { type ContainerModel, type FieldModel, fieldOf, type Me, type Values } from '#core';
import type { Tile } from './tiles.js';

/** A tile as it is shown today. */
export interface ShownTile extends Omit<Tile, 'container' | 'filter'> {
  readonly container: ContainerModel;
  readonly filter: Readonly<Values>;
}

/** The fields along `productId.categoryId` or `orderDate:month`, each with its container. */
export function stepsOf(container: ContainerModel, path: string): [ContainerModel, FieldModel][] {
  const [name = '', ...rest] = path.replace(/:.*/, '').split('.');
  const field = fieldOf(container, name);
  return [
    [container, field],
    ...(field.related && rest.length ? stepsOf(field.related, rest.join('.')) : []),
  ];
}

function pathsIn(filter: Readonly<Values>): string[] {
  return Object.entries(filter).flatMap(([key, value]) => {
    if (key === 'and' || key === 'or' || key === 'not') return ([value].flat() as Values[]).flatMap(pathsIn);
    return key === 'q' ? [] : [key];
  });
}

export const canRead = (me: Pick<Me, 'access'>, container: ContainerModel, path: string): boolean =>
  stepsOf(container, path).every(([owner, { name }]) => permits(rightsOf(me, owner), { field: name }));

/** Whether the user may read all that a tile filters, groups, sorts and adds up by. A list just leaves columns out. */
export function canSee(
  me: Pick<Me, 'access'>,
  { container, filter, sum, by, sort = [] }: ShownTile,
): boolean {
  const sortKeys = sort.flat().filter((_, index) => index % 2 === 0);
  return ['id', sum, by, ...sortKeys, ...pathsIn(filter)].every(
    (path) => !path || canRead(me, container, path),
  );
}
