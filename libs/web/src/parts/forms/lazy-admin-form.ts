import { lazy } from 'react';

/** Only an application's own tabs and sub-forms need react-hook-form, so it arrives with them. */
export const AdminForm = lazy(() => import('./admin-form.js'));
