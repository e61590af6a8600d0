import { Kontor } from 'kontor/web';
import { createRoot } from 'react-dom/client';
import { containers } from './containers.js';
import { dashboard } from './dashboard.js';
import { workspaces } from './workspaces.js';

const root = document.getElementById('root');
if (root)
  createRoot(root).render(<Kontor containers={containers} workspaces={workspaces} dashboard={dashboard} />);
