import type { ChangeEvent, DataContainer, Me } from '#core';
import { ContainerApi } from './container-api.js';
import { Transport } from './transport.js';

/** A container as its definition, its model or its name. Only the definition types what follows. */
export type ContainerRef<C extends DataContainer = DataContainer> =
  C | { readonly name: string; readonly definition: DataContainer } | string;

export const nameOf = (container: { readonly name: string } | string): string =>
  typeof container === 'string' ? container : container.name;

export interface Credentials {
  readonly username: string;
  readonly password: string;
  /** For two-step sign-in: the authenticator's code, or a recovery code. */
  readonly code?: string;
}

/** A client of Kontor's HTTP API, for a browser or for Node. */
export class ApiClient extends Transport {
  /** `api.of(orders).list({ filter: { status: 'draft' } })` */
  of<C extends DataContainer = DataContainer>(container: ContainerRef<C>): ContainerApi<C> {
    return new ContainerApi(this, nameOf(container), this.options.onWrite);
  }

  /** Where a code is needed, it fails with `body.twoStep` set. */
  login(credentials: Credentials): Promise<Me> {
    return this.request('POST', '/auth/login', { body: credentials, anonymous: true });
  }

  async logout(): Promise<void> {
    await this.request('POST', '/auth/logout', { anonymous: true });
  }

  me(): Promise<Me> {
    return this.request('GET', '/auth/me', { anonymous: true });
  }

  /** Connects, and then gives news of writes until the connection ends or `signal` aborts it. */
  async changes(signal?: AbortSignal): Promise<AsyncIterable<ChangeEvent>> {
    const { body } = await this.send('GET', '/desk/events', { signal });
    return readEvents(body);
  }
}

// EventSource can send no token and hides the status of a refusal, so the stream is read here.
async function* readEvents(body: Response['body']): AsyncGenerator<ChangeEvent> {
  if (!body) return;
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) if (line.startsWith('data:')) yield JSON.parse(line.slice(5)) as ChangeEvent;
  }
}
