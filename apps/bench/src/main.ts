import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { compareGrowth } from './growth.js';
import { compareRates } from './rates.js';
import { compareTransfer } from './transfer.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '5' }, postgres: { type: 'string' } },
});

const PARTS: Record<string, () => Promise<void>> = {
  rates: () => compareRates(Number(values.seconds), values.postgres),
  transfer: compareTransfer,
  growth: compareGrowth,
};

const chosen = positionals.length ? positionals : Object.keys(PARTS);
if (!(Number(values.seconds) > 0) || chosen.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(
    'Usage: npm run bench -- [rates] [transfer] [growth] [--seconds=5] [--postgres=postgres://…]',
  );
  process.exit(1);
}

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
);
for (const name of chosen) await PARTS[name]?.();
process.exit(0);
