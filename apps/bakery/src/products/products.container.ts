import { defineContainer, money, text } from 'kontor/core';
import { weight } from './weight.js';

export const products = defineContainer('products', {
  title: { en: 'Products', fr: 'Produits' },
  singular: { en: 'Product', fr: 'Produit' },
  fields: {
    name: text({ required: true, unique: true, label: { en: 'Name', fr: 'Nom' } }),
    weight: weight({ label: { en: 'Weight', fr: 'Poids' } }),
    price: money({ required: true, min: 0, label: { en: 'Price', fr: 'Prix' } }),
  },
});
