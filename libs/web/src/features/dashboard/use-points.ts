import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { OpenWorkspace, type StartupInfo } from '#client';
import { addUp, type DateBucket, exact, fieldOf, integer, storedValue, type SummaryRow } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useApi } from '../../base/session/context.js';
import { useIsShown } from '../../base/views/view-context.js';
import { equalTo } from '../../parts/filters/terms.js';
import { daysOf, latestPeriods, periodLabel } from './periods.js';
import { texts } from './texts.js';
import { type ShownTile, stepsOf } from './tile-access.js';

/** One figure, bar or point of a line. */
export interface Point {
  readonly label: string;
  /** Only for drawing. What is read is `text`, which never passes through a float. */
  readonly size: number;
  readonly text: string;
  readonly count: number;
  readonly open: StartupInfo;
}

/** A tile's summary, as what to draw. */
export function usePoints(tile: ShownTile): { query: UseQueryResult; points: Point[] | undefined } {
  const t = useTexts(texts);
  const api = useApi();
  const { format, locale } = useLocale();
  const { container, filter, sum, by, limit } = tile;
  const request = { filter, by: by ? [by] : [], sum: sum ? [sum] : [] };
  const query = useQuery({
    queryKey: [container.name, 'tile', request],
    queryFn: ({ signal }) => api.of(container).summary(request, { signal }),
    // Behind another tab it only goes stale, so that entering orders does not keep adding them up.
    enabled: useIsShown(),
    staleTime: Infinity,
  });
  const [path = '', bucket] = (by?.split(':') ?? []) as [string?, DateBucket?];
  const measure = sum ? fieldOf(container, sum) : integer();
  const totalOf = (row?: SummaryRow): unknown => (sum ? row?.sum[sum] : row?.count) ?? addUp(measure, []);
  const amountOf = (row?: SummaryRow): string => String(storedValue(measure, totalOf(row)));

  function labelOf(group: unknown, row?: SummaryRow): string {
    const field = by && stepsOf(container, by).at(-1)?.[1];
    if (!field || group === null) return t('none');
    return bucket
      ? periodLabel(String(group), bucket, locale)
      : (row?._labels?.[path] ?? format(field, group));
  }

  function pointOf(group: unknown, row?: SummaryRow): Point {
    const own = by
      ? { [path]: bucket && group !== null ? daysOf(String(group), bucket) : equalTo(group) }
      : {};
    return {
      label: labelOf(group, row),
      size: Number(amountOf(row)),
      text: format(measure, totalOf(row)),
      count: row?.count ?? 0,
      open: OpenWorkspace(container, {
        filter: path in filter ? { and: [filter, own] } : { ...filter, ...own },
      }),
    };
  }

  function pointsOf(rows: SummaryRow[]): Point[] {
    if (!by) return [pointOf(null, rows[0])];
    if (tile.kind === 'line' && bucket) {
      const periods = new Map(
        rows.flatMap((row) => (row.group[by] ? [[String(row.group[by]), row] as const] : [])),
      );
      return latestPeriods([...periods.keys()], bucket, limit).map((period) =>
        pointOf(period, periods.get(period)),
      );
    }
    const largest = rows.toSorted((a, b) => exact(amountOf(b)).cmp(amountOf(a))).slice(0, limit);
    return largest.map((row) => pointOf(row.group[by] ?? null, row));
  }

  return { query, points: query.data && pointsOf(query.data) };
}
