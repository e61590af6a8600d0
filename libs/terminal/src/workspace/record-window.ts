import { permits, rightsOf, type WorkspaceParams } from '#client';
import { type AnyRecord, type ContainerModel, type Direction, LIMITS } from '#core';
import type { TerminalSession } from '../application/terminal-session.js';
import { clamp } from '../drawing/area.js';

type Sort = readonly [string, Direction];

/** Rows are fetched this many screens to either side of the cursor. */
const SCREENS = 3;

/** The rows around the cursor, of a list that the server filters, sorts and pages. */
export class RecordWindow {
  search = '';
  sort: readonly Sort[];
  cursor = 0;
  offset = 0;
  rows: readonly AnyRecord[] = [];
  /** Unknown until the first answer. */
  count: number | undefined;
  #asked = 0;

  constructor(
    private readonly session: TerminalSession,
    private readonly container: ContainerModel,
    private readonly params: WorkspaceParams,
  ) {
    // Things with names go by name, and documents newest first.
    const [named] = container.labelFields;
    const byName = named?.required && permits(rightsOf(session.me, container), { field: named.name });
    const sort = params.sort ?? (byName ? [named.name, 'ASC'] : ['id', 'DESC']);
    this.sort = (typeof sort[0] === 'string' ? [sort] : sort) as Sort[];
  }

  get active(): AnyRecord | undefined {
    return this.rows[this.cursor - this.offset];
  }

  /** Whether the rows of a screen to either side of the cursor are here. */
  covers(page: number): boolean {
    const end = Math.min(this.cursor + page, this.count ?? Infinity);
    return Math.max(this.cursor - page, 0) >= this.offset && end <= this.offset + this.rows.length;
  }

  /** With `follow`, the cursor goes to that record if it is near. */
  async load(page: number, follow?: AnyRecord): Promise<void> {
    const asked = ++this.#asked;
    const reach = Math.min(page * SCREENS, LIMITS.range / 2);
    const first = Math.max(this.cursor - reach, 0);
    const q = this.search.trim().slice(0, LIMITS.searchLength);
    const parts = [this.params.filter, q && { q }].filter(Boolean);
    const filter = parts.length ? { and: parts } : undefined;
    const { records, total } = await this.session.api
      .of(this.container)
      .list({ filter, sort: this.sort, range: [first, this.cursor + reach - 1] });
    if (asked !== this.#asked) return;
    const found = records.findIndex(({ id }) => id === follow?.id);
    [this.rows, this.offset, this.count] = [records, first, total];
    this.cursor = found < 0 ? clamp(this.cursor, 0, total - 1) : first + found;
    // Others have deleted the rows that the cursor was among.
    if (total && !records.length && this.cursor < first) await this.load(page);
  }
}
