import { addDays } from '../language/time-zone.js';

type Days = readonly [first: string, last: string];

const days =
  (from: number, to: number) =>
  (today: string): Days => [addDays(today, from), addDays(today, to)];

/** Weeks start on Monday. */
const week =
  (offset: number) =>
  (today: string): Days => {
    const monday = offset * 7 - ((new Date(today).getUTCDay() + 6) % 7);
    return days(monday, monday + 6)(today);
  };

const months =
  (length: number, offset: number) =>
  (today: string): Days => {
    const date = new Date(today);
    const first = (Math.floor(date.getUTCMonth() / length) + offset) * length;
    const start = (month: number): string =>
      new Date(Date.UTC(date.getUTCFullYear(), month)).toISOString().slice(0, 10);
    return [start(first), addDays(start(first + length), -1)];
  };

/** What `{"orderDate": {"within": "thisMonth"}}` can name: each gives its first and last day, from today's date. */
export const PERIODS = {
  today: days(0, 0),
  yesterday: days(-1, -1),
  thisWeek: week(0),
  lastWeek: week(-1),
  thisMonth: months(1, 0),
  lastMonth: months(1, -1),
  thisQuarter: months(3, 0),
  lastQuarter: months(3, -1),
  thisYear: months(12, 0),
  lastYear: months(12, -1),
  last7Days: days(-6, 0),
  last30Days: days(-29, 0),
  next7Days: days(0, 6),
  next30Days: days(0, 29),
};
export type Period = keyof typeof PERIODS;

export const isPeriod = (name: unknown): name is Period =>
  typeof name === 'string' && Object.hasOwn(PERIODS, name);
