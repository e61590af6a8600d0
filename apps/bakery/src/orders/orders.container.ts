import { defineContainer, email, integer, reference, text } from 'kontor/core';

export const orders = defineContainer('orders', {
  title: { en: 'Orders', fr: 'Commandes' },
  singular: { en: 'Order', fr: 'Commande' },
  fields: {
    customer: text({ required: true, label: { en: 'Customer', fr: 'Client' } }),
    email: email(),
    productId: reference('products', { required: true, label: { en: 'Product', fr: 'Produit' } }),
    quantity: integer({ required: true, min: 1, label: { en: 'Quantity', fr: 'Quantité' } }),
  },
});
