import { type DataProvider, DataProviderContext, useEvent } from 'ra-core';
import { use, useRef, useState } from 'react';
import { type ApiClient, ApiError, type Conflict } from '#client';
import type { AnyRecord, ContainerModel, Values } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useRequired } from '../../base/react/required-context.js';
import { useMe, useServices } from '../../base/session/context.js';
import type { RecordPath } from '../../base/views/record-path.js';
import { ResolveConflicts } from '../../parts/forms/intentions.js';
import { texts } from '../../parts/forms/texts.js';
import { asData } from '../../parts/react-admin/data-provider.js';
import { saveForm } from './save-form.js';
import { UnsavedContext } from './unsaved-input.js';

interface Page {
  readonly container: ContainerModel;
  /** The record that the page shows, if any. */
  readonly id: string | undefined;
  readonly isCreating: boolean;
  readonly hasUnsavedInput: () => boolean;
  readonly save: (record: AnyRecord | undefined, typed: Values) => Promise<AnyRecord>;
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

  /** react-admin leaves a page whose record fails to reload. With unsaved input it stays, and a save says what is wrong. */
  function keepOpen(error: unknown): AnyRecord {
    if (shown && page.hasUnsavedInput()) return shown;
    throw error;
  }

  return {
    ...provider,
    async getOne(resource, params) {
      if (!isShown(resource, params.id)) return provider.getOne(resource, params);
      const loaded = isDeleted ? shown : await records.get(params.id).catch(keepOpen);
      // A form starts afresh whenever its record changes. The server merges the two edits when it is saved.
      if (!shown || !page.hasUnsavedInput()) shown = loaded;
      return { data: shown as never };
    },
    create: (resource, params) =>
      resource === container.name && page.isCreating
        ? asData(page.save(undefined, params.data).catch(withFormError))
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
export function usePageProvider(container: ContainerModel, { id, page }: RecordPath): DataProvider | null {
  const { api, controller } = useServices();
  const me = useMe();
  const locale = useLocale();
  const t = useTexts(texts);
  const unsaved = useRequired(UnsavedContext);
  const outer = use(DataProviderContext);
  const settle = (conflicts: readonly Conflict[]) => controller.process(ResolveConflicts({ conflicts }));
  const notify = useNotify();
  const refusal = useRef<string>(undefined);
  const save = useEvent(async (record: AnyRecord | undefined, typed: Values) => {
    // Why the last save failed is not to stand beside the outcome of this one.
    if (refusal.current) notify.withdraw(refusal.current);
    const wording = { say: locale.say, backedOut: t('conflictTitle') };
    try {
      return await saveForm({ user: { api, me, locale }, container, settle }, record, typed, wording);
    } catch (error) {
      if (error instanceof Error) refusal.current = error.message;
      throw error;
    }
  });
  const [provider] = useState(
    () =>
      outer &&
      createPageProvider(outer, api, {
        container,
        id,
        isCreating: page === 'create',
        save,
        hasUnsavedInput: () => unsaved.size > 0,
      }),
  );
  return provider;
}
