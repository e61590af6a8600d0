export const LEVELS = ['HIDE', 'READ', 'EDIT'] as const;
/** `HIDE < READ < EDIT`. */
export type Level = (typeof LEVELS)[number];

export const atLeast = (level: Level, needed: Level): boolean =>
  LEVELS.indexOf(level) >= LEVELS.indexOf(needed);
export const lowerOf = (a: Level, b: Level): Level => (atLeast(a, b) ? b : a);

/** Elevation: everything starts at HIDE, and the highest grant wins. */
export function highest(levels: readonly Level[]): Level {
  return levels.reduce<Level>((best, level) => (atLeast(best, level) ? best : level), 'HIDE');
}
