import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, rules, xcss, xcssRule } from '../inputs.mjs';
import { formatCount, formatTime, node, SKIN, writeFiles } from '../measure.mjs';

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const MOST_MEMORY = 500;

function build(dir, prepare) {
  mkdirSync(dir);
  prepare(dir);
  const { ms, stdout } = node(['--import', REPORT_MEMORY, SKIN, 'build'], dir);
  rmSync(dir, { recursive: true });
  return { ms, megabytes: Number(stdout) / 1024 };
}

function grow(work, dir, prepare) {
  const [small, large] = [1, 10].map((times) => build(join(dir, String(times)), (inner) => prepare(inner, times)));
  const describe = ({ ms, megabytes }) => `${formatTime(ms)}, ${formatCount(megabytes)} MB`;
  const ratio = large.ms / small.ms;
  return {
    work,
    ours: describe(large),
    beside: `A tenth of it: ${describe(small)}`,
    result: `${ratio.toFixed(1)}x the time`,
    goal: `10x, ${MOST_MEMORY} MB`,
    met: ratio <= 11 && large.megabytes < MOST_MEMORY,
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

export default function growth(dir, { count }) {
  return [
    grow(`\`skin build\` of ${formatCount(count * 10)} skins`, dir, (inner, times) =>
      createProject(inner, count * times),
    ),
    grow('`skin build` with a 10 MB sheet', dir, withSheet),
  ];
}
