import RolesIcon from '@mui/icons-material/AdminPanelSettingsOutlined';
import GroupIcon from '@mui/icons-material/GroupOutlined';
import PersonIcon from '@mui/icons-material/PersonOutlined';
import LogIcon from '@mui/icons-material/PolicyOutlined';
import { createElement, lazy, Suspense } from 'react';
import { CompleteSignIn, OpenAccount } from '#client';
import { roles, securityLog, users } from '#core';
import type { FieldView, InputProps } from '../../base/modules/field-view.js';
import { defineModule, type Loader, mainView, tabView } from '../../base/modules/web-module.js';
import { defineWorkspace } from '../../workspace/definition/define-workspace.js';
import { roleForm } from './roles/role-form.js';
import { userForm } from './users/user-form.js';

const group = { en: 'Administration', de: 'Verwaltung', ru: 'Администрирование' };

function onDemand(load: Loader<InputProps>): FieldView {
  const Input = lazy(load);
  return { Input: (props) => createElement(Suspense, null, createElement(Input, props)) };
}

const rolesView = onDemand(() => import('./roles/roles-input.js'));

/** Users, roles, the security log and My account. Their code is fetched when they are opened. */
export const adminModule = defineModule({
  name: 'admin',
  workspaces: [
    {
      ...defineWorkspace(users, { group, icon: GroupIcon, tabs: [userForm] }),
      load: () => import('./users/users-workspace.js'),
    },
    {
      ...defineWorkspace(roles, { group, icon: RolesIcon, tabs: [roleForm] }),
      load: () => import('./roles/roles-workspace.js'),
    },
    { container: securityLog, group, icon: LogIcon, load: () => import('./security-log/log-workspace.js') },
  ],
  fieldViews: {
    'users.roles': rolesView,
    'users.attributes': onDemand(() => import('./users/attributes-input.js')),
    'users.temporaryRoles': onDemand(() => import('./users/temporary-roles-input.js')),
    'roles.includes': rolesView,
    'roles.grants': onDemand(() => import('./roles/matrix.js')),
  },
  views: [
    tabView(OpenAccount, {
      path: '/account',
      title: { en: 'My account', de: 'Mein Konto', ru: 'Моя учётная запись' },
      icon: PersonIcon,
      load: () => import('./account/my-account.js'),
    }),
    mainView(CompleteSignIn, { load: () => import('./account/complete-sign-in.js') }),
  ],
});
