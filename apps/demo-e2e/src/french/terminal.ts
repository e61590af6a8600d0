import { runTerminal } from 'kontor/terminal';
import { containers } from '../../../demo/src/containers.js';
import { languages } from './languages.js';

runTerminal({ containers, languages });
