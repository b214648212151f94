// npm run bench -- [CASE...] [--brands N] [--runs N] [--keep]. docs/performance.md has the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const CASES = [
  'tokens',
  'resolver',
  'sheet',
  'gradients',
  'start',
  'server',
  'updates',
  'table',
  'options',
  'watch',
  'growth',
  'seeds',
  'app',
  'contacts',
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { brands: { type: 'string' }, runs: { type: 'string' }, keep: { type: 'boolean' } },
});
const settings = { count: Number(values.brands ?? 1000), runs: Number(values.runs ?? 3) };
if (positionals.some((name) => !CASES.includes(name)) || !(settings.count >= 10 && settings.runs >= 1)) {
  console.error(`Name any of ${CASES.join(', ')}; --brands is at least 10, and --runs at least 1.`);
  process.exit(2);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`Node ${process.version} on ${process.platform}, ${cpus().length} x ${cpus()[0].model}, ${memory} GB\n`);
console.log('| Work | skinsmith | Beside | Result | Goal |\n| --- | --- | --- | --- | --- |');
for (const name of positionals.length ? positionals : CASES) {
  const dir = mkdtempSync(join(tmpdir(), `bench-${name}-`));
  try {
    const { default: run } = await import(`./cases/${name}.mjs`);
    for (const { work, ours, beside, result, goal, met } of await run(dir, settings)) {
      console.log(`| ${[work, ours, beside, result, met ? goal : `${goal}: missed`].join(' | ')} |`);
    }
  } finally {
    if (values.keep) console.error(`Kept ${dir}`);
    else rmSync(dir, { recursive: true, force: true });
  }
}
