import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import { type Contender, floor, kontor, peer } from './contenders.js';
import { copyOf, orders, SELLER } from './data.js';
import { Http, signInToKontor } from './http.js';
import { printTable, rate } from './measure.js';
import { runKontorCommand, type Server, startFloor, startKontor, startPeer } from './servers.js';
import { type Requests, requestsOn, type Workload, WORKLOADS } from './workloads.js';

const TARGETS: Record<Workload, number> = { list: 3, page: 3, one: 2, update: 1.5, search: 10 };
const WARM_UP_SECONDS = 2;

type Rates = Record<Workload, number>;

async function ratesOf(contender: Contender, requests: Requests, seconds: number): Promise<Rates> {
  const rates: Partial<Rates> = {};
  for (const workload of WORKLOADS) {
    const send = (n: number): Promise<void> => requests[workload](contender, n);
    await rate(Math.min(WARM_UP_SECONDS, seconds), send);
    rates[workload] = await rate(seconds, send);
  }
  return rates as Rates;
}

async function onPostgres<T>(
  serverUrl: string,
  source: string,
  work: (server: Server) => Promise<T>,
): Promise<T> {
  const run = async (url: string, statement: string): Promise<void> => {
    const client = new pg.Client(url);
    await client.connect();
    await client.query(statement).finally(() => client.end());
  };
  const name = `kontor_bench_${process.pid}`;
  const url = Object.assign(new URL(serverUrl), { pathname: name }).href;
  await run(serverUrl, `CREATE DATABASE ${name}`);
  try {
    runKontorCommand(url, 'copy', `--from=sqlite:${copyOf(source)}`);
    await run(url, 'VACUUM ANALYZE');
    const server = await startKontor(url);
    return await work(server).finally(server.stop);
  } finally {
    await run(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`);
  }
}

/** The five workloads on Kontor, the floor and AdminJS in turn, each on its own copy of the same orders. */
export async function compareRates(seconds: number, postgres: string | undefined): Promise<void> {
  const source = await orders();
  const requests = requestsOn(source);
  const idle: (string | number)[][] = [];
  async function measure<T>(
    name: string,
    start: (file: string) => Promise<Server>,
    work: (server: Server) => Promise<T>,
  ): Promise<T> {
    console.error(`Measuring ${name}…`);
    const server = await start(copyOf(source));
    await pause(2000);
    idle.push([name, server.startSeconds, server.megabytes()]);
    return work(server).finally(server.stop);
  }
  const as = async ({ url }: Server, username: string, checks = requests): Promise<Rates> =>
    ratesOf(kontor(await signInToKontor(url, username)), checks, seconds);

  const base = await measure('Floor', startFloor, ({ url }) =>
    ratesOf(floor(new Http(url)), requests, seconds),
  );
  const rival = await measure('AdminJS', startPeer, async ({ url }) =>
    ratesOf(await peer(url), requests, seconds),
  );
  const [admin, sales, own] = await measure(
    'Kontor',
    (file) => startKontor(`sqlite:${file}`),
    async (server) =>
      [
        await as(server, 'admin'),
        await as(server, 'sales'),
        await as(server, 'lead', requestsOn(source, `employeeId = ${SELLER}`)),
      ] as const,
  );
  const onPg = postgres ? await onPostgres(postgres, source, (server) => as(server, 'admin')) : undefined;

  const share = (part: number, whole: number): string => `${Math.round((part / whole) * 100)}%`;
  printTable(
    'Requests a second',
    [
      'Workload',
      'Floor',
      'AdminJS',
      'Kontor',
      'AdminJS ÷ floor',
      'Kontor ÷ floor',
      'Kontor ÷ AdminJS',
      'Target',
    ],
    WORKLOADS.map((name) => [
      name,
      base[name],
      rival[name],
      admin[name],
      rival[name] / base[name],
      admin[name] / base[name],
      admin[name] / rival[name],
      `${TARGETS[name]}${admin[name] >= TARGETS[name] * rival[name] ? '' : ', missed'}`,
    ]),
  );
  printTable(
    'Kontor under access rules (share of the administrator’s rate), and on PostgreSQL',
    ['Workload', 'All orders, freight on own', 'Own orders only', 'PostgreSQL, requests a second'],
    WORKLOADS.map((name) => [
      name,
      share(sales[name], admin[name]),
      share(own[name], admin[name]),
      onPg?.[name] ?? 'not run',
    ]),
  );
  printTable('Start-up and idle memory', ['Server', 'Seconds', 'MB'], idle);
}
