/** Past any of these a request is refused before work starts. */
export const LIMITS = {
  bodyBytes: 2 * 1024 * 1024,
  range: 1000,
  defaultRange: 100,
  filterDepth: 8,
  filterConditions: 100,
  listValues: 1000,
  listDays: 31,
  searchLength: 200,
  referenceSteps: 3,
  sortKeys: 8,
  children: 1000,
  /** The highest integer id that a caller may choose. It leaves room for the generated ones, which go on from it. */
  chosenId: 9e14,
  jsonDepth: 32,
  summaryKeys: 4,
  summarySums: 50,
  summaryGroups: 10_000,
  bulkRows: 100_000,
  eventStreams: 50,
  /** For each user: preferences, saved views, and the characters of one. */
  userItems: 500,
  userItemLength: 32_000,
} as const;
