import type {
  ColumnName,
  DataContainer,
  DateBucket,
  FilterOf,
  GroupKeyOf,
  NumberName,
  Phrase,
  SortOf,
  Values,
} from '#core';

/** The day on which the dashboard is looked at, in the user's zone, for filters such as "this year". */
export interface Today {
  readonly today: string;
  readonly startOfMonth: string;
  readonly startOfYear: string;
}

interface TileOptions<C extends DataContainer> {
  readonly title: Phrase;
  readonly filter?: FilterOf<C> | ((dates: Today) => FilterOf<C>);
  /** Of twelve columns, on a wide screen. */
  readonly width?: 3 | 4 | 6 | 8 | 12;
}

interface FigureOptions<C extends DataContainer> extends TileOptions<C> {
  /** The field to add up; the records are counted unless given. */
  readonly sum?: NumberName<C>;
}

interface BarOptions<C extends DataContainer> extends FigureOptions<C> {
  readonly by: GroupKeyOf<C>;
  /** How many of the largest groups to show; 8 unless given. */
  readonly top?: number;
}

interface LineOptions<C extends DataContainer> extends FigureOptions<C> {
  readonly by: GroupKeyOf<C> & `${string}:${DateBucket}`;
  /** How many of the latest periods to show; 12 unless given. */
  readonly last?: number;
}

interface ListOptions<C extends DataContainer> extends TileOptions<C> {
  readonly columns: readonly ColumnName<C>[];
  readonly sort?: SortOf<C>;
  /** 6 unless given. */
  readonly rows?: number;
}

/** A tile, with its container's types forgotten. */
export interface Tile {
  readonly kind: 'figure' | 'bar' | 'line' | 'list';
  readonly container: string;
  readonly title: Phrase;
  readonly width: number;
  readonly filter?: Readonly<Values> | ((dates: Today) => Readonly<Values>);
  readonly sum?: string;
  readonly by?: string;
  readonly columns?: readonly string[];
  readonly sort?: SortOf<DataContainer>;
  /** How many bars, points or rows. */
  readonly limit: number;
}

const tile = (kind: Tile['kind'], { name }: DataContainer, defaults: Partial<Tile>, options: object): Tile =>
  ({ kind, container: name, ...defaults, ...options }) as Tile;

/** One number: a count or a sum. */
export function figureTile<C extends DataContainer>(container: C, options: NoInfer<FigureOptions<C>>): Tile {
  return tile('figure', container, { width: 3, limit: 1 }, options);
}

/** The largest groups, as bars. */
export function barTile<C extends DataContainer>(container: C, options: NoInfer<BarOptions<C>>): Tile {
  return tile('bar', container, { width: 4, limit: options.top ?? 8 }, options);
}

/** A count or a sum over time. */
export function lineTile<C extends DataContainer>(container: C, options: NoInfer<LineOptions<C>>): Tile {
  return tile('line', container, { width: 8, limit: options.last ?? 12 }, options);
}

/** The first few matching records. */
export function listTile<C extends DataContainer>(container: C, options: NoInfer<ListOptions<C>>): Tile {
  return tile('list', container, { width: 4, limit: options.rows ?? 6 }, options);
}
