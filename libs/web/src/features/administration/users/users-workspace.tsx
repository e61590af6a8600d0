import DevicesIcon from '@mui/icons-material/DevicesOutlined';
import GroupAddIcon from '@mui/icons-material/GroupAddOutlined';
import GroupRemoveIcon from '@mui/icons-material/GroupRemoveOutlined';
import HelpIcon from '@mui/icons-material/HelpOutlineOutlined';
import KeyIcon from '@mui/icons-material/KeyOutlined';
import VisibilityIcon from '@mui/icons-material/VisibilityOutlined';
import { type ReactNode, useMemo, useState } from 'react';
import { holds, type RowIn } from '#client';
import { ADMIN, timestamp, users } from '#core';
import { useLocale, useTexts } from '../../../base/language/locale.js';
import { useMe, useServices } from '../../../base/session/context.js';
import { historyTab } from '../../../parts/tabs/built-in-tabs.js';
import { defineWorkspace, type ToolbarItem } from '../../../workspace/definition/define-workspace.js';
import { Workspace } from '../../../workspace/screen/workspace.js';
import { describeAttributes } from '../roles/attributes.js';
import { texts } from './texts.js';
import { UserDialog, type UserTask } from './user-dialogs.js';
import { userForm } from './user-form.js';
import { UserSessions } from './user-sessions.js';
import { Why } from './why.js';

type Cell = { readonly record: RowIn<typeof users> };

const AttributesCell = ({ record }: Cell): ReactNode => describeAttributes(record.attributes);

function TemporaryRolesCell({ record }: Cell): ReactNode {
  const t = useTexts(texts);
  const { format } = useLocale();
  return record.temporaryRoles
    ?.filter(({ until }) => Date.parse(until) > Date.now())
    .map(({ role, until }) => `${role} ${t('untilTime', { time: format(timestamp(), until) })}`)
    .join(', ');
}

export default function UsersWorkspace(): ReactNode {
  const t = useTexts(texts);
  const me = useMe();
  const { refreshMe } = useServices();
  const [task, setTask] = useState<UserTask>();
  const definition = useMemo(() => {
    const isAdmin = me.roles.includes(ADMIN);
    const edits = (field: string): boolean => holds(me, { container: users, field, level: 'EDIT' });
    const another: ToolbarItem<typeof users>['disabled'] = ({ record }) =>
      record ? record.id === me.id && t('notYourself') : t('pickUser');
    const assigning = (kind: 'assignRole' | 'withdrawRole'): ToolbarItem<typeof users> => ({
      name: kind,
      label: t(kind),
      icon: kind === 'assignRole' ? GroupAddIcon : GroupRemoveIcon,
      hidden: () => !edits('roles'),
      disabled: ({ record, selection }) => !record && !selection && t('pickUsers'),
      run: ({ record, selection }) =>
        setTask({ kind, ...(selection ?? { count: 1, filter: { id: record?.id ?? 0 } }) }),
    });
    return defineWorkspace(users, {
      columns: [
        'username',
        'displayName',
        'roles',
        'temporaryRoles',
        'attributes',
        'enabled',
        'locked',
        'expiresAt',
      ],
      sort: ['username', 'ASC'],
      recordShare: 55,
      cells: { attributes: AttributesCell, temporaryRoles: TemporaryRolesCell },
      tabs: [
        userForm,
        ...(isAdmin ? [{ name: 'why', caption: t('why'), icon: HelpIcon, component: Why }] : []),
        ...(edits('password')
          ? [{ name: 'sessions', caption: t('sessions'), icon: DevicesIcon, component: UserSessions }]
          : []),
        historyTab(),
      ],
      toolbar: [
        assigning('assignRole'),
        assigning('withdrawRole'),
        {
          name: 'resetPassword',
          label: t('resetPassword'),
          icon: KeyIcon,
          hidden: () => !edits('password'),
          disabled: another,
          run: ({ record }) => record && setTask({ kind: 'resetPassword', user: record }),
        },
        {
          name: 'viewAs',
          label: t('viewAs'),
          icon: VisibilityIcon,
          hidden: () => !isAdmin,
          disabled: another,
          async run({ record, api, controller }) {
            // The whole screen starts afresh, so unsaved forms get their say first.
            if (!(await controller.mayCloseAll())) return;
            await api.request('POST', '/access/view-as', { body: { user: record?.id } });
            await refreshMe();
          },
        },
      ],
    });
  }, [t, me, refreshMe]);
  return (
    <>
      <Workspace definition={definition} />
      {task && <UserDialog task={task} onClose={() => setTask(undefined)} />}
    </>
  );
}
