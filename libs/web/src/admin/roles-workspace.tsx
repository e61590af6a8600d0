import GroupIcon from '@mui/icons-material/GroupOutlined';
import { type ReactNode, useMemo } from 'react';
import { holds, OpenRecord, type RowIn } from '#client';
import { ADMIN, roles, users } from '#core';
import { useContainer, useMe, useModel } from '../application/context.js';
import { useLocale, useTexts } from '../language/locale.js';
import { RecordList } from '../table/record-list.js';
import { historyTab } from '../tabs/built-in-tabs.js';
import type { BuiltInTab, Tab } from '../tabs/tab.js';
import { useOpen } from '../views/use-open.js';
import { defineWorkspace } from '../workspace/define-workspace.js';
import { Workspace } from '../workspace/workspace.js';
import { roleForm } from './layouts.js';
import { texts } from './texts.js';

function GrantsCell({ record }: { record: RowIn<typeof roles> }): ReactNode {
  const [t, { say }, model] = [useTexts(texts), useLocale(), useModel()];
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
