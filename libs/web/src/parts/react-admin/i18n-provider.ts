import deepmerge from '@mui/utils/deepmerge';
import type { I18nProvider } from 'ra-core';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';
import { type Language, type Model, translate } from '#core';

/** react-admin's own texts. */
export const REACT_ADMIN_TEXTS: Readonly<Record<Language, () => Promise<{ default: unknown }>>> = {
  en: async () => ({ default: english }),
  de: () => import('ra-language-german'),
  ru: () => import('ra-language-russian'),
};

/** Gives plain react-admin components their own texts, and the titles and labels of the definitions. */
export function createI18nProvider(model: Model, language: Language, texts: unknown = english): I18nProvider {
  const resources = [...model.values()].map(({ name, title, singular, fields }) => [
    name,
    {
      name: `${translate(singular, language)} |||| ${translate(title, language)}`,
      fields: Object.fromEntries([...fields].map(([key, { label }]) => [key, translate(label, language)])),
    },
  ]);
  // The community's translations lag behind; what they lack stays English.
  const messages = { ...deepmerge(english, texts), resources: Object.fromEntries(resources) };
  return polyglotI18nProvider(() => messages, language, [], { allowMissing: true });
}
