import pg from 'pg';

const RETRY_MILLISECONDS = 1000;

/** The connection that hears other server processes. It comes back by itself when the database does. */
export class PostgresListener {
  #client: pg.Client | undefined;
  #retry: NodeJS.Timeout | undefined;
  #stopped = false;

  /** @param origin starts each message of this process, which has heard them already */
  constructor(
    private readonly url: string,
    private readonly origin: string,
  ) {}

  async start(hear: (message: string | undefined) => void): Promise<void> {
    const client = new pg.Client({
      connectionString: this.url,
      keepAlive: true,
      connectionTimeoutMillis: 5000,
    });
    this.#client = client;
    const reconnect = (): void => {
      if (this.#stopped || this.#client !== client) return;
      this.#client = undefined;
      void client.end().catch(() => undefined);
      this.#retry = setTimeout(() => void this.start(hear), RETRY_MILLISECONDS);
    };
    client.on('error', reconnect).on('end', reconnect);
    client.on('notification', ({ payload = '' }) => {
      if (!payload.startsWith(this.origin)) hear(payload.slice(this.origin.length));
    });
    try {
      await client.connect();
      await client.query('LISTEN kontor');
      if (this.#retry) hear(undefined);
    } catch {
      reconnect();
    }
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#retry);
    await this.#client?.end();
  }
}
