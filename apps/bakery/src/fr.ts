import type { Translation } from 'kontor/core';

// Some of Kontor's texts. The others stay English.
export default {
  'Sign in': 'Se connecter',
  Username: 'Identifiant',
  Password: 'Mot de passe',
  New: 'Nouveau',
  Save: 'Enregistrer',
  Search: 'Rechercher',
  'Must be at least {min}': 'Doit valoir au moins {min}',
  '{count} row|{count} rows': '{count} ligne|{count} lignes',
} satisfies Translation;
