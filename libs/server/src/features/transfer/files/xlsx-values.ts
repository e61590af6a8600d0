import { exact } from '#core';
import type { TypedCell } from './sheet.js';

const DAY = 86_400_000;
/** Day 0 of each date system. That of 1900 holds from March on: the system has a 29 February that never was. */
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);

/** What a number format makes of a number: a date, a time of day, or a number of at least so many digits. */
export type NumberStyle = 'day' | 'time' | number;

export function styleOf(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'time';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'day' : 0;
  }
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  if (/[dy]|mmm/i.test(bare)) return 'day';
  if (/[hs]/i.test(bare)) return 'time';
  // Postal codes and article numbers get their leading zeros from a format such as 00000.
  return /^0+$/.test(bare) ? bare.length : 0;
}

/** A stored number as the spreadsheet shows it: 15 digits at most, or the date that it stands for. */
export function numberCell(stored: string, style: NumberStyle, from1904: boolean): TypedCell {
  const value = Number(stored);
  if (!Number.isFinite(value)) return { kind: 'error', text: stored };
  if (typeof style === 'number' || (style === 'time' && value >= 1 && value < 366)) {
    if (/^\d{1,40}$/.test(stored)) return { kind: 'number', text: stored.padStart(Number(style) || 0, '0') };
    return { kind: 'number', text: exact(value.toPrecision(15)).toFixed() };
  }
  const epoch = from1904 ? EPOCH_1904 : EPOCH_1900 + (value < 60 ? DAY : 0);
  const iso: string | null = new Date(epoch + Math.round(value * DAY)).toJSON();
  if (value < 0 || iso?.length !== 24) return { kind: 'error', text: stored };
  const time = iso.slice(11, 23).replace('.000', '');
  if (value < 1 && (style === 'time' || !from1904)) return { kind: 'moment', text: time };
  const day = !from1904 && Math.floor(value) === 60 ? '1900-02-29' : iso.slice(0, 10);
  return { kind: 'moment', text: time === '00:00:00' ? day : `${day}T${time}` };
}

/** The number that stands for an ISO date or time, if every spreadsheet program agrees on one. */
export function serialOf(text: string): number | undefined {
  const serial = (Date.parse(text.includes('T') ? `${text}Z` : text) - EPOCH_1900) / DAY;
  return /^\d{4}-/.test(text) && serial >= 61 ? serial : undefined;
}

/** XML cannot hold control characters, so a workbook writes them as `_x000D_`. */
export const unescapeText = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export const escapeText = (text: string): string =>
  text.replace(/_(?=[xX][\da-fA-F]{4})|[^\t\n -\ufffd]|[&<>"]/g, (found) => {
    const code = found.charCodeAt(0);
    return '&<>"'.includes(found) ? `&#${code};` : `_x${code.toString(16).toUpperCase().padStart(4, '0')}_`;
  });
