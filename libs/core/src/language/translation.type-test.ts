import { defineLanguage, defineMessages, type Translation } from '../index.js';

export const { late } = defineMessages({ late: { en: '{what} is late' } });
// @ts-expect-error English is needed
defineMessages({ late: { fr: 'En retard' } });

interface InThree {
  en: string;
  de: string;
  ru: string;
}
declare const gone: InThree;
defineMessages({ gone });

const texts = {
  Users: 'Utilisateurs',
  Roles: '',
  'Must be at least {min}': 'Doit valoir au moins {min}',
  '{count} row|{count} rows': 'une ligne|des lignes',
} satisfies Translation;
defineLanguage('fr', { texts: async () => ({ default: texts }) });

// @ts-expect-error Kontor has no such text
export const wrongKey: Translation = { Userz: 'Utilisateurs' };
// @ts-expect-error the placeholder is misspelt
export const wrongPlaceholder: Translation = { 'Must be at least {min}': 'Doit valoir au moins {mini}' };
