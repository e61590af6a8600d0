import type { INestApplication } from '@nestjs/common';

/** Under the 30 seconds after which Kubernetes, and the compose files, kill a process. */
const GRACE_MILLISECONDS = 25_000;

/** On SIGTERM or SIGINT: takes no more connections, finishes the requests under way, closes the database and exits. */
export function stopGracefully(app: INestApplication): void {
  async function stop(): Promise<void> {
    setTimeout(() => process.exit(1), GRACE_MILLISECONDS);
    await app.close();
    process.exit(0);
  }
  let stopping: Promise<void> | undefined;
  // npm passes on a Ctrl+C that the terminal has already sent, so a signal can come twice.
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => void (stopping ??= stop()));
}
