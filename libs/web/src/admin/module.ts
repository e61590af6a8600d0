import RolesIcon from '@mui/icons-material/AdminPanelSettingsOutlined';
import GroupIcon from '@mui/icons-material/GroupOutlined';
import PersonIcon from '@mui/icons-material/PersonOutlined';
import LogIcon from '@mui/icons-material/PolicyOutlined';
import { createElement, lazy, Suspense } from 'react';
import { CompleteSignIn, OpenAccount } from '#client';
import { roles, securityLog, users } from '#core';
import type { FieldView, InputProps } from '../fields/field-view.js';
import { defineModule, type Loader, mainView, tabView } from '../views/web-module.js';
import { defineWorkspace } from '../workspace/define-workspace.js';
import { roleForm, userForm } from './layouts.js';

const group = { en: 'Administration', de: 'Verwaltung', ru: 'Администрирование' };

function onDemand(load: Loader<InputProps>): FieldView {
  const Input = lazy(load);
  return { Input: (props) => createElement(Suspense, null, createElement(Input, props)) };
}

const rolesView = onDemand(() => import('./roles-input.js'));

/** Users, roles, the security log and My account. Their code is fetched when they are opened. */
export const adminModule = defineModule({
  name: 'admin',
  workspaces: [
    {
      ...defineWorkspace(users, { group, icon: GroupIcon, tabs: [userForm] }),
      load: () => import('./users-workspace.js'),
    },
    {
      ...defineWorkspace(roles, { group, icon: RolesIcon, tabs: [roleForm] }),
      load: () => import('./roles-workspace.js'),
    },
    { container: securityLog, group, icon: LogIcon, load: () => import('./log-workspace.js') },
  ],
  fieldViews: {
    'users.roles': rolesView,
    'users.attributes': onDemand(() => import('./attributes-input.js')),
    'users.temporaryRoles': onDemand(() => import('./temporary-roles-input.js')),
    'roles.includes': rolesView,
    'roles.grants': onDemand(() => import('./matrix.js')),
  },
  views: [
    tabView(OpenAccount, {
      path: '/account',
      title: { en: 'My account', de: 'Mein Konto', ru: 'Моя учётная запись' },
      icon: PersonIcon,
      load: () => import('./my-account.js'),
    }),
    mainView(CompleteSignIn, { load: () => import('./complete-sign-in.js') }),
  ],
});
