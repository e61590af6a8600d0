import { boolean, computed, defineContainer, integer, money, reference, text } from 'kontor/core';
import { categories } from '../categories/categories.container.js';
import { suppliers } from '../suppliers/suppliers.container.js';

export const products = defineContainer('products', {
  title: { en: 'Products', de: 'Artikel', ru: 'Товары' },
  singular: { en: 'Product', de: 'Artikel', ru: 'Товар' },
  id: integer({ aliases: ['product_id'] }),
  fields: {
    productName: text({ required: true, label: { en: 'Product', de: 'Artikel', ru: 'Товар' } }),
    supplierId: reference(suppliers, { label: suppliers.singular }),
    categoryId: reference(categories, { label: categories.singular }),
    quantityPerUnit: text({ label: { en: 'Pack', de: 'Gebinde', ru: 'Упаковка' } }),
    unitPrice: money({ min: 0, label: { en: 'Unit price', de: 'Einzelpreis', ru: 'Цена' } }),
    unitsInStock: integer({ min: 0, default: 0, label: { en: 'In stock', de: 'Bestand', ru: 'На складе' } }),
    unitsOnOrder: integer({ min: 0, label: { en: 'On order', de: 'Bestellt', ru: 'Заказано' } }),
    reorderLevel: integer({ min: 0, label: { en: 'Reorder level', de: 'Meldebestand', ru: 'Точка заказа' } }),
    discontinued: boolean({
      default: false,
      label: { en: 'Discontinued', de: 'Ausgelaufen', ru: 'Снят с продажи' },
    }),
    lowStock: computed(
      boolean({ collapsed: true, label: { en: 'Low stock', de: 'Bestand niedrig', ru: 'Мало на складе' } }),
      ['unitsInStock', 'reorderLevel'],
    ),
  },
  compute: {
    lowStock: ({ unitsInStock, reorderLevel }) => (unitsInStock ?? 0) < (reorderLevel ?? 0),
  },
  actions: {
    receive: {
      label: { en: 'Book goods in', de: 'Wareneingang buchen', ru: 'Оприходовать' },
      input: {
        quantity: integer({
          required: true,
          min: 1,
          label: { en: 'Quantity received', de: 'Gelieferte Menge', ru: 'Получено' },
        }),
      },
    },
  },
});
