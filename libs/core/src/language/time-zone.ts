const DAY = 86_400_000;
const clocks = new Map<string, Intl.DateTimeFormat>();

function clockOf(timeZone: string): Intl.DateTimeFormat {
  const key = timeZone.toLowerCase();
  // Swedish writes dates and times in ISO order.
  const clock =
    clocks.get(key) ?? new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  clocks.set(key, clock);
  return clock;
}

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(clockOf(name));
  } catch {
    return false;
  }
}

/** A zone by the name of a place, where it was given by a short one. PostgreSQL takes `CET` for a fixed offset. */
export function placeNameOf(timeZone: string): string {
  return timeZone.includes('/') ? timeZone : clockOf(timeZone).resolvedOptions().timeZone;
}

/** What a wall clock in that zone shows at an instant, as `2026-03-31T23:59:59`. */
export function wallClock(instant: Date | number, timeZone: string): string {
  return clockOf(timeZone).format(instant).replace(' ', 'T').padStart(19, '0');
}

/** The instant at which a wall clock in that zone shows `local`. A time that the clocks skip moves forward. */
export function instantOf(local: string, timeZone: string): string {
  const asUtc = Date.parse(`${local}Z`);
  const offsetAt = (instant: number): number =>
    Date.parse(`${wallClock(instant, timeZone)}Z`) - Math.floor(instant / 1000) * 1000 || 0;
  const before = offsetAt(asUtc - DAY);
  const after = offsetAt(asUtc + DAY);
  const offset = offsetAt(asUtc - before) === before || offsetAt(asUtc - after) !== after ? before : after;
  return new Date(asUtc - offset).toISOString();
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
}
