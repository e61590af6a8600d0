import type { Translation } from 'kontor/core';

export default {
  'Sign in': 'Se connecter',
  Username: 'Identifiant',
  Password: 'Mot de passe',
  Language: 'Langue',
  Administration: 'Gestion',
  Users: 'Utilisateurs',
  Enabled: 'Actif',
  Details: 'Détails',
  History: 'Historique',
  New: 'Nouveau',
  Save: 'Enregistrer',
  Delete: 'Supprimer',
  Search: 'Rechercher',
  Yes: 'Oui',
  No: 'Non',
  'Must be at least {min}': 'Doit valoir au moins {min}',
  '{count} row|{count} rows': '{count} ligne|{count} lignes',
} satisfies Translation;
