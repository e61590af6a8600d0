import GoodsInIcon from '@mui/icons-material/MoveToInboxOutlined';
import { Kontor, portableModule } from 'kontor/web';
import { createRoot } from 'react-dom/client';
import { containers } from './containers.js';
import { dashboard } from './dashboard.js';
import { goodsIn } from './goods-in/goods-in.js';
import { recentModule } from './recent/recent.web.js';
import { workspaces } from './workspaces.js';

const modules = [recentModule, portableModule(goodsIn, { icon: GoodsInIcon })];

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <Kontor containers={containers} workspaces={workspaces} dashboard={dashboard} modules={modules} />,
  );
