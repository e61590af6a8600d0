#!/usr/bin/env node
import { load } from '../libs/nx/plugin/load.js';

const args = process.argv.slice(2);
// Only this command needs the core library, which the others are spared from loading.
const { main } = await load(args[0] === 'texts' ? 'command/texts' : 'command/main');
await main(args);
