import { observeElementOffset, useVirtualizer } from '@tanstack/react-virtual';
import { type RefObject, useLayoutEffect, useRef } from 'react';
import { ROW_HEIGHT } from './grid-types.js';

/** Browsers cut an element off from about 16 million pixels. Past this height, a pixel of scrolling moves the rows by more. */
const MAX_HEIGHT = 6_000_000;

/** Rows are placed from the start of their stretch: they keep their place while scrolling, and no offset grows past what CSS holds. */
const STRETCH = 10_000;

export interface VirtualRows {
  readonly indexes: readonly number[];
  /** The row at the top of the sheet. */
  readonly base: number;
  /** The height of the element that holds the rows. */
  readonly height: number;
  /** For the element around the drawn rows, which is moved to where they belong. */
  readonly sheet: RefObject<HTMLDivElement | null>;
  /** The height of the viewport. */
  readonly viewport: number | undefined;
  readonly rowsPerPage: () => number;
  readonly reveal: (index: number) => void;
}

/** Which rows to draw, and where. `frame` is the height of what sticks to the top and bottom of the scroller. */
export function useVirtualRows(
  scroller: RefObject<HTMLDivElement | null>,
  count: number,
  frame: number,
): VirtualRows {
  const sheet = useRef<HTMLDivElement>(null);
  const layout = useRef({ count, frame, base: 0 });

  const room = (): number => (scroller.current?.clientHeight ?? 0) - layout.current.frame;
  const scale = (): number => {
    const full = layout.current.count * ROW_HEIGHT;
    return full > MAX_HEIGHT ? (full - room()) / (MAX_HEIGHT - room()) : 1;
  };
  const place = (): void => {
    const skipped = (scroller.current?.scrollTop ?? 0) * (scale() - 1);
    sheet.current?.style.setProperty('top', `${Math.round(layout.current.base * ROW_HEIGHT - skipped)}px`);
  };

  const virtualizer = useVirtualizer({
    count,
    overscan: 6,
    estimateSize: () => ROW_HEIGHT,
    getScrollElement: () => scroller.current,
    observeElementOffset: (instance, report) =>
      observeElementOffset(instance, (offset, isScrolling) => {
        report(offset * scale(), isScrolling);
        place();
      }),
  });
  const indexes = virtualizer.getVirtualIndexes();
  const base = Math.floor((indexes[0] ?? 0) / STRETCH) * STRETCH;

  useLayoutEffect(() => {
    layout.current = { count, frame, base };
    place();
  });

  return {
    indexes,
    base,
    sheet,
    height: Math.min(count * ROW_HEIGHT, MAX_HEIGHT),
    viewport: virtualizer.scrollRect?.height,
    rowsPerPage: () => Math.max(1, Math.floor(room() / ROW_HEIGHT)),
    reveal(index) {
      const element = scroller.current;
      if (!element || index < 0) return;
      const highest = Math.floor((index * ROW_HEIGHT) / scale());
      const lowest = Math.ceil(((index + 1) * ROW_HEIGHT - room()) / scale());
      element.scrollTop = Math.min(highest, Math.max(lowest, element.scrollTop));
    },
  };
}
