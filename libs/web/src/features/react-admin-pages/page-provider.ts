import type { DataProvider } from 'ra-core';
import { ApiError, rebase } from '#client';
import type { AnyRecord, ContainerModel, Values } from '#core';
import type { Services } from '../../base/session/context.js';
import { ResolveConflicts } from '../../parts/forms/intentions.js';
import { asData } from '../../parts/react-admin/data-provider.js';

interface Page {
  readonly container: ContainerModel;
  /** The record that the page shows, if any. */
  readonly id: string | undefined;
  readonly hasUnsavedInput: () => boolean;
}

/** react-admin takes a failure without `errors` for the end of an edit, and shows no message beside those that it has. */
function withFormError(error: unknown): never {
  if (!(error instanceof ApiError)) throw error;
  const errors = { ...error.body.errors, 'root.serverError': error.message };
  throw new ApiError(error.status, { ...error.body, errors });
}

/** The data provider of one page. It keeps what is typed there from being lost to a colleague's change. */
export function createPageProvider(
  provider: DataProvider,
  { api, controller }: Services,
  page: Page,
): DataProvider {
  const { container } = page;
  const records = api.of(container);
  const isShown = (resource: string, id: unknown): boolean =>
    resource === container.name && String(id) === page.id;
  let shown: AnyRecord | undefined;
  let isDeleted = false;

  async function save(base: AnyRecord, yours: Values): Promise<AnyRecord> {
    try {
      return (shown = await records.update(base.id, { ...yours, version: base.version }));
    } catch (error) {
      if (!(error instanceof ApiError) || !error.body.conflicts) throw error;
      const sides = { base, yours: { ...base, ...yours }, theirs: await records.get(base.id) };
      const { conflicts } = rebase(container, sides);
      const yielded = conflicts.length ? await controller.process(ResolveConflicts({ conflicts })) : [];
      if (!yielded) throw error;
      return save(sides.theirs, rebase(container, sides, yielded).values);
    }
  }

  return {
    ...provider,
    async getOne(resource, params) {
      if (!isShown(resource, params.id)) return provider.getOne(resource, params);
      const loaded = isDeleted ? shown : await records.get(params.id);
      // A form starts afresh whenever its record changes. The server merges the two edits when it is saved.
      if (!shown || !page.hasUnsavedInput()) shown = loaded;
      return { data: shown as never };
    },
    create: (resource, params) =>
      resource === container.name
        ? provider.create(resource, params).catch(withFormError)
        : provider.create(resource, params),
    update(resource, params) {
      const { id, data, previousData } = params;
      // Only a form sends the version that it loaded, or the record that it started from.
      if (!isShown(resource, id) || previousData?.version === undefined)
        return provider.update(resource, params);
      return asData(save(previousData, data).catch(withFormError));
    },
    async delete(resource, params) {
      // The delete has the record reloaded before the page is gone, which is not to be reported as missing.
      isDeleted = isShown(resource, params.id);
      try {
        return await provider.delete(resource, params);
      } catch (error) {
        isDeleted = false;
        throw error;
      }
    },
  };
}
