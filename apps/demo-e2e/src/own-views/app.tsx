// A front end for the demo's server with a module and a theme of its own, and no dashboard.
import { Button, DialogActions } from '@mui/material';
import { defineIntention } from 'kontor/client';
import {
  defineModule,
  dialogView,
  Kontor,
  Restricted,
  tabView,
  useAddress,
  useController,
  type ViewProps,
} from 'kontor/web';
import type { ReactNode } from 'react';
import { CanAccess, DataTable, List } from 'react-admin';
import { createRoot } from 'react-dom/client';
import { containers } from '../../../demo/src/containers.js';
import { products } from '../../../demo/src/products/products.container.js';
import { shippers } from '../../../demo/src/shippers/shippers.container.js';
import { workspaces } from '../../../demo/src/workspaces.js';

const OpenPlanning = defineIntention('OpenPlanning', { container: shippers });
const ChooseDay = defineIntention<{ earliest: string }, string>('ChooseDay');

function DayDialog({ params, view }: ViewProps<{ earliest: string }, string>): ReactNode {
  return (
    <DialogActions>
      <Button onClick={() => view.close(params.earliest)}>As soon as possible</Button>
    </DialogActions>
  );
}

function Planning(): ReactNode {
  const controller = useController();
  const [address, setAddress] = useAddress();
  const choose = async (): Promise<void> =>
    setAddress({ day: await controller.process(ChooseDay({ earliest: 'Monday' })) });
  return (
    <>
      <Button onClick={choose}>Ship on {address.get('day') ?? 'any day'}</Button>
      <Restricted container={products} field="unitsInStock" level="EDIT" fallback={<p>Kontor: no</p>}>
        <p>Kontor: yes</p>
      </Restricted>
      <CanAccess resource="products.unitsInStock" action="edit" accessDenied={<p>react-admin: no</p>}>
        <p>react-admin: yes</p>
      </CanAccess>
      <List resource="shippers" disableSyncWithLocation>
        <DataTable rowClick={(id) => `/shippers/${id}`}>
          <DataTable.Col source="companyName" />
        </DataTable>
      </List>
    </>
  );
}

const planning = defineModule({
  name: 'planning',
  views: [
    tabView(OpenPlanning, { path: '/planning', title: 'Planning', component: Planning }),
    dialogView(ChooseDay, { title: 'Ship on', component: DayDialog }),
  ],
  menu: [{ title: 'Planning', group: 'Sales', open: OpenPlanning() }],
  translations: { en: { 'signIn.username': 'Staff name' } },
});

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <Kontor
      title="Harbour Foods"
      containers={containers}
      workspaces={workspaces}
      modules={[planning]}
      theme={{ palette: { primary: { main: '#8a2d5b' } } }}
    />,
  );
