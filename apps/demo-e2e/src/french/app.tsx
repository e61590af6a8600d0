// A front end for the demo's server that adds French, with some of Kontor's texts and one of its own.
import { defineIntention } from 'kontor/client';
import { defineModule, defineTexts, Kontor, tabView, useLocale, useTexts } from 'kontor/web';
import type { ReactNode } from 'react';
import { DataTable, List } from 'react-admin';
import { createRoot } from 'react-dom/client';
import { containers } from '../../../demo/src/containers.js';
import { workspaces } from '../../../demo/src/workspaces.js';
import { languages } from './languages.js';

const texts = defineTexts(
  'delays',
  {
    late: '{count} order is late|{count} orders are late',
    lost: '{count} parcel is lost|{count} parcels are lost',
  },
  { fr: () => import('./texts.fr.js') },
);
const title = { en: 'Delays', fr: 'Retards' };
const OpenDelays = defineIntention('OpenDelays');

function Delays(): ReactNode {
  const t = useTexts(texts);
  const { language } = useLocale();
  return (
    <>
      {language === 'fr' && <p>Bonjour</p>}
      <p>{t('late', { count: 0 })}</p>
      <p>{t('late', { count: 1200 })}</p>
      <p>{t('lost', { count: 0 })}</p>
      <List resource="users" disableSyncWithLocation>
        <DataTable>
          <DataTable.Col source="username" />
        </DataTable>
      </List>
    </>
  );
}

const delays = defineModule({
  name: 'delays',
  views: [tabView(OpenDelays, { path: '/delays', title, component: Delays })],
  menu: [{ title, open: OpenDelays() }],
});

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <Kontor containers={containers} workspaces={workspaces} modules={[delays]} languages={languages} />,
  );
