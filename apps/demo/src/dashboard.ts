import { barTile, defineDashboard, figureTile, lineTile, listTile } from 'kontor/web';
import { orderLines } from './orders/order-lines.container.js';
import { orders } from './orders/orders.container.js';
import { products } from './products/products.container.js';

const SOLD = ['confirmed', 'shipped'] as const;
const RUNNING_LOW = { lowStock: true, discontinued: false };

export const dashboard = defineDashboard({
  tiles: [
    figureTile(orders, {
      title: { en: 'Total sales', de: 'Umsatz gesamt', ru: 'Продажи, всего' },
      filter: { status: SOLD },
      sum: 'total',
    }),
    figureTile(orders, {
      title: { en: 'Waiting to ship', de: 'Wartet auf Versand', ru: 'Ждёт отгрузки' },
      filter: { status: 'confirmed' },
      sum: 'total',
    }),
    figureTile(orders, {
      title: { en: 'Drafts', de: 'Entwürfe', ru: 'Черновики' },
      filter: { status: 'draft' },
    }),
    figureTile(products, {
      title: { en: 'To reorder', de: 'Nachzubestellen', ru: 'Пора заказать' },
      filter: RUNNING_LOW,
    }),
    lineTile(orders, {
      title: { en: 'Sales by month', de: 'Umsatz nach Monat', ru: 'Продажи по месяцам' },
      filter: { status: SOLD },
      by: 'orderDate:month',
      sum: 'total',
      last: 18,
    }),
    barTile(orderLines, {
      title: { en: 'Sales by category', de: 'Umsatz nach Kategorie', ru: 'Продажи по категориям' },
      filter: { 'orderId.status': SOLD },
      by: 'productId.categoryId',
      sum: 'amount',
    }),
    barTile(orders, {
      title: { en: 'Top customers', de: 'Beste Kunden', ru: 'Крупнейшие клиенты' },
      filter: { status: SOLD },
      by: 'customerId',
      sum: 'total',
      top: 7,
    }),
    listTile(orders, {
      title: { en: 'Orders to ship', de: 'Zu versenden', ru: 'Заказы к отгрузке' },
      filter: { status: 'confirmed' },
      sort: ['requiredDate', 'ASC'],
      columns: ['number', 'customerId', 'requiredDate'],
      rows: 7,
    }),
    listTile(products, {
      title: { en: 'Low stock', de: 'Niedriger Bestand', ru: 'Мало на складе' },
      filter: RUNNING_LOW,
      sort: ['unitsInStock', 'ASC'],
      columns: ['productName', 'unitsInStock', 'reorderLevel'],
      rows: 7,
    }),
  ],
});
