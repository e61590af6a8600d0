import type { MouseEvent } from 'react';

const LINK = 'a[data-value-link]';
/** How long a second click may take to come. */
const DOUBLE_CLICK = 350;

let waiting: ReturnType<typeof setTimeout> | undefined;

const linkAt = (target: EventTarget): HTMLElement | null =>
  target instanceof Element ? target.closest<HTMLElement>(LINK) : null;

/** The grid takes the focus in a link's place, so that the keys go on working once that row has scrolled away. */
export function keepFocus(event: MouseEvent<HTMLElement>): void {
  if (!linkAt(event.target)) return;
  event.preventDefault();
  event.currentTarget.focus({ preventScroll: true });
}

/** No pointer made this click: it is the one that follows a link, and is none on the cell. */
export const followsLink = ({ detail, target }: MouseEvent): boolean =>
  detail === 0 && linkAt(target) !== null;

/** A click on a link is a click on its cell first. The link is followed unless the click selects rows or begins a double click. */
export function deferLink(event: MouseEvent): void {
  clearTimeout(waiting);
  const link = linkAt(event.target);
  if (!link) return;
  event.preventDefault();
  if (event.detail === 1 && !event.shiftKey && !event.ctrlKey && !event.metaKey)
    waiting = setTimeout(() => link.click(), DOUBLE_CLICK);
}

/** Follows the link in a cell, and says whether it has one. */
export function followLinkIn(cell: Element | null): boolean {
  const link = cell?.querySelector<HTMLElement>(LINK);
  link?.click();
  return Boolean(link);
}
