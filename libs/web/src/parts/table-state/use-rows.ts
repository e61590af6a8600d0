import { useQueries, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useMemo, useRef, useState } from 'react';
import { type AnyRecord, type ContainerModel, type Id, type Page, sameValue, type TreeNode } from '#core';
import { useLocale } from '../../base/language/locale.js';
import { useApi } from '../../base/session/context.js';
import { Group, groupsOf } from './groups.js';
import { buildOutline, indexIn, locate, PAGE_SIZE, type PageAddress, pagesFor, ROOT } from './outline.js';
import { pageQuery } from './page-query.js';
import type { TableQuery } from './table-query.js';
import { useSummary } from './use-summary.js';

export type Row = AnyRecord | Group;

/** The rows of a flat, grouped or tree table, of which only those near the viewport are loaded. */
export interface Rows {
  readonly count: number;

  /** The rows are those of the previous query, or there are none yet. */
  readonly pending: boolean;
  readonly error: Error | undefined;
  readonly loaded: readonly AnyRecord[];
  readonly at: (index: number) => Row | undefined;
  readonly levelAt: (index: number) => number;
  /** `undefined` for a row with nothing under it. */
  readonly isOpen: (row: Row, level: number) => boolean | undefined;
  readonly setOpen: (row: Row, open: boolean) => void;
  /** The index of a record, if it is loaded. */
  readonly indexOf: (id: Id) => number | undefined;
  /** The records from one index to another, fetched where they are not loaded. */
  readonly between: (first: number, last: number) => Promise<AnyRecord[]>;
  readonly onViewport: (first: number, last: number) => void;
}

const LOOK_AHEAD = 40;
/** Dragging the scroll bar passes thousands of pages; only those it rests on are fetched. */
const REST = 60;
/** A tree with this many roots or fewer starts with them open. */
const FEW_ROOTS = 10;
const FIRST_PAGE: readonly PageAddress[] = [{ branch: ROOT, page: 0 }];

function combine(results: UseQueryResult<Page<AnyRecord>>[]): {
  pages: (Page<AnyRecord> | undefined)[];
  error?: Error;
} {
  return {
    pages: results.map(({ data }) => data),
    error: results.find(({ error }) => error)?.error ?? undefined,
  };
}

const branchUnder = (row: Row): string => (row instanceof Group ? row.branch : JSON.stringify(row.id));
const countUnder = (row: Row): number =>
  row instanceof Group ? row.summary.count : ((row as Partial<TreeNode>)._tree?.children ?? 0);

