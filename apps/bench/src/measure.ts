const CONNECTIONS = 10;
let made = 0;

/** Requests a second, with each connection sending its next request as soon as it has an answer. */
export async function rate(seconds: number, send: (n: number) => Promise<void>): Promise<number> {
  const first = made;
  const began = performance.now();
  const connection = async (): Promise<void> => {
    while (performance.now() - began < seconds * 1000) await send(made++);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return (made - first) / ((performance.now() - began) / 1000);
}

export async function milliseconds(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;

export interface Disturbance {
  readonly seconds: number;
  /** The longest that a small read had to wait meanwhile. */
  readonly worstRead: number;
  readonly peakMegabytes: number;
}

/** Does some long work while another user keeps reading. */
export async function whileReading(
  work: () => Promise<unknown>,
  read: () => Promise<unknown>,
  megabytes: () => number,
): Promise<Disturbance> {
  let done = false;
  let worstRead = 0;
  let peakMegabytes = megabytes();
  const [elapsed] = await Promise.all([
    milliseconds(work).finally(() => (done = true)),
    (async () => {
      while (!done) {
        worstRead = Math.max(worstRead, await milliseconds(read));
        peakMegabytes = Math.max(peakMegabytes, megabytes());
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    })(),
  ]);
  return { seconds: elapsed / 1000, worstRead, peakMegabytes };
}

export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const cell = (value: string | number): string =>
    typeof value === 'number'
      ? value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 2 : 0 })
      : value;
  console.log(`\n${title}\n`);
  for (const row of [header, header.map(() => '---'), ...rows])
    console.log(`| ${row.map(cell).join(' | ')} |`);
}
