import {
  Action,
  button,
  type Component,
  defineIntention,
  derived,
  horizontal,
  label,
  menu,
  menuBar,
  Observable,
  OpenWorkspace,
  type PortableModule,
  portableView,
  select,
  table,
  textField,
  vertical,
  type ViewContext,
} from 'kontor/client';
import { defineMessages, reference } from 'kontor/core';
import { STOCK } from '../menu-groups.js';
import { products } from '../products/products.container.js';

const texts = defineMessages({
  title: { en: 'Goods in', de: 'Wareneingang', ru: 'Приёмка товара' },
  delivery: { en: 'Delivery', de: 'Lieferung', ru: 'Поставка' },
  newStock: { en: 'New stock', de: 'Neuer Bestand', ru: 'Новый остаток' },
  clear: { en: 'Clear', de: 'Leeren', ru: 'Очистить' },
  justBooked: { en: 'Just booked', de: 'Soeben gebucht', ru: 'Только что оприходовано' },
  booked: {
    en: '{product}: {quantity} booked, {stock} in stock',
    de: '{product}: {quantity} gebucht, Bestand {stock}',
    ru: '{product}: оприходовано {quantity}, на складе {stock}',
  },
});

const { productName, unitsInStock } = products.fields;
const { label: caption, input } = products.actions.receive;

function build({ api, controller, source, format, notify }: ViewContext): Component {
  const entry = source({
    product: reference(products, { required: true, label: products.singular }),
    quantity: input.quantity,
  });
  const product = entry.at('product');
  const quantity = entry.at('quantity');
  const booked = new Observable<{ productName: string; quantity: number; unitsInStock: number | null }[]>([]);

  const stockWith = (more: number): string => {
    const chosen = product.target(products);
    return chosen ? format(unitsInStock, (chosen.unitsInStock ?? 0) + more) : '–';
  };
  const stock = derived([entry], () => stockWith(0));
  const newStock = derived([entry], () => stockWith(quantity.valid ? quantity.get() : 0));

  const empty = entry.get();
  const clear = new Action({
    caption: texts.clear(),
    enabled: derived([entry], () => entry.modified),
    run: () => entry.reset(),
  });
  const book = new Action({
    caption,
    async run() {
      const done = await entry.commit(async ({ product, quantity }) => {
        const saved = await api.of(products).run(product, 'receive', { quantity });
        booked.update((rows) => [{ ...saved, quantity }, ...rows]);
        notify(
          texts.booked({
            product: saved.productName,
            quantity,
            stock: format(unitsInStock, saved.unitsInStock),
          }),
        );
      });
      if (done) entry.reset(empty);
    },
  });
  const showProducts = new Action({
    caption: products.title ?? '',
    run: () => void controller.process(OpenWorkspace(products)),
  });

  return vertical([
    menuBar([menu(texts.delivery(), [book, clear]), menu(STOCK, [showProducts])]),
    vertical(
      [
        horizontal([select(product, { expand: 1 }), textField(quantity, { width: '180px' })]),
        horizontal([
          label(stock, { caption: unitsInStock.label, width: '140px' }),
          label(newStock, { caption: texts.newStock(), tone: 'strong', width: '140px' }),
        ]),
        horizontal([button(book, { primary: true }), button(clear)]),
        table(booked, {
          caption: texts.justBooked(),
          columns: { productName, quantity: input.quantity, unitsInStock },
          expand: 1,
        }),
      ],
      { width: '720px', expand: 1 },
    ),
  ]);
}

export const OpenGoodsIn = defineIntention('OpenGoodsIn', { container: products, action: 'receive' });

/** The browser and the terminal both show this. The menu entry is there for whoever may run `receive`. */
export const goodsIn: PortableModule = {
  name: 'goodsIn',
  views: [portableView(OpenGoodsIn, { title: texts.title(), path: '/goods-in', build })],
  menu: [{ title: texts.title(), group: STOCK, open: OpenGoodsIn() }],
};
