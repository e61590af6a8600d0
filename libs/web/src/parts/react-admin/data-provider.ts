import type { DataProvider, GetListParams, GetListResult, Identifier } from 'ra-core';
import { type ApiClient, ApiError } from '#client';
import { type AnyRecord, LIMITS, type Values } from '#core';
import { withDottedPaths } from './filter-values.js';
import { listRows } from './list-rows.js';
import { without } from './plain-record.js';

// react-admin lets each caller name the type of the records, unchecked; `never` fits them all.
export const asData = async (answer: Promise<unknown>): Promise<{ data: never }> => ({
  data: (await answer) as never,
});

/** react-admin marks the inputs that `errors` names, so the fields in conflict are named there too. */
function markConflicts(error: unknown): never {
  if (!(error instanceof ApiError) || !error.body.conflicts) throw error;
  const errors = Object.keys(error.body.conflicts).map((path) => [path, error.message] as const);
  throw new ApiError(error.status, { ...error.body, errors: Object.fromEntries(errors) });
}

/** The data provider, whose records are what `present` makes of the server's. */
export function providerOf(api: ApiClient, present = (record: AnyRecord): Values => record): DataProvider {
  const one = (answer: Promise<AnyRecord>) => asData(answer.then(present));
  async function list(
    resource: string,
    params: GetListParams,
    scope?: Values,
  ): Promise<GetListResult<never>> {
    const { page, perPage } = params.pagination ?? { page: 1, perPage: LIMITS.defaultRange };
    const { sort, signal } = params;
    const { records, total } = await listRows(
      api.of(resource),
      {
        filter: { ...withDottedPaths((params.filter as Values | undefined) ?? {}), ...scope },
        sort: sort && [sort.field, sort.order],
      },
      { first: (page - 1) * perPage, count: perPage, signal },
    );
    return { data: records.map(present) as never[], total };
  }
  const bulk = (resource: string, ids: Identifier[], what: { update: Values } | { delete: true }) =>
    asData(
      api
        .of(resource)
        .bulk({ filter: { id: ids }, ...what })
        .then(() => ids),
    );
  return {
    getList: (resource, params) => list(resource, params),
    getOne: (resource, { id, signal }) => one(api.of(resource).get(id, { signal })),
    getMany: (resource, { ids, signal }) =>
      list(resource, { pagination: { page: 1, perPage: LIMITS.range }, signal }, { id: ids }),
    getManyReference: (resource, { target, id, ...params }) => list(resource, params, { [target]: id }),
    create: (resource, { data }) => one(api.of(resource).create(data)),
    update: (resource, { id, data }) => one(api.of(resource).update(id, data).catch(markConflicts)),
    updateMany: (resource, { ids, data }) => bulk(resource, ids, { update: data }),
    delete: (resource, { id }) => one(api.of(resource).delete(id)),
    deleteMany: (resource, { ids }) => bulk(resource, ids, { delete: true }),
  };
}

/** react-admin's data provider for a Kontor server. A resource is a container's name, and a failure is an `ApiError`. */
export function createDataProvider(api: ApiClient): DataProvider {
  // react-admin's guessers and its export would take the labels for fields.
  return providerOf(api, (record) => without(record, ['_labels']));
}
