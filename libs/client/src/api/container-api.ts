import type {
  ActionInputOf,
  ActionName,
  AnyRecord,
  CreateOf,
  DataContainer,
  FieldName,
  FilterOf,
  HistoryEntry,
  IdOf,
  Page,
  QueryOf,
  RecordOf,
  RowOf,
  SummaryQueryOf,
  SummaryRow,
  UpdateOf,
  Values,
} from '#core';
import type { Method, Transport } from './transport.js';

/** `Typed` where the compiler knows the container's fields, and `Loose` where it does not. */
type IfKnown<C extends DataContainer, Typed, Loose> = string extends FieldName<C> ? Loose : Typed;
export type RecordIn<C extends DataContainer> = IfKnown<C, RecordOf<C>, AnyRecord>;
export type RowIn<C extends DataContainer> = IfKnown<C, RowOf<C>, AnyRecord>;
export type ChangesTo<C extends DataContainer> = IfKnown<C, UpdateOf<C>, Readonly<Values>>;
type InputOf<C extends DataContainer, A extends ActionName<C>> = IfKnown<
  C,
  Partial<ActionInputOf<C, A>>,
  Readonly<Values>
>;

export type BulkOf<C extends DataContainer> = { readonly filter: FilterOf<C> } & (
  | { readonly update: ChangesTo<C> }
  | { readonly delete: true }
  | { readonly action: ActionName<C>; readonly input?: Readonly<Values> }
);

interface Abortable {
  readonly signal?: AbortSignal;
}

/** The routes of one container, typed by its definition. */
export class ContainerApi<C extends DataContainer = DataContainer> {
  /** @internal */
  constructor(
    private readonly transport: Transport,
    private readonly name: string,
    private readonly onWrite?: (container: string) => void,
  ) {}

  /** A range of the matching rows. With `count: false` they are not counted, and `total` is `NaN`. */
  async list(
    query: QueryOf<C> & { readonly count?: boolean } = {},
    { signal }: Abortable = {},
  ): Promise<Page<RowIn<C>>> {
    const response = await this.transport.send('GET', `/${this.name}`, { query: { ...query }, signal });
    const total = Number(response.headers.get('Content-Range')?.split('/')[1]);
    return { records: (await response.json()) as RowIn<C>[], total };
  }

  get(id: IdOf<C>, { signal }: Abortable = {}): Promise<RecordIn<C>> {
    return this.transport.request('GET', this.#path(id), { signal });
  }

  history(id: IdOf<C>, { signal }: Abortable = {}): Promise<HistoryEntry[]> {
    return this.transport.request('GET', `${this.#path(id)}/history`, { signal });
  }

  summary(query: SummaryQueryOf<C> = {}, { signal }: Abortable = {}): Promise<SummaryRow[]> {
    return this.transport.request('GET', `/${this.name}/summary`, { query: { ...query }, signal });
  }

  create(values: IfKnown<C, CreateOf<C>, Readonly<Values>>): Promise<RecordIn<C>> {
    return this.#write('POST', `/${this.name}`, values);
  }

  /** Give the `version` that was read, and changes made meanwhile by others are merged. */
  update(id: IdOf<C>, values: ChangesTo<C>): Promise<RecordIn<C>> {
    return this.#write('PATCH', this.#path(id), values);
  }

  /** Answers with the deleted record, whose `version` can be restored. */
  delete(id: IdOf<C>): Promise<RecordIn<C>> {
    return this.#write('DELETE', this.#path(id));
  }

  run<A extends ActionName<C>>(id: IdOf<C>, action: A, input?: InputOf<C, A>): Promise<RecordIn<C>> {
    return this.#write('POST', `${this.#path(id)}/actions/${action}`, input ?? {});
  }

  restore(id: IdOf<C>, version: number): Promise<RecordIn<C>> {
    return this.#write('POST', `${this.#path(id)}/restore`, { version });
  }

  /** Changes, deletes or runs an action on every matching row, or on none. */
  bulk(request: BulkOf<C>): Promise<{ count: number }> {
    return this.#write('POST', `/${this.name}/bulk`, request);
  }

  #path(id: IdOf<C>): string {
    return `/${this.name}/${encodeURIComponent(String(id))}`;
  }

  async #write<T>(method: Method, path: string, body?: unknown): Promise<T> {
    const answer = await this.transport.request<T>(method, path, { body });
    this.onWrite?.(this.name);
    return answer;
  }
}
