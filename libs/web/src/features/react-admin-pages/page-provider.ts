import { type DataProvider, DataProviderContext, useEvent } from 'ra-core';
import { use, useState } from 'react';
import { type ApiClient, ApiError, type Conflict } from '#client';
import type { AnyRecord, ContainerModel, Values } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useRequired } from '../../base/react/required-context.js';
import { useMe, useServices } from '../../base/session/context.js';
import { ResolveConflicts } from '../../parts/forms/intentions.js';
import { texts } from '../../parts/forms/texts.js';
import { asData } from '../../parts/react-admin/data-provider.js';
import { saveForm } from './save-form.js';
import { UnsavedContext } from './unsaved-input.js';

interface Page {
  readonly container: ContainerModel;
  /** The record that the page shows, if any. */
  readonly id: string | undefined;
  readonly hasUnsavedInput: () => boolean;
  readonly save: (record: AnyRecord, typed: Values) => Promise<AnyRecord>;
}

/** react-admin takes a failure without `errors` for the end of an edit, and shows no message beside those that it has. */
function withFormError(error: unknown): never {
  if (!(error instanceof ApiError)) throw error;
  const errors = { ...error.body.errors, 'root.serverError': error.message };
  throw new ApiError(error.status, { ...error.body, errors });
}

function createPageProvider(provider: DataProvider, api: ApiClient, page: Page): DataProvider {
  const { container } = page;
  const records = api.of(container);
  const isShown = (resource: string, id: unknown): boolean =>
    resource === container.name && String(id) === page.id;
  let shown: AnyRecord | undefined;
  let isDeleted = false;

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
      // Without the record that it started from, an update sets just the fields that it names.
      if (!isShown(resource, id) || previousData?.version === undefined)
        return provider.update(resource, params);
      return asData(page.save(previousData, data).then((saved) => (shown = saved), withFormError));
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

/** The data provider of one page. It keeps what is typed there from being lost to a colleague's change. */
export function usePageProvider(container: ContainerModel, id: string | undefined): DataProvider | null {
  const { api, controller } = useServices();
  const me = useMe();
  const locale = useLocale();
  const t = useTexts(texts);
  const unsaved = useRequired(UnsavedContext);
  const outer = use(DataProviderContext);
  const settle = (conflicts: readonly Conflict[]) => controller.process(ResolveConflicts({ conflicts }));
  const save = useEvent((record: AnyRecord, typed: Values) =>
    saveForm({ user: { api, me, locale }, container, settle }, record, typed, {
      say: locale.say,
      backedOut: t('conflictTitle'),
    }),
  );
  const [provider] = useState(
    () =>
      outer &&
      createPageProvider(outer, api, { container, id, save, hasUnsavedInput: () => unsaved.size > 0 }),
  );
  return provider;
}
