import { runTerminal } from 'kontor/terminal';
import { containers } from './containers.js';
import { goodsIn } from './goods-in/goods-in.js';

runTerminal({ containers, modules: [goodsIn] });