export function useRows(
  container: ContainerModel,
  query: TableQuery,
  sum: readonly string[],
  asTree: boolean,
): Rows {
  const api = useApi();
  const client = useQueryClient();
  const locale = useLocale();
  const { filter, sort, group } = query;
  const summary = useSummary(container, { filter, sum, by: [group ?? ''] }, group !== undefined);
  const groups = useMemo(
    () => (group && summary.data ? groupsOf(container, group, summary.data, sort, locale) : undefined),
    [container, group, summary.data, sort, locale],
  );

  const key = JSON.stringify([filter, sort, group]);
  const [near, setNear] = useState({ key, pages: FIRST_PAGE });
  const addresses = near.key === key ? near.pages : FIRST_PAGE;
  const wanted = useMemo(
    () => addresses.filter(({ branch }) => !group || branch !== ROOT),
    [addresses, group],
  );
  const { pages, error } = useQueries({
    queries: wanted.map((address) => pageQuery(api, container, query, address, asTree)),
    combine,
  });

  const isFiltered = Object.keys(filter).length > 0;
  const foldKey = JSON.stringify([filter, group]);
  const [folds, setFolds] = useState({ key: foldKey, open: new Map<string, boolean>() });
  const toggled = folds.key === foldKey ? folds.open : undefined;

  const fresh = useMemo(() => {
    const roots = group ? groups?.length : pages[0]?.total;
    if (roots === undefined) return undefined;
    const branches = new Map<string, Map<number, readonly Row[]>>();
    const put = ({ branch, page }: PageAddress, rows: readonly Row[] = []): unknown =>
      branches.set(branch, (branches.get(branch) ?? new Map<number, readonly Row[]>()).set(page, rows));
    wanted.forEach((address, index) => put(address, pages[index]?.records));
    for (let page = 0; groups && page * PAGE_SIZE < roots; page++)
      put({ branch: ROOT, page }, groups.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE));
    const isOpen = (row: Row, level: number): boolean | undefined => {
      if (!countUnder(row)) return undefined;
      return (
        toggled?.get(branchUnder(row)) ?? (asTree && (isFiltered || (level === 0 && roots <= FEW_ROOTS)))
      );
    };
    const outline = buildOutline<Row>(
      {
        pagesOf: (branch) => branches.get(branch),
        openUnder: (row, level) =>
          isOpen(row, level) ? { branch: branchUnder(row), count: countUnder(row) } : undefined,
      },
      roots,
    );
    return { branches, outline, isOpen, loaded: pages.flatMap((page) => page?.records ?? []) };
  }, [group, groups, pages, wanted, toggled, asTree, isFiltered]);

  // The previous rows stay while the next are on their way, so that typing a search does not flash.
  const [previous, setPrevious] = useState(fresh);
  if (fresh && fresh !== previous) setPrevious(fresh);
  const failure = error ?? summary.error ?? undefined;
  const shown = fresh ?? (failure ? undefined : previous);

  const viewport = useRef<{ first: number; last: number; timer?: ReturnType<typeof setTimeout> }>({
    first: 0,
    last: 0,
  });
  function loadNear(): void {
    if (!fresh) return;
    const next = pagesFor(
      fresh.outline,
      viewport.current.first - LOOK_AHEAD,
      viewport.current.last + LOOK_AHEAD,
    );
    if (!sameValue(next, addresses)) setNear({ key, pages: next });
  }
  const latest = useRef(loadNear);
  useEffect(() => {
    latest.current = loadNear;
    if (viewport.current.timer === undefined) loadNear();
  });

  return {
    count: shown?.outline.size ?? 0,

    pending: !fresh && !failure,
    error: failure,
    loaded: shown?.loaded ?? [],
    at(index) {
      const place = shown && locate(shown.outline, index);
      return place && shown.branches.get(place.branch)?.get(place.page)?.[place.offset];
    },
    levelAt: (index) => (shown ? locate(shown.outline, index).level : 0),
    isOpen: (row, level) => shown?.isOpen(row, level),
    setOpen: (row, open) => setFolds({ key: foldKey, open: new Map(toggled).set(branchUnder(row), open) }),
    indexOf(id) {
      for (const [index, { branch, page }] of wanted.entries()) {
        const offset = pages[index]?.records.findIndex((record) => record.id === id) ?? -1;
        if (fresh && offset >= 0) return indexIn(fresh.outline, branch, page * PAGE_SIZE + offset);
      }
      return undefined;
    },
    async between(first, last) {
      const records: AnyRecord[] = [];
      for (let index = first; fresh && index <= last && index < fresh.outline.size; index++) {
        const place = locate(fresh.outline, index);
        if (group && place.branch === ROOT) continue;
        const page = await client.ensureQueryData(pageQuery(api, container, query, place, asTree));
        records.push(...page.records.slice(place.offset, place.offset + 1));
      }
      return records;
    },
    onViewport(first, last) {
      const { current } = viewport;
      if (Math.abs(first - current.first) > PAGE_SIZE) {
        clearTimeout(current.timer);
        current.timer = setTimeout(() => {
          current.timer = undefined;
          latest.current();
        }, REST);
      }
      Object.assign(current, { first, last });
      if (current.timer === undefined) loadNear();
    },
  };
}
