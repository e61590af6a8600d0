import { PERIODS } from './periods.js';

it.each([
  ['thisMonth', '2024-02-10', '2024-02-01', '2024-02-29'],
  ['lastMonth', '2026-01-31', '2025-12-01', '2025-12-31'],
  ['thisWeek', '2026-03-01', '2026-02-23', '2026-03-01'],
  ['lastWeek', '2026-03-02', '2026-02-23', '2026-03-01'],
  ['lastQuarter', '2026-03-31', '2025-10-01', '2025-12-31'],
  ['thisYear', '2026-08-02', '2026-01-01', '2026-12-31'],
  ['last7Days', '2026-01-03', '2025-12-28', '2026-01-03'],
] as const)('%s on %s runs from %s to %s', (period, today, first, last) => {
  expect(PERIODS[period](today)).toEqual([first, last]);
});
