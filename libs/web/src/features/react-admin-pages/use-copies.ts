import { useEvent, useRecordContext, useResourceContext } from 'ra-core';
import { useEffect } from 'react';
import { useFormContext, type UseFormReturn } from 'react-hook-form';
import { fieldAt, fieldPathOf, RecordEditor, targetOf, valueAt } from '#client';
import {
  type AnyRecord,
  childrenIn,
  type ContainerModel,
  copiedDefaultOf,
  type Id,
  type Values,
} from '#core';
import { useLocale } from '../../base/language/locale.js';
import { useMe, useServices } from '../../base/session/context.js';

/** react-hook-form changes its values in place. */
function snapshotOf(container: ContainerModel | undefined, values: Values): Values {
  const lines = (container?.children ?? []).map(
    ({ name }) => [name, childrenIn(values, name).map((line) => ({ ...line }))] as const,
  );
  return { ...values, ...Object.fromEntries(lines) };
}

/** Fills the `copyFrom` fields of the enclosing react-admin form when their reference changes, as Kontor's form does. */
export function useCopies(): void {
  const { api, model } = useServices();
  const user = { api, me: useMe(), locale: useLocale() };
  const container = model.get(useResourceContext() ?? '');
  const record = useRecordContext<AnyRecord>();
  const form = useFormContext() as UseFormReturn | null;
  const subscribe = form?.subscribe;

  const follow = useEvent(async (path: string, values: Values): Promise<void> => {
    const reference = container && fieldAt(container, fieldPathOf(path));
    if (!form || !container || reference?.kind !== 'reference') return;
    const prefix = path.slice(0, -reference.name.length);
    const holder = (prefix && fieldAt(container, path.split('.')[0] ?? '')?.related) || container;
    const part = prefix ? (valueAt(values, prefix.slice(0, -1)) as Values) : values;
    const { followersIn } = new RecordEditor({ user, container }, { record }).state.get();
    const copies = followersIn(holder, part).flatMap((field) => {
      const copy = copiedDefaultOf(field);
      return copy?.reference === reference.name ? [{ from: copy.field, to: prefix + field.name }] : [];
    });
    if (!copies.length) return;

    // A save that comes before the answer finds the copies blank and no label, and so looks them up itself.
    const label = `${prefix}_labels.${reference.name}`;
    form.setValue(label, undefined);
    for (const { to } of copies) form.setValue(to, null, { shouldDirty: true });
    const id = part[reference.name] as Id | null;
    const found = id === null ? undefined : await targetOf(user, reference, id).catch(() => undefined);
    if (!found || form.getValues(path) !== id) return;
    form.setValue(label, found.label);
    for (const { from, to } of copies)
      if (form.getValues(to) === null)
        form.setValue(to, found.record[from] ?? null, { shouldDirty: true, shouldValidate: true });
  });

  const valuesNow = useEvent(() => snapshotOf(container, form?.getValues() ?? {}));
  useEffect(() => {
    let known = valuesNow();
    return subscribe?.({
      formState: { values: true },
      callback({ name }) {
        const before = known;
        known = valuesNow();
        // Picking the same record again must not replace a price that was typed.
        if (name && valueAt(before, name) !== valueAt(known, name)) void follow(name, known);
      },
    });
  }, [subscribe, follow, valuesNow]);
}
