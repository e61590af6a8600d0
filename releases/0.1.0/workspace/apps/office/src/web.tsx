import { Kontor } from 'kontor/web';
import { createRoot } from 'react-dom/client';
import { containers } from './containers.js';
import { workspaces } from './workspaces.js';

const title = 'Office';
const root = document.getElementById('root');
if (root) createRoot(root).render(<Kontor title={title} containers={containers} workspaces={workspaces} />);
