import type { ReactNode } from 'react';
import { permits, rightsOf, type RowIn } from '#client';
import { fieldOf, type FilterOf, users, type Values } from '#core';
import { useTexts } from '../../../base/language/locale.js';
import { useNotify } from '../../../base/notifications/notifier.js';
import { useContainer, useMe, useServices } from '../../../base/session/context.js';
import { FieldsDialog } from '../../../parts/forms/fields-dialog.js';
import { useRoleField } from '../roles/use-roles.js';
import { texts } from './texts.js';

export type UserTask =
  | {
      readonly kind: 'assignRole' | 'withdrawRole';
      readonly count: number;
      readonly filter: FilterOf<typeof users>;
    }
  | { readonly kind: 'resetPassword'; readonly user: RowIn<typeof users> };

/** Asks for what one of the Users toolbar's buttons needs, and does it. */
export function UserDialog({ task, onClose }: { task: UserTask; onClose: () => void }): ReactNode {
  const t = useTexts(texts);
  const me = useMe();
  const { api, invalidate } = useServices();
  const notify = useNotify();
  const container = useContainer(users);
  const role = useRoleField();
  const shared = { title: t(task.kind), submitLabel: t(task.kind), onClose };

  if (task.kind === 'resetPassword') {
    const { id, username, mustChangePassword } = task.user;
    const fields = [
      { ...fieldOf(container, 'password'), label: t('newPassword'), help: t('passwordHint'), required: true },
      { ...fieldOf(container, 'mustChangePassword'), default: mustChangePassword },
    ].filter(({ name }) => permits(rightsOf(me, users), { field: name, level: 'EDIT' }));
    const reset = async (values: Values): Promise<void> => {
      await api.of(container).update(id, values);
      notify(t('passwordWasReset', { username }));
    };
    return <FieldsDialog {...shared} text={t('resetHint', { username })} fields={fields} onSubmit={reset} />;
  }

  const assign = async (values: Values): Promise<void> => {
    const body = { ...values, filter: task.filter, remove: task.kind === 'withdrawRole' };
    const { count } = await api.request<{ count: number }>('POST', '/access/assign', { body });
    invalidate(users.name);
    notify(t('usersChanged', { count }));
  };
  return (
    <FieldsDialog {...shared} text={t('forUsers', { count: task.count })} fields={[role]} onSubmit={assign} />
  );
}
