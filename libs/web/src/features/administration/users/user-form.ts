import type { users } from '#core';
import { detailsTab } from '../../../parts/tabs/built-in-tabs.js';

export const userForm = detailsTab<typeof users>([
  [
    {
      title: { en: 'Account', de: 'Konto', ru: 'Учётная запись' },
      rows: [
        ['username', 'displayName'],
        ['password'],
        ['expiresAt'],
        ['enabled', 'locked', { field: 'mustChangePassword', width: 2 }],
      ],
    },
    {
      title: { en: 'Access', de: 'Zugriff', ru: 'Доступ' },
      width: 1.4,
      rows: [['roles'], ['attributes'], ['temporaryRoles']],
    },
  ],
]);
