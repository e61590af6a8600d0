// The public API of `kontor/terminal`. What is exported here is promised for good.
export { runTerminal } from './application/run-terminal.js';
