/** Random choices that are the same on every run (Lehmer's generator). */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }

  between(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  /** A `bias` above 1 favours the first items, as sales favour a few customers and products. */
  pick<T>(items: readonly T[], bias = 1): T {
    return items[Math.floor(this.next() ** bias * items.length)] as T;
  }
}
