import { defineMessages, exact } from 'kontor/core';
import { PrintedFields, PrintedLines, type PrintProps, useLocale, useReferenced } from 'kontor/web';
import type { ReactNode } from 'react';
import { customers } from '../customers/customers.container.js';
import { orders } from './orders.container.js';

const words = defineMessages({
  confirmation: {
    en: 'Order confirmation {number}',
    de: 'Auftragsbestätigung {number}',
    ru: 'Подтверждение заказа {number}',
  },
  unconfirmed: {
    en: 'Order {number} ({state})',
    de: 'Auftrag {number} ({state})',
    ru: 'Заказ {number} ({state})',
  },
  shipTo: { en: 'Ship to', de: 'Lieferung an', ru: 'Доставка по адресу' },
  withFreight: { en: 'Total with freight', de: 'Summe mit Fracht', ru: 'Итого с доставкой' },
  thanks: {
    en: 'Thank you for your order. Please quote its number when you write to us.',
    de: 'Vielen Dank für Ihren Auftrag. Bitte geben Sie bei Rückfragen die Auftragsnummer an.',
    ru: 'Спасибо за заказ. При обращении указывайте, пожалуйста, его номер.',
  },
});

type Part = string | null | undefined;

function Address({ caption, lines }: { caption: string; lines: readonly (readonly Part[])[] }): ReactNode {
  const text = lines
    .map((parts) => parts.filter(Boolean).join(' '))
    .filter(Boolean)
    .join('\n');
  return (
    text && (
      <div>
        <small>{caption}</small>
        <div style={{ whiteSpace: 'pre-line', fontSize: '10.5pt' }}>{text}</div>
      </div>
    )
  );
}

/** What the customer gets. An order that is not confirmed, or no longer, says so in its heading. */
export default function OrderConfirmation({ record: order }: PrintProps<typeof orders>): ReactNode {
  const { say, format } = useLocale();
  const customer = useReferenced(customers, order.customerId);
  const { freight, status } = orders.fields;
  const number = order.number ?? order.id;
  const binding = order.status === 'confirmed' || order.status === 'shipped';
  const charges =
    order.freight && order.total
      ? ([
          [freight.label ?? '', format(freight, order.freight)],
          [words.withFreight(), format(freight, exact(order.total).plus(order.freight).toFixed())],
        ] as const)
      : [];

  return (
    <>
      <header style={{ paddingBottom: '3mm', borderBottom: '0.6mm solid #0b6a6c' }}>
        <strong style={{ color: '#0b6a6c', fontSize: '14pt' }}>Kontor Demo</strong>
      </header>
      <section style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: '5mm', margin: '12mm 0 14mm' }}>
        <Address
          caption={say(customers.singular ?? '')}
          lines={[
            [order._labels?.customerId],
            [customer?.contactName],
            [customer?.address],
            [customer?.postalCode, customer?.city],
            [customer?.country],
          ]}
        />
        <Address
          caption={say(words.shipTo())}
          lines={[
            [order.shipName],
            [order.shipAddress],
            [order.shipPostalCode, order.shipCity],
            [order.shipCountry],
          ]}
        />
      </section>
      <h1>
        {say(
          binding
            ? words.confirmation({ number })
            : words.unconfirmed({ number, state: format(status, order.status) }),
        )}
      </h1>
      <PrintedFields
        container={orders}
        record={order}
        fields={['orderDate', 'requiredDate', 'shipVia', 'employeeId']}
      />
      <PrintedLines container={orders} record={order} field="lines" below={charges} />
      {binding && <p style={{ marginTop: '10mm' }}>{say(words.thanks())}</p>}
    </>
  );
}
