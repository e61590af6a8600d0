import { boolean, convertValue, Invalid, readExact, readMoment, timestamp } from '#core';

/** What the values of a column are like. A declared type says little in SQLite, and nothing about dates kept as text. */
export class Profile {
  filled = 0;
  hasBlanks = false;
  hasLines = false;
  length = 0;
  /** Each holds while every value so far is of that kind. */
  numbers = true;
  booleans = true;
  moments = true;
  midnights = true;
  /** The most digits before and after the point. */
  digits = 0;
  scale = 0;
  least = Infinity;

  add(value: string | null): void {
    this.length = Math.max(this.length, value?.length ?? 0);
    const word = value?.trim();
    if (!word) {
      this.hasBlanks = true;
      return;
    }
    this.filled++;
    this.hasLines ||= word.includes('\n');
    this.booleans &&= !(convertValue(boolean(), word) instanceof Invalid);
    this.moments &&= !(convertValue(timestamp(), word) instanceof Invalid);
    this.midnights &&= /T00:00(:00(\.0+)?)?(Z|\+00:00)$/.test(readMoment(word) ?? '');
    const number = this.numbers ? readExact(word) : undefined;
    this.numbers = number !== undefined;
    if (!number) return;
    this.digits = Math.max(this.digits, number.e + 1);
    this.scale = Math.max(this.scale, number.c.length - number.e - 1);
    this.least = Math.min(this.least, Number(word));
  }
}
