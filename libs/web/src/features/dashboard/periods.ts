import { addDays, type DateBucket, dateFormat } from '#core';

// A period is named as the summary route names it: 1997, 1997-Q3, 1997-08 or 1997-08-02.

const MONTHS = { year: 12, quarter: 3, month: 1 } as const;

function firstDayOf(period: string): string {
  const [year, part = '01', day = '01'] = period.split('-');
  const month = part.startsWith('Q') ? String(Number(part[1]) * 3 - 2).padStart(2, '0') : part;
  return `${year}-${month}-${day}`;
}

function periodOf(day: string, bucket: DateBucket): string {
  if (bucket === 'quarter') return `${day.slice(0, 4)}-Q${Math.ceil(Number(day.slice(5, 7)) / 3)}`;
  return day.slice(0, { year: 4, month: 7, day: 10 }[bucket]);
}

/** The first and the last day of a period, as a filter's test. */
export function daysOf(period: string, bucket: DateBucket): { gte: string; lte: string } {
  const gte = firstDayOf(period);
  if (bucket === 'day') return { gte, lte: gte };
  const end = new Date(gte);
  end.setUTCMonth(end.getUTCMonth() + MONTHS[bucket], 0);
  return { gte, lte: end.toISOString().slice(0, 10) };
}

/** At most `count` periods that end with the latest of `known`, without gaps, and not before the earliest. */
export function latestPeriods(known: readonly string[], bucket: DateBucket, count: number): string[] {
  const sorted = known.toSorted();
  const periods = sorted.slice(-1);
  for (let first = periods[0]; first && first !== sorted[0] && periods.length < count;) {
    first = periodOf(addDays(firstDayOf(first), -1), bucket);
    periods.unshift(first);
  }
  return periods;
}

export function periodLabel(period: string, bucket: DateBucket, locale: string): string {
  if (bucket === 'year' || bucket === 'quarter') return period.split('-').reverse().join(' ');
  const parts = bucket === 'day' ? ({ day: 'numeric' } as const) : ({ year: 'numeric' } as const);
  return dateFormat(locale, { ...parts, month: 'short', timeZone: 'UTC' }).format(
    new Date(firstDayOf(period)),
  );
}
