import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const SKIN = here('../dist/skin.cjs');
export const CDK = here('../dist/cdk.cjs');
export const peer = (name) => here(`peers/${name}.mjs`);

export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
}

export const read = (...path) => readFileSync(join(...path), 'utf8');

// Node reads these certificates at every start, which would flatter any ratio to a bare `node`.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Runs a whole Node process. */
export function node(args, cwd) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`node ${args.slice(0, 4).join(' ')} failed:\n${stderr}`);
  return { ms: performance.now() - start, stdout, stderr };
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * The median time of each contender, run in turn so that a busy spell hits them all. Each starts without its `out`
 * folder, which is still there afterwards to be checked.
 */
export function race(contenders, cwd, runs) {
  const times = contenders.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, { args, out }] of contenders.entries()) {
      if (out) rmSync(join(cwd, out), { recursive: true, force: true });
      times[index].push(node(args, cwd).ms);
    }
  }
  return times.map(median);
}

export function formatTime(ms) {
  return ms < 1000 ? `${ms.toFixed(0)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export const formatCount = (count) => Math.round(count).toLocaleString('en');

export function faster(work, ours, rival, theirs, goal) {
  const ratio = theirs / ours;
  const [result, met] = [`${ratio.toFixed(1)}x faster`, ratio >= goal];
  return { work, ours: formatTime(ours), beside: `${rival}: ${formatTime(theirs)}`, result, goal: `${goal}x`, met };
}

export function within(work, ours, rival, theirs, goal) {
  const ratio = ours / theirs;
  return { ...faster(work, ours, rival, theirs, goal), result: `within ${ratio.toFixed(1)}x`, met: ratio <= goal };
}
