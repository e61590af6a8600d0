import { defineLanguage } from 'kontor/core';

export const languages = ['en', defineLanguage('fr', { texts: () => import('./fr.js') })];
