import { computed, copyFrom, decimal, defineContainer, exact, integer, money, reference } from 'kontor/core';
import { products } from '../products/products.container.js';

export const orderLines = defineContainer('orderLines', {
  title: { en: 'Order lines', de: 'Auftragspositionen', ru: 'Строки заказов' },
  singular: { en: 'Order line', de: 'Auftragsposition', ru: 'Строка заказа' },
  columns: ['orderId', 'productId', 'quantity', 'unitPrice', 'discount', 'amount'],
  unique: [['orderId', 'productId']],
  fields: {
    orderId: reference('orders', { required: true, label: { en: 'Order', de: 'Auftrag', ru: 'Заказ' } }),
    productId: reference(products, { required: true, label: products.singular }),
    unitPrice: money({
      required: true,
      min: 0,
      default: copyFrom('productId', 'unitPrice'),
      label: products.fields.unitPrice.label,
    }),
    quantity: integer({ required: true, min: 1, label: { en: 'Quantity', de: 'Menge', ru: 'Количество' } }),
    discount: decimal({
      scale: 2,
      min: 0,
      max: 1,
      default: 0,
      percent: true,
      label: { en: 'Discount', de: 'Rabatt', ru: 'Скидка' },
    }),
    amount: computed(money({ label: { en: 'Amount', de: 'Betrag', ru: 'Сумма' } }), [
      'unitPrice',
      'quantity',
      'discount',
    ]),
  },
  compute: {
    amount: ({ unitPrice, quantity, discount }) =>
      exact(unitPrice)
        .times(quantity)
        .times(exact(1).minus(exact(discount))),
  },
});
