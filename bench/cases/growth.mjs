import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, rules, xcss, xcssRule } from '../inputs.mjs';
import { formatCount, formatTime, median, node, SKIN, writeFiles } from '../measure.mjs';

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const MOST_MEMORY = 500;

/** The median time, and the most memory: that depends on when the garbage collector happens to run. */
function build(dir, runs, prepare) {
  mkdirSync(dir);
  prepare(dir);
  const results = Array.from({ length: runs }, () => {
    rmSync(join(dir, 'dist'), { recursive: true, force: true });
    return node(['--import', REPORT_MEMORY, SKIN, 'build'], dir);
  });
  rmSync(dir, { recursive: true });
  return {
    ms: median(results.map(({ ms }) => ms)),
    megabytes: Math.max(...results.map(({ stdout }) => stdout / 1024)),
  };
}

/** Builds what `prepare` writes at one and at ten times its size. `goal` is the most that the time may grow by. */
export function grow(work, dir, runs, prepare, goal) {
  const [small, large] = [1, 10].map((times) =>
    build(join(dir, String(times)), runs, (inner) => prepare(inner, times)),
  );
  const describe = ({ ms, megabytes }) => `${formatTime(ms)}, ${formatCount(megabytes)} MB`;
  const ratio = large.ms / small.ms;
  return {
    work,
    ours: describe(large),
    beside: `A tenth of it: ${describe(small)}`,
    result: `${ratio.toFixed(1)}x the time`,
    goal: `${goal ?? 10}x, ${MOST_MEMORY} MB`,
    met: ratio <= (goal ?? 11) && large.megabytes < MOST_MEMORY,
  };
}

function withSheet(dir, megabytes) {
  createProject(dir, 0);
  const count = Math.round(
    (megabytes * 2 ** 20) /
      (rules(1000)
        .map((rule) => xcssRule(rule))
        .join('').length /
        1000),
  );
  writeFiles(dir, {
    'styles/acme.xcss': xcss(
      rules(count)
        .map((rule) => xcssRule(rule))
        .join(''),
    ),
  });
}

export default function growth(dir, { count, runs }) {
  return [
    grow(`\`skin build\` of ${formatCount(count * 10)} skins`, dir, runs, (inner, times) =>
      createProject(inner, count * times),
    ),
    grow('`skin build` with a 10 MB sheet', dir, runs, withSheet),
  ];
}
