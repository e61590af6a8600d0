import { defineLanguage } from 'kontor/core';

declare module 'kontor/core' {
  interface LanguageCodes {
    fr: true;
  }
}

const french = defineLanguage('fr', {
  texts: () => import('./fr.js'),
  reactAdmin: async () => ({ default: { ra: { action: { export: 'Exporter' } } } }),
});

export const languages = ['en', 'de', french, 'pt-BR'];
