import type { DataProvider, GetListParams, GetListResult, Identifier } from 'ra-core';
import type { ApiClient } from '#client';
import { LIMITS, type Values } from '#core';

// react-admin lets each caller name the type of the records, unchecked; `never` fits them all.
const asData = async (answer: Promise<unknown>): Promise<{ data: never }> => ({
  data: (await answer) as never,
});

/** Lets plain react-admin components and hooks read and write through Kontor's API client. */
export function createDataProvider(api: ApiClient): DataProvider {
  const getList = async (resource: string, params: GetListParams): Promise<GetListResult<never>> => {
    const {
      pagination: { page, perPage } = { page: 1, perPage: LIMITS.defaultRange },
      sort,
      signal,
    } = params;
    const { records, total } = await api.of(resource).list(
      {
        filter: params.filter as Values | undefined,
        sort: sort && [sort.field, sort.order],
        range: [(page - 1) * perPage, page * perPage - 1],
      },
      { signal },
    );
    return { data: records as never[], total };
  };
  const bulk = (resource: string, ids: Identifier[], what: { update: Values } | { delete: true }) =>
    asData(
      api
        .of(resource)
        .bulk({ filter: { id: ids }, ...what })
        .then(() => ids),
    );
  return {
    getList,
    getOne: (resource, { id, signal }) => asData(api.of(resource).get(id, { signal })),
    getMany: (resource, { ids, signal }) =>
      getList(resource, { filter: { id: ids }, pagination: { page: 1, perPage: LIMITS.range }, signal }),
    getManyReference: (resource, { target, id, ...params }) =>
      getList(resource, { ...params, filter: { ...params.filter, [target]: id } }),
    create: (resource, { data }) => asData(api.of(resource).create(data)),
    update: (resource, { id, data }) => asData(api.of(resource).update(id, data)),
    updateMany: (resource, { ids, data }) => bulk(resource, ids, { update: data }),
    delete: (resource, { id }) => asData(api.of(resource).delete(id)),
    deleteMany: (resource, { ids }) => bulk(resource, ids, { delete: true }),
  };
}
