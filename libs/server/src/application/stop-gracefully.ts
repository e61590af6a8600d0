import type { Server } from 'node:http';
import type { INestApplication } from '@nestjs/common';

/** Under the 30 seconds after which Kubernetes, and the compose files, kill a process. */
const GRACE_MILLISECONDS = 25_000;

/** On SIGTERM or SIGINT: takes no more connections, finishes the requests under way, closes the database and exits. */
export function stopGracefully(app: INestApplication<Server>): void {
  const server = app.getHttpServer();
  async function stop(): Promise<void> {
    // Node closes only the connections that are idle at this moment; a kept-alive one would hold the server open.
    server.prependListener('request', (_request, response) => response.setHeader('Connection', 'close'));
    setInterval(() => server.closeIdleConnections(), 100);
    setTimeout(() => process.exit(1), GRACE_MILLISECONDS);
    await app.close();
    process.exit(0);
  }
  let stopping: Promise<void> | undefined;
  // npm passes on a Ctrl+C that the terminal has already sent, so a signal can come twice.
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => void (stopping ??= stop()));
}
