import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';

/** Writes that no request waits for. The application waits for them before it closes. */
@Injectable()
export class Background implements OnModuleDestroy {
  readonly #running = new Set<Promise<unknown>>();

  run(work: Promise<unknown>): void {
    const settled: Promise<unknown> = work
      .catch((error: unknown) => new Logger('Kontor').error(error))
      .then(() => this.#running.delete(settled));
    this.#running.add(settled);
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.#running);
  }
}
