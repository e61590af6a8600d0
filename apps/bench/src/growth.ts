import { millionOrders, orders } from './data.js';
import { query, signInToKontor } from './http.js';
import { median, milliseconds, printTable, whileReading } from './measure.js';
import { startKontor } from './servers.js';

const list = (parameters: object): string => `/api/orders?${query({ range: [0, 99], ...parameters })}`;
const NEWEST = [
  ['orderDate', 'DESC'],
  ['id', 'DESC'],
];

const STEPS: Record<string, string> = {
  'Open the Workspace: the 100 newest, with the count': list({ sort: NEWEST }),
  'Sort by number (indexed)': list({ sort: ['number', 'DESC'] }),
  'Scroll to row 90,000': list({ sort: NEWEST, range: [90_000, 90_099] }),
  'Search, with the count': list({ filter: { q: 'lindner' }, sort: NEWEST }),
  'Open a record': '/api/orders/54321',
  'Sort by freight (not indexed)': list({ sort: ['freight', 'DESC'] }),
  'Totals of the whole table': `/api/orders/summary?${query({ sum: ['total', 'freight'] })}`,
};

async function timesOn(file: string): Promise<number[]> {
  const server = await startKontor(`sqlite:${file}`);
  const admin = await signInToKontor(server.url, 'admin');
  const times: number[] = [];
  for (const path of Object.values(STEPS)) {
    const samples: number[] = [];
    while (samples.length < 5) samples.push(await milliseconds(() => admin.send('GET', path)));
    times.push(median(samples));
  }
  const megabytes = server.megabytes();
  const slow = `/api/orderLines/summary?${query({ by: ['productId.categoryId'], sum: ['amount'] })}`;
  const { worstRead } = await whileReading(
    () => admin.send('GET', slow),
    () => admin.send('GET', '/api/orders/1'),
    server.megabytes,
  );
  await server.stop();
  return [...times, worstRead, megabytes];
}

/** What one user waits for, at 100,000 orders and at ten times as many. */
export async function compareGrowth(): Promise<void> {
  const small = await timesOn(await orders());
  const large = await timesOn(await millionOrders());
  const names = [
    ...Object.keys(STEPS),
    'Longest read during a summary of all lines',
    'Memory afterwards, MB',
  ];
  printTable(
    'Milliseconds, median of five',
    ['Step', '100,000 orders', '1,000,000 orders'],
    names.map((name, index) => [name, small[index] ?? '', large[index] ?? '']),
  );
}
