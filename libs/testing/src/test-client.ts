import type { AnyRecord } from '#core';

export interface TestResponse<B> {
  readonly status: number;
  readonly headers: Headers;
  /** Parsed where it is JSON, and otherwise text. */
  readonly body: B;
}

type HeaderValues = Readonly<Record<string, string>>;

/** One user's HTTP client. It never throws for a status, so a test can assert on refusals. Paths start with `/api`. */
export class TestClient {
  constructor(
    readonly url: string,
    /** Sent with each request: the session's cookie, for one. */
    readonly headers: HeaderValues = {},
  ) {}

  /** A string or bytes are sent as they are, and anything else as JSON. */
  async request<B = AnyRecord>(
    method: string,
    path: string,
    body?: unknown,
    headers: HeaderValues = {},
  ): Promise<TestResponse<B>> {
    const isRaw = body === undefined || typeof body === 'string' || body instanceof Uint8Array;
    const response = await fetch(this.url + path, {
      method,
      headers: { ...(isRaw ? {} : { 'Content-Type': 'application/json' }), ...this.headers, ...headers },
      body: isRaw ? (body as BodyInit | undefined) : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = text !== '' && /json/.test(response.headers.get('Content-Type') ?? '');
    return {
      status: response.status,
      headers: response.headers,
      body: (isJson ? JSON.parse(text) : text) as B,
    };
  }

  /** Each parameter that is not a string is sent as JSON: `get('/api/orders', { filter: { status: 'draft' } })`. */
  get<B = AnyRecord>(
    path: string,
    parameters: Readonly<Record<string, unknown>> = {},
  ): Promise<TestResponse<B>> {
    const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
    const query = new URLSearchParams(
      given.map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]),
    );
    return this.request('GET', given.length ? `${path}?${query}` : path);
  }

  post<B = AnyRecord>(path: string, body?: unknown): Promise<TestResponse<B>> {
    return this.request('POST', path, body);
  }

  put<B = AnyRecord>(path: string, body: unknown): Promise<TestResponse<B>> {
    return this.request('PUT', path, body);
  }

  patch<B = AnyRecord>(path: string, body: unknown): Promise<TestResponse<B>> {
    return this.request('PATCH', path, body);
  }

  delete<B = AnyRecord>(path: string): Promise<TestResponse<B>> {
    return this.request('DELETE', path);
  }
}
