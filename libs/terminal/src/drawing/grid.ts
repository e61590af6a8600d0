import { cellText } from '#client';
import { type FieldModel, isNumeric, typeOf, type Values } from '#core';
import type { TerminalSession } from '../application/terminal-session.js';
import { clamp, scrolled, type Size } from './area.js';
import type { Row, Span } from './rows.js';
import { fit, widthOf } from './text.js';

export interface GridContent {
  readonly columns: readonly FieldModel[];
  readonly count: number;
  /** The rows that are at hand, and the index of the first of them. */
  readonly rows: readonly Values[];
  readonly offset?: number;
  /** Absent while the focus is elsewhere. */
  readonly cursor?: number;
  readonly sort?: readonly [string, 'ASC' | 'DESC'];
}

const WIDEST = 28;
const NARROWEST = 8;
const GAP = '  ';

/** A header and rows, scrolled so that the cursor's row and column show. */
export class Grid {
  column = 0;
  /** How many rows showed last. */
  page = 20;
  #top = 0;
  #left = 0;

  constructor(private readonly session: TerminalSession) {}

  /** Whether the key moved between the columns. */
  key(name: string, columns: number): boolean {
    const step = { left: -1, right: 1 }[name];
    if (step) this.column = clamp(this.column + step, 0, columns - 1);
    return step !== undefined;
  }

  draw({ columns, count, rows, offset = 0, cursor, sort }: GridContent, { width, height }: Size): Row[] {
    const { say, locale } = this.session;
    this.page = Math.max(height - 1, 1);
    this.#top = scrolled(
      Math.min(this.#top, count - this.page),
      this.page,
      cursor ?? Math.min(this.#top, Math.max(count - this.page, 0)),
    );
    const room = width - 3;
    const all = columns.map((field) => {
      const header = say(field.label) + (sort?.[0] === field.name ? { ASC: ' ↑', DESC: ' ↓' }[sort[1]] : '');
      const cells = rows.map((row) => cellText(field, row, locale));
      const align = isNumeric(field) ? ('right' as const) : ('left' as const);
      const wanted = Math.max(widthOf(header), ...cells.map((cell) => widthOf(cell.slice(0, 2 * WIDEST))));
      return {
        header,
        cells,
        align,
        isText: typeOf(field).searchable || !!field.related,
        width: Math.min(wanted, WIDEST, room),
      };
    });
    const span = (from: number, to: number): number =>
      all.slice(from, to + 1).reduce((sum, column) => sum + column.width + GAP.length, -GAP.length);
    this.#left = Math.min(this.#left, this.column);
    while (this.#left < this.column && span(this.#left, this.column) > room) this.#left++;

    // Text may be cut at the edge. A number or a date shows whole or not at all.
    const shown = all.slice(this.#left).flatMap((column, index) => {
      const left = room - span(this.#left, this.#left + index) + column.width;
      return left >= column.width || (column.isText && left >= NARROWEST)
        ? [{ ...column, width: Math.min(column.width, left) }]
        : [];
    });
    const headers = shown.flatMap(({ header, width, align }, index): Span[] => [
      [index ? GAP : ''],
      [
        fit(header, width, align),
        cursor !== undefined && this.#left + index === this.column ? 'accent' : 'bold',
      ],
    ]);
    const more = this.#left + shown.length < all.length;
    const rest = fit(more ? '→' : '', room + 1 - widthOf(headers.map(([text]) => text).join('')), 'right');
    const body = Array.from({ length: clamp(count - this.#top, 0, this.page) }, (_, place): Row => {
      const index = this.#top + place;
      const text = shown
        .map(({ cells, width, align }) => fit(cells[index - offset] ?? '', width, align))
        .join(GAP);
      return [index === cursor ? [fit(`› ${text}`, width), 'focus'] : [`  ${text}`]];
    });
    return [[[this.#left ? '← ' : '  ', 'muted'], ...headers, [rest, 'muted']], ...body];
  }
}
