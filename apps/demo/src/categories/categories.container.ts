import { defineContainer, integer, text } from 'kontor/core';

export const categories = defineContainer('categories', {
  title: { en: 'Categories', de: 'Kategorien', ru: 'Категории' },
  singular: { en: 'Category', de: 'Kategorie', ru: 'Категория' },
  id: integer({ aliases: ['category_id'] }),
  fields: {
    categoryName: text({
      required: true,
      unique: true,
      label: { en: 'Category', de: 'Kategorie', ru: 'Категория' },
    }),
    description: text({ multiline: true, label: { en: 'Description', de: 'Beschreibung', ru: 'Описание' } }),
  },
});
