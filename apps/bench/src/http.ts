import { Agent, type IncomingHttpHeaders, request } from 'node:http';

export interface Answer<B> {
  readonly headers: IncomingHttpHeaders;
  readonly body: B;
}

/** A keep-alive client with one cookie. It is `node:http`, because `fetch` would cost more than the floor's answers. */
export class Http {
  readonly #agent = new Agent({ keepAlive: true });
  cookie = '';

  constructor(readonly url: string) {}

  /** An object is sent as JSON. Any status from 400 is an error. */
  send<B>(
    method: string,
    path: string,
    body?: object | string,
    type = 'application/json',
  ): Promise<Answer<B>> {
    return new Promise((resolve, reject) => {
      const headers = { Cookie: this.cookie, ...(body && { 'Content-Type': type }) };
      request(this.url + path, { method, headers, agent: this.#agent }, (response) => {
        const chunks: Buffer[] = [];
        response
          .on('data', (chunk: Buffer) => chunks.push(chunk))
          .on('error', reject)
          .on('end', () => {
            const text = Buffer.concat(chunks).toString();
            if (Number(response.statusCode) >= 400)
              return reject(new Error(`${method} ${path}: ${response.statusCode} ${text.slice(0, 300)}`));
            resolve({
              headers: response.headers,
              body: (response.headers['content-type']?.includes('json') ? JSON.parse(text) : text) as B,
            });
          });
      })
        .on('error', reject)
        .end(typeof body === 'object' ? JSON.stringify(body) : body);
    });
  }

  async signIn(path: string, body: object | string, type?: string): Promise<this> {
    const { headers } = await this.send('POST', path, body, type);
    this.cookie = (headers['set-cookie'] ?? []).map((cookie) => cookie.split(';')[0]).join('; ');
    return this;
  }
}

export const signInToKontor = (url: string, username: string): Promise<Http> =>
  new Http(url).signIn('/api/auth/login', { username, password: 'pass' });

/** A query string in which each value is JSON. */
export const query = (parameters: Record<string, unknown>): string =>
  Object.entries(parameters)
    .map(([name, value]) => `${name}=${encodeURIComponent(JSON.stringify(value))}`)
    .join('&');
