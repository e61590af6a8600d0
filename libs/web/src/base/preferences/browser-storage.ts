/** A browser that blocks storage throws on every use of it. What is kept there is only a convenience. */
export function withStorage<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
