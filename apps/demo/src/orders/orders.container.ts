import {
  children,
  choice,
  date,
  defineContainer,
  fromUser,
  integer,
  money,
  type RecordOf,
  reference,
  sum,
  text,
  today,
} from 'kontor/core';
import { customers } from '../customers/customers.container.js';
import { employees } from '../employees/employees.container.js';
import { shippers } from '../shippers/shippers.container.js';
import { orderLines } from './order-lines.container.js';

const STATES = {
  draft: { en: 'Draft', de: 'Entwurf', ru: 'Черновик' },
  confirmed: { en: 'Confirmed', de: 'Bestätigt', ru: 'Подтверждён' },
  shipped: { en: 'Shipped', de: 'Versandt', ru: 'Отгружен' },
  cancelled: { en: 'Cancelled', de: 'Storniert', ru: 'Отменён' },
};

export const orders = defineContainer('orders', {
  title: { en: 'Orders', de: 'Aufträge', ru: 'Заказы' },
  singular: { en: 'Order', de: 'Auftrag', ru: 'Заказ' },
  id: integer({ aliases: ['order_id'] }),
  label: 'number',
  search: ['shipName', 'shipCity', 'number'],
  // A customer's and a seller's newest orders.
  indexes: [
    ['customerId', 'orderDate'],
    ['employeeId', 'orderDate'],
  ],
  fields: {
    number: text({ unique: true, label: { en: 'Number', de: 'Nummer', ru: 'Номер' } }),
    customerId: reference(customers, { required: true, label: customers.singular }),
    orderDate: date({
      default: today,
      index: true,
      label: { en: 'Order date', de: 'Auftragsdatum', ru: 'Дата заказа' },
    }),
    status: choice(STATES, {
      required: true,
      default: 'draft',
      label: { en: 'Status', de: 'Status', ru: 'Статус' },
    }),
    employeeId: reference(employees, {
      default: fromUser('employeeId'),
      label: { en: 'Sold by', de: 'Verkauft von', ru: 'Менеджер' },
    }),
    requiredDate: date({
      collapsed: true,
      label: { en: 'Required by', de: 'Liefertermin', ru: 'Срок поставки' },
    }),
    shippedDate: date({ label: { en: 'Shipped on', de: 'Versandt am', ru: 'Дата отгрузки' } }),
    shipVia: reference(shippers, { collapsed: true, label: shippers.singular }),
    shipName: text({ collapsed: true, label: { en: 'Ship name', de: 'Empfänger', ru: 'Получатель' } }),
    shipAddress: text({
      collapsed: true,
      label: { en: 'Ship address', de: 'Lieferadresse', ru: 'Адрес доставки' },
    }),
    shipCity: text({ collapsed: true, label: { en: 'Ship city', de: 'Lieferort', ru: 'Город доставки' } }),
    shipRegion: text({
      collapsed: true,
      label: { en: 'Ship region', de: 'Lieferregion', ru: 'Регион доставки' },
    }),
    shipPostalCode: text({
      collapsed: true,
      label: { en: 'Ship postal code', de: 'Liefer-PLZ', ru: 'Индекс доставки' },
    }),
    shipCountry: text({ label: { en: 'Ship country', de: 'Lieferland', ru: 'Страна доставки' } }),
    freight: money({ min: 0, label: { en: 'Freight', de: 'Fracht', ru: 'Доставка' } }),
    lines: children(orderLines, { label: { en: 'Lines', de: 'Positionen', ru: 'Строки' } }),
    total: sum('lines', 'amount', { label: { en: 'Total', de: 'Summe', ru: 'Итого' } }),
  },
  states: {
    field: 'status',
    freeze: { confirmed: ['customerId', 'lines'], shipped: 'all', cancelled: 'all' },
  },
  actions: {
    confirm: {
      label: { en: 'Confirm', de: 'Bestätigen', ru: 'Подтвердить' },
      from: ['draft'],
      to: 'confirmed',
      number: { field: 'number', pattern: 'SO-{000000}' },
    },
    ship: { label: { en: 'Ship', de: 'Versenden', ru: 'Отгрузить' }, from: ['confirmed'], to: 'shipped' },
    cancel: {
      label: { en: 'Cancel order', de: 'Stornieren', ru: 'Отменить заказ' },
      from: ['confirmed'],
      to: 'cancelled',
      ask: {
        en: 'Cancel the order and put its stock back? This cannot be undone.',
        de: 'Auftrag stornieren und den Bestand zurückbuchen? Das lässt sich nicht rückgängig machen.',
        ru: 'Отменить заказ и вернуть товар на склад? Это действие необратимо.',
      },
    },
  },
});

export type Order = RecordOf<typeof orders>;

// The lines name their parent, since importing it would make a circle. This types their filters through it.
declare module 'kontor/core' {
  interface Containers {
    orders: typeof orders;
  }
}
