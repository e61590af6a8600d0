export const PAGE_SIZE = 100;
export const ROOT = '';

/** A page of the rows under one parent. A flat table has the `ROOT` branch alone. */
export interface PageAddress {
  readonly branch: string;
  readonly page: number;
}

export interface Place extends PageAddress {
  /** The row's place on its page. */
  readonly offset: number;
  readonly level: number;
}

/** The rows of a branch and of the open branches under it, as one list. Only open rows cost memory. */
export interface Outline {
  readonly branch: string;
  readonly size: number;
  readonly open: readonly { readonly index: number; readonly outline: Outline }[];
}

export interface OutlineSource<R> {
  /** The loaded pages of a branch, by number. */
  pagesOf(branch: string): ReadonlyMap<number, readonly R[]> | undefined;
  /** The branch under a row, if it is open. */
  openUnder(row: R, level: number): { readonly branch: string; readonly count: number } | undefined;
}

export function buildOutline<R>(
  source: OutlineSource<R>,
  count: number,
  above: readonly string[] = [],
  branch = ROOT,
): Outline {
  const path = [...above, branch];
  const open = [...(source.pagesOf(branch) ?? [])]
    .sort(([a], [b]) => a - b)
    .flatMap(([page, rows]) =>
      rows.flatMap((row, offset) => {
        const index = page * PAGE_SIZE + offset;
        const under = index < count ? source.openUnder(row, above.length) : undefined;
        // Pages from before and after a move can show two nodes under each other for a moment.
        if (!under || path.includes(under.branch)) return [];
        return [{ index, outline: buildOutline(source, under.count, path, under.branch) }];
      }),
    );
  return { branch, open, size: open.reduce((size, { outline }) => size + outline.size, count) };
}

/** Where the row at an index of the whole list comes from. */
export function locate({ branch, open }: Outline, row: number, level = 0): Place {
  let index = row;
  for (const under of open) {
    if (index <= under.index) break;
    if (index <= under.index + under.outline.size)
      return locate(under.outline, index - under.index - 1, level + 1);
    index -= under.outline.size;
  }
  return { branch, level, page: Math.floor(index / PAGE_SIZE), offset: index % PAGE_SIZE };
}

/** The index in the whole list of a branch's row, if that branch is open. */
export function indexIn(outline: Outline, branch: string, index: number): number | undefined {
  let skipped = 0;
  for (const under of outline.open) {
    if (outline.branch === branch && index <= under.index) break;
    const found = outline.branch === branch ? undefined : indexIn(under.outline, branch, index);
    if (found !== undefined) return skipped + under.index + 1 + found;
    skipped += under.outline.size;
  }
  return outline.branch === branch ? skipped + index : undefined;
}

const holdingOpenRows = ({ branch, open }: Outline): PageAddress[] =>
  open.flatMap(({ index, outline }) => [
    { branch, page: Math.floor(index / PAGE_SIZE) },
    ...holdingOpenRows(outline),
  ]);

/** The pages to have loaded: the first, which brings the count, those that give the list its shape, and those of a range of rows. */
export function pagesFor(outline: Outline, first: number, last: number): PageAddress[] {
  const pages: PageAddress[] = [{ branch: ROOT, page: 0 }, ...holdingOpenRows(outline)];
  for (let row = Math.max(0, first); row <= last && row < outline.size; row++)
    pages.push(locate(outline, row));
  return [...new Map(pages.map(({ branch, page }) => [`${page} ${branch}`, { branch, page }])).values()];
}
