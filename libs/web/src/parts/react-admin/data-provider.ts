import type { DataProvider, GetListParams, GetListResult, Identifier } from 'ra-core';
import { type ApiClient, ApiError } from '#client';
import { LIMITS, type Values } from '#core';
import { withDottedPaths } from './filter-values.js';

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

/** react-admin's data provider for a Kontor server. A resource is a container's name, and a failure is an `ApiError`. */
export function createDataProvider(api: ApiClient): DataProvider {
  async function list(
    resource: string,
    params: GetListParams,
    scope?: Values,
  ): Promise<GetListResult<never>> {
    const { page, perPage } = params.pagination ?? { page: 1, perPage: LIMITS.defaultRange };
    const { sort, signal } = params;
    const { records, total } = await api.of(resource).list(
      {
        filter: { ...withDottedPaths((params.filter as Values | undefined) ?? {}), ...scope },
        sort: sort && [sort.field, sort.order],
        range: [(page - 1) * perPage, page * perPage - 1],
      },
      { signal },
    );
    return { data: records as never[], total };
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
    getOne: (resource, { id, signal }) => asData(api.of(resource).get(id, { signal })),
    getMany: (resource, { ids, signal }) =>
      list(resource, { pagination: { page: 1, perPage: LIMITS.range }, signal }, { id: ids }),
    getManyReference: (resource, { target, id, ...params }) => list(resource, params, { [target]: id }),
    create: (resource, { data }) => asData(api.of(resource).create(data)),
    update: (resource, { id, data }) => asData(api.of(resource).update(id, data).catch(markConflicts)),
    updateMany: (resource, { ids, data }) => bulk(resource, ids, { update: data }),
    delete: (resource, { id }) => asData(api.of(resource).delete(id)),
    deleteMany: (resource, { ids }) => bulk(resource, ids, { delete: true }),
  };
}
