import { useEffect, useEffectEvent, useState } from 'react';
import { permits } from '#client';
import type { AnyRecord, ContainerModel, Id } from '#core';
import { useAccess } from '../../base/access/access.js';
import type { FormOptions } from '../../parts/forms/form-options.js';
import type { OpenForm } from '../../parts/forms/record-form.js';
import { useRecordForm } from '../../parts/forms/use-record-form.js';
import type { WorkspaceAddress } from './address.js';

/** The record that the tabs and the actions work on. Each change of it first asks about unsaved input, and says whether it went ahead. */
export interface ActiveRecord {
  readonly id: Id | undefined;
  /** The stored record, or its row in the table until that has loaded. */
  readonly record: AnyRecord | undefined;
  readonly form: OpenForm;
  readonly isOpen: boolean;
  /** `passing`: the cursor may go on at once, so the record is loaded only where it rests. */
  readonly select: (row: AnyRecord, passing?: boolean) => Promise<boolean>;
  readonly open: (id: Id | undefined) => Promise<boolean>;
  readonly create: (tab?: string) => Promise<boolean>;
}

const REST = 120;

export function useActiveRecord(
  container: ContainerModel,
  address: WorkspaceAddress,
  options: FormOptions | undefined,
): ActiveRecord {
  const creating = permits(useAccess(container), { action: 'create' }) && address.creating;
  const [row, setRow] = useState<AnyRecord>();
  const [passed, setPassed] = useState<{ to: Id; from: Id | undefined }>();
  if (passed && passed.from !== address.id) setPassed(undefined);
  const show = (id: Id | undefined, replace: boolean): void =>
    address.set({ id: id?.toString(), new: undefined }, { replace });

  const form = useRecordForm(container, {
    ...options,
    id: address.id,
    creating,
    onSaved: ({ id }, { created }) => created && show(id, true),
    onCancelNew: () => show(undefined, true),
  });

  const arrive = useEffectEvent((id: Id) => show(id, address.id !== undefined));
  useEffect(() => {
    if (!passed || passed.to === passed.from) return;
    const timer = setTimeout(() => arrive(passed.to), REST);
    return () => clearTimeout(timer);
  }, [passed]);

  async function leaving(go: () => void): Promise<boolean> {
    if (form.dirty && !(await form.confirmLeave())) return false;
    setPassed(undefined);
    go();
    return true;
  }

  const id = creating ? undefined : (passed?.to ?? address.id);
  const open = async (next: Id | undefined): Promise<boolean> => {
    const isThere = next === address.id && !creating;
    if (isThere) setPassed(undefined);
    return isThere || leaving(() => show(next, false));
  };
  return {
    id,
    form,
    open,
    record:
      id === undefined || form.failure ? undefined : [form.record, row].find((known) => known?.id === id),
    isOpen: creating || address.id !== undefined,
    async select(next, passing) {
      setRow(next);
      if (!passing || form.dirty || creating) return open(next.id);
      setPassed({ to: next.id, from: address.id });
      return true;
    },
    create: (tab) =>
      creating && !form.dirty
        ? Promise.resolve(true)
        : leaving(() => address.set({ new: '1', id: undefined, tab })),
  };
}
