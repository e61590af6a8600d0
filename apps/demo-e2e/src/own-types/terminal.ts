import { runTerminal } from 'kontor/terminal';
import { partners } from './partners.js';

runTerminal({ containers: [partners] });
