import { type CreateOf, exact } from 'kontor/core';
import type { categories } from '../categories/categories.container.js';
import type { products } from '../products/products.container.js';
import type { Random } from './random.js';

const RANGE: [category: string, description: string, pack: string, products: string][] = [
  [
    'Coffee and tea',
    'Beans, leaves and infusions',
    '12 × 250 g',
    'Café crème beans, Espresso Napoli, Darjeeling first flush, Thé à la menthe, Ostfriesen blend, Rooibos vanilla, Yerba maté',
  ],
  [
    'Cheese',
    'Fresh, soft and aged',
    '2.5 kg wheel',
    'Comté 18 months, Gruyère réserve, Bûche de chèvre, Manchego añejo, Allgäuer Bergkäse, Pecorino sardo, Västerbotten, Bleu d’Auvergne',
  ],
  [
    'Bakery',
    'Breads, biscuits and pastry',
    '20 packs',
    'Knäckebröd, Pumpernickel, Pastéis de nata, Crêpes dentelle, Grissini torinesi, Lebkuchen, Pierniki toruńskie',
  ],
  [
    'Oils and sauces',
    'Oils, vinegars and condiments',
    '6 × 500 ml',
    'Olive oil Jaén, Aceto balsamico, Moutarde à l’ancienne, Aïoli, Kürbiskernöl, Piri-piri sauce, Jalapeño relish, Pesto genovese',
  ],
  [
    'Fish',
    'Smoked, cured and tinned',
    '24 tins',
    'Sardinhas em azeite, Gravad laks, Matjes fillets, Boquerones, Bacalhau loins, Rillettes de thon, Smoked sprats',
  ],
  [
    'Charcuterie',
    'Hams, sausages and pâtés',
    '10 × 200 g',
    'Jamón ibérico, Saucisson sec, Pâté de campagne, Schwarzwälder Schinken, Kiełbasa myśliwska, Chouriço, Bresaola',
  ],
  [
    'Pasta and grains',
    'Dry goods',
    '16 × 500 g',
    'Spätzle, Orecchiette, Riso carnaroli, Lentilles du Puy, Kasza gryczana, Fideuà noodles, Polenta bramata, Steel-cut oats',
  ],
  [
    'Sweets',
    'Chocolate, preserves and honey',
    '18 × 150 g',
    'Turrón de Jijona, Lübecker Marzipan, Crème de marrons, Rødgrød, Heather honey, Gianduiotti, Krówki, Salmiak liquorice',
  ],
];

export const CATEGORIES: CreateOf<typeof categories>[] = RANGE.map(([categoryName, description], index) => ({
  id: index + 1,
  categoryName,
  description,
}));

export function makeProducts(random: Random, supplierIds: readonly number[]): CreateOf<typeof products>[] {
  return RANGE.flatMap(([, , quantityPerUnit, names], index) =>
    names.split(', ').map((productName, position) => {
      const reorderLevel = random.between(2, 6) * 10;
      const isLow = position === (index % 5) + 2;
      return {
        productName,
        categoryId: index + 1,
        supplierId: random.pick(supplierIds),
        quantityPerUnit,
        unitPrice: exact(random.between(70, 780)).div(10).toFixed(2),
        reorderLevel,
        unitsInStock: isLow ? random.between(0, reorderLevel - 1) : random.between(120, 900),
        unitsOnOrder: isLow ? reorderLevel * 4 : 0,
        discontinued: !isLow && random.next() < 0.06,
      };
    }),
  );
}
