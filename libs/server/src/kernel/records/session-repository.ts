import type {
  ActionInputOf,
  ActionName,
  ContainerModel,
  CreateOf,
  DataContainer,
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
} from '#core';
import { Inject } from '@nestjs/common';
import { readHistory } from '../history/read-history.js';
import { beginOperation, type Engine, type Operation } from '../operation/operation.js';
import { countRecords, findRecords, listRecords, streamRecords } from '../query/list-records.js';
import { parseId, readRecord } from '../query/read-record.js';
import { summarize } from '../query/summarize.js';
import { changeMatching } from './bulk.js';
import { deleteRecord } from './delete-records.js';
import { restoreRecord } from './restore-record.js';
import { runAction } from './run-action.js';
import { createAll, saveRecord } from './save-records.js';

type Input<C extends DataContainer, A extends ActionName<C>> = Partial<ActionInputOf<C, A>>;

/**
 * The records of one container, as whoever is signed in may see and change them. It finds the session
 * and the open transaction by itself, and throws outside a session.
 */
export class SessionRepository<C extends DataContainer = DataContainer> {
  /** @internal */
  constructor(
    private readonly engine: Engine,
    private readonly container: ContainerModel,
  ) {}

  /** One page of records with the count of all that match. Without a range, the first 100. */
  async list(query: QueryOf<C> = {}): Promise<Page<RowOf<C>>> {
    return (await listRecords(this.#begin(), query)) as unknown as Page<RowOf<C>>;
  }

  /** The records that match, without the count. Without a range, all of them. In a transaction they are locked. */
  async find(query: QueryOf<C> = {}): Promise<RowOf<C>[]> {
    return (await findRecords(this.#begin(), query, { lock: true })) as RowOf<C>[];
  }

  /** Every record that matches, in portions, with flat memory. */
  stream(query: Omit<QueryOf<C>, 'range'> = {}): AsyncIterable<RowOf<C>[]> {
    return streamRecords(this.#begin(), query) as AsyncIterable<RowOf<C>[]>;
  }

  async count(filter?: FilterOf<C>): Promise<number> {
    return countRecords(this.#begin(), filter);
  }

  /** Counts and exact sums, by group. */
  async summary(query: SummaryQueryOf<C>): Promise<SummaryRow[]> {
    return summarize(this.#begin(), query);
  }

  /** One record with its children, or a 404. In a transaction it is locked, so it is safe to read, change and write. */
  async get(id: IdOf<C>): Promise<RecordOf<C>> {
    return (await readRecord(this.#begin(), id)) as RecordOf<C>;
  }

  create(values: CreateOf<C>): Promise<RecordOf<C>> {
    return this.#write((operation) => saveRecord(operation, { input: values }));
  }

  /** An omitted field stays and `null` clears it. With a stale `version`, the changes are merged. */
  update(id: IdOf<C>, values: UpdateOf<C>): Promise<RecordOf<C>> {
    return this.#write((operation) =>
      saveRecord(operation, { id: parseId(this.container, id), input: values }),
    );
  }

  /** Answers with the record as it was. */
  delete(id: IdOf<C>): Promise<RecordOf<C>> {
    return this.#write((operation) => deleteRecord(operation, id));
  }

  run<A extends ActionName<C>>(id: IdOf<C>, action: A, input?: Input<C, A>): Promise<RecordOf<C>> {
    return this.#write((operation) => runAction(operation, id, action, input));
  }

  /** Updates all the records that match, or none. Answers with their count. */
  updateMany(filter: FilterOf<C>, values: UpdateOf<C>): Promise<number> {
    return this.#write((operation) => changeMatching(operation, filter, { update: values }));
  }

  deleteMany(filter: FilterOf<C>): Promise<number> {
    return this.#write((operation) => changeMatching(operation, filter, { delete: true }));
  }

  runMany<A extends ActionName<C>>(filter: FilterOf<C>, action: A, input?: Input<C, A>): Promise<number> {
    return this.#write((operation) => changeMatching(operation, filter, { action, input }));
  }

  /** Creates all the records, or none, much faster than one by one. Answers with their ids. */
  createMany(records: readonly CreateOf<C>[]): Promise<IdOf<C>[]> {
    return this.#write((operation) => createAll(operation, records));
  }

  /** The changes to a record, newest first. */
  async history(id: IdOf<C>): Promise<HistoryEntry[]> {
    return readHistory(this.#begin(), id);
  }

  /** Brings the values of a version back as a new version, also for a deleted record. */
  restore(id: IdOf<C>, version: number): Promise<RecordOf<C>> {
    return this.#write((operation) => restoreRecord(operation, id, version));
  }

  /** Runs `work` all or nothing. Every repository that is used inside it joins in. */
  transaction<T>(work: () => Promise<T>): Promise<T> {
    return this.engine.database.transaction(work);
  }

  #begin(): Operation {
    return beginOperation(this.engine, this.container);
  }

  async #write<T>(work: (operation: Operation) => Promise<unknown>): Promise<T> {
    const operation = this.#begin();
    return (await this.transaction(() => work(operation))) as T;
  }
}

export const repositoryToken = (container: { readonly name: string }): string =>
  `SessionRepository:${container.name}`;

/** Injects the `SessionRepository` of a container. */
export function InjectSessionRepository(container: DataContainer): PropertyDecorator & ParameterDecorator {
  return Inject(repositoryToken(container));
}
