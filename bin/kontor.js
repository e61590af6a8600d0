#!/usr/bin/env node
import { load } from '../libs/nx/plugin/load.js';

const { main } = await load('command/main');
await main(process.argv.slice(2));
