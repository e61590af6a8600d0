import { ApiClient, ApiError, type Method, Observable, type RequestOptions } from '#client';

const PATIENCE = 20_000;

/** The API client of the terminal: it gives up on a silent server, and knows when it waits for none. */
export class Connection extends ApiClient {
  readonly #waiting = new Observable(0);
  readonly #deadlines = new WeakSet<AbortSignal>();

  override async send(method: Method, path: string, options: RequestOptions = {}): Promise<Response> {
    // A request that is repeated after signing in again comes here a second time, and is counted already.
    const weight = options.signal && this.#deadlines.has(options.signal) ? 0 : 1;
    const signal = AbortSignal.timeout(PATIENCE);
    this.#deadlines.add(signal);
    this.#waiting.update((count) => count + weight);
    try {
      const response = await super.send(method, path, { ...options, signal });
      return new Response((await response.text()) || null, response);
    } catch (error) {
      if (error instanceof ApiError) throw error;
      this.reachable.set(false);
      throw ApiError.unreachable(this.say);
    } finally {
      this.#waiting.update((count) => count - weight);
    }
  }

  /** For a request that waits for the user, whose keys must then not wait for the request. */
  async aside<T>(answer: Promise<T>): Promise<T> {
    this.#waiting.update((count) => count - 1);
    return answer.finally(() => this.#waiting.update((count) => count + 1));
  }

  /** Settles once no request is under way, nor any that an answer leads to. */
  async idle(): Promise<void> {
    for (;;) {
      await new Promise(setImmediate);
      if (!this.#waiting.get()) return;
      await new Promise<void>((resolve) => {
        const end = this.#waiting.subscribe(() => (end(), resolve()));
      });
    }
  }
}
