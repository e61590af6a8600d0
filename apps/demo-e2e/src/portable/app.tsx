// A front end for the demo's server with a portable view as a bottom tab, which opens another as a dialog.
import {
  Action,
  button,
  defineIntention,
  derived,
  horizontal,
  label,
  Observable,
  portableView,
  select,
  table,
  tabs,
  textField,
  vertical,
} from 'kontor/client';
import { defineWorkspace, Kontor, portableModule, portableTab } from 'kontor/web';
import { createRoot } from 'react-dom/client';
import { containers } from '../../../demo/src/containers.js';
import { orders } from '../../../demo/src/orders/orders.container.js';

const EditFreight = defineIntention<{ id: number }, string | null>('EditFreight', { container: orders });

const freightDialog = portableView(EditFreight, {
  title: 'Freight',
  async build({ params, api, record, close }) {
    const order = record(orders, await api.of(orders).get(params.id));
    const save = new Action({
      caption: 'Save',
      enabled: derived([order], () => order.modified),
      run: async () => (await order.commit()) && close(order.at('freight').get()),
    });
    return vertical([
      tabs([
        {
          caption: 'Shipping',
          content: horizontal([
            select(order.at('shipVia'), { expand: 2 }),
            textField(order.at('freight'), { width: '30%' }),
          ]),
        },
        { caption: 'Lines', content: table(order.at('lines')) },
      ]),
      horizontal([button(save, { primary: true })]),
    ]);
  },
});

const freightTab = portableTab<typeof orders>({
  name: 'freight',
  caption: 'Freight',
  build({ params, controller }) {
    const news = new Observable(`Order ${params.id} is unchanged`);
    async function run(): Promise<void> {
      const freight = await controller.process(EditFreight(params));
      if (freight) news.set(`Now ${freight}`);
    }
    return vertical([label(news), horizontal([button(new Action({ caption: 'Change', run }))])]);
  },
});

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <Kontor
      containers={containers}
      workspaces={[defineWorkspace(orders, { tabs: [freightTab] })]}
      modules={[portableModule({ name: 'freight', views: [freightDialog] })]}
    />,
  );
