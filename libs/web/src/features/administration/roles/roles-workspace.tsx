import GroupIcon from '@mui/icons-material/GroupOutlined';
import { type ReactNode, useMemo } from 'react';
import { holds, OpenRecord, type RowIn } from '#client';
import { ADMIN, roles, users } from '#core';
import { useLocale, useTexts } from '../../../base/language/locale.js';
import { useContainer, useMe, useModel } from '../../../base/session/context.js';
import { useOpen } from '../../../base/views/use-open.js';
import { RecordList } from '../../../parts/record-table/record-list.js';
import { historyTab } from '../../../parts/tabs/built-in-tabs.js';
import type { BuiltInTab, Tab } from '../../../parts/tabs/tab.js';
import { defineWorkspace } from '../../../workspace/definition/define-workspace.js';
import { Workspace } from '../../../workspace/screen/workspace.js';
import { roleForm } from './role-form.js';
import { texts } from './texts.js';

function GrantsCell({ record }: { record: RowIn<typeof roles> }): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const model = useModel();
  if (record.id === ADMIN) return t('everything');
  const names = new Set(
    record.grants?.filter(({ level }) => level !== 'HIDE').map(({ container }) => container),
  );
  return [...names].map((name) => say(model.get(name)?.title ?? name)).join(', ');
}

const Holders: BuiltInTab['component'] = function Holders({ record }) {
  const open = useOpen();
  const filter = useMemo(() => {
    const named = { contains: JSON.stringify(record.id) };
    return { or: [{ roles: named }, { temporaryRoles: named }] };
  }, [record.id]);
  return (
    <RecordList
      container={useContainer(users)}
      filter={filter}
      columns={HOLDER_COLUMNS}
      onOpen={({ id }) => open(OpenRecord(users.name, id))}
    />
  );
};
const HOLDER_COLUMNS = ['username', 'displayName', 'roles', 'enabled'];

export default function RolesWorkspace(): ReactNode {
  const me = useMe();
  const seesHolders = ['roles', 'temporaryRoles'].every((field) => holds(me, { container: users, field }));
  const definition = useMemo(() => {
    const holders: BuiltInTab = {
      name: 'users',
      caption: users.title,
      icon: GroupIcon,
      bare: true,
      component: Holders,
    };
    return defineWorkspace(roles, {
      columns: ['id', 'name', 'grants', 'includes', 'requiresTwoStep'],
      cells: { grants: GrantsCell },
      recordShare: 74,
      tabs: [roleForm, ...(seesHolders ? [holders as unknown as Tab<typeof roles>] : []), historyTab()],
    });
  }, [seesHolders]);
  return <Workspace definition={definition} />;
}
