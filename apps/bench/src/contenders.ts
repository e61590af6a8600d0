import { Http, query } from './http.js';

/** What a list gave: its rows' dates, the first row's customer as a label, and the count. */
export interface Listing {
  readonly dates: readonly string[];
  readonly customer: string | undefined;
  readonly total: number;
}

/** The five workloads on one server. Each reduces its answer to the same few facts, so that they can be checked. */
export interface Contender {
  list(customer: string): Promise<Listing>;
  page(): Promise<Listing>;
  search(fragment: string): Promise<Listing>;
  /** The order's total, and the count of its lines. */
  one(id: number): Promise<[number, number]>;
  /** The freight afterwards. */
  update(id: number, freight: number): Promise<number>;
}

interface Order {
  readonly orderDate: string;
  readonly total: string | number;
  readonly freight: string | number;
}

export function kontor(http: Http): Contender {
  async function listing(parameters: object): Promise<Listing> {
    const { body, headers } = await http.send<(Order & { _labels: { customerId: string } })[]>(
      'GET',
      `/api/orders?${query({ ...parameters, range: [0, 24] })}`,
    );
    return {
      dates: body.map(({ orderDate }) => orderDate),
      customer: body[0]?._labels.customerId,
      total: Number(headers['content-range']?.split('/')[1]),
    };
  }
  return {
    list: (customerId) => listing({ filter: { customerId }, sort: ['orderDate', 'DESC'] }),
    page: () => listing({ sort: ['orderDate', 'DESC'] }),
    search: (q) => listing({ filter: { q } }),
    one: (id) =>
      http
        .send<Order & { lines: object[] }>('GET', `/api/orders/${id}`)
        .then(({ body }) => [Number(body.total), body.lines.length]),
    update: async (id, freight) =>
      Number((await http.send<Order>('PATCH', `/api/orders/${id}`, { freight })).body.freight),
  };
}

export function floor(http: Http): Contender {
  async function listing(path: string): Promise<Listing> {
    const { rows, total } = (
      await http.send<{ rows: (Order & { customer: string })[]; total: number }>('GET', path)
    ).body;
    return { dates: rows.map(({ orderDate }) => orderDate), customer: rows[0]?.customer, total };
  }
  return {
    list: (customer) => listing(`/list/${customer}`),
    page: () => listing('/page'),
    search: (fragment) => listing(`/search/${encodeURIComponent(fragment)}`),
    one: (id) =>
      http
        .send<{ order: Order; lines: object[] }>('GET', `/one/${id}`)
        .then(({ body }) => [Number(body.order.total), body.lines.length]),
    update: async (id, freight) =>
      Number((await http.send<Order>('POST', `/update/${id}/${freight}`)).body.freight),
  };
}

interface PeerRecord {
  readonly params: Order;
  readonly populated: { readonly customerId?: { readonly title: string } };
}

export async function peer(url: string): Promise<Contender> {
  const http = await new Http(url).signIn(
    '/admin/login',
    'email=admin&password=pass',
    'application/x-www-form-urlencoded',
  );
  const resources = '/admin/api/resources';
  const list = async (
    resource: string,
    parameters: string,
  ): Promise<{ records: PeerRecord[]; meta: { total: number } }> =>
    (
      await http.send<Awaited<ReturnType<typeof list>>>(
        'GET',
        `${resources}/${resource}/actions/list?perPage=25&${parameters}`,
      )
    ).body;
  const order = async (method: string, id: number, action: string, body?: object): Promise<Order> =>
    (await http.send<{ record: PeerRecord }>(method, `${resources}/orders/records/${id}/${action}`, body))
      .body.record.params;

  async function listing(parameters: string): Promise<Listing> {
    const { records, meta } = await list('orders', parameters);
    return {
      dates: records.map(({ params }) => params.orderDate),
      customer: records[0]?.populated.customerId?.title,
      total: meta.total,
    };
  }
  return {
    list: (customer) => listing(`filters.customerId=${customer}&sortBy=orderDate&direction=desc`),
    page: () => listing('sortBy=orderDate&direction=desc'),
    search: (fragment) => listing(`filters.shipName=${encodeURIComponent(fragment)}&sortBy=id&direction=asc`),
    // AdminJS has no route for a record with its children.
    one: async (id) => [
      Number((await order('GET', id, 'show')).total),
      (await list('orderLines', `filters.orderId=${id}`)).records.length,
    ],
    update: async (id, freight) => Number((await order('POST', id, 'edit', { freight })).freight),
  };
}
