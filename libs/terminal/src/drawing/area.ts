export interface Size {
  readonly width: number;
  readonly height: number;
}

/** In columns and rows, from the top left. */
export interface Area extends Size {
  readonly x: number;
  readonly y: number;
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(Math.min(value, most), least);

/** The first row to show, moved no further than it takes to show the rows `from` to `to`. */
export const scrolled = (top: number, height: number, from: number, to = from): number =>
  Math.max(Math.min(Math.max(top, to - height + 1), from), 0);

/** Where a key moves the cursor of a list, if it is one that does. */
export function moved(key: string, cursor: number, count: number, page: number): number | undefined {
  const step = { up: -1, down: 1, pageup: -page, pagedown: page, home: -count, end: count }[key];
  return step === undefined ? undefined : clamp(cursor + step, 0, count - 1);
}
