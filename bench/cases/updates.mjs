import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/find-browser.mjs';
import { CDK, median, node, writeFiles } from '../measure.mjs';

const LIBRARY = {
  'package.json': '{ "name": "orders", "version": "1.0.0", "cdk": { "prefix": "our" } }',
  'src/orders/orders.component.json': JSON.stringify({
    properties: {
      heading: { type: 'string' },
      picked: { type: 'number' },
      orders: { type: 'list', items: { type: 'object' } },
    },
  }),
  'src/orders/orders.hbs': `<h1>{{heading}}</h1><table><tbody>{{#each orders key="id" as |order|}}<tr aria-selected="{{eq order.id @root.picked}}"><th>{{order.id}}</th><td>{{order.customer}}</td><td><button {{on "click" pick order}}>Pick</button></td></tr>{{/each}}</tbody></table>`,
  'src/orders/orders.ts': `import { OrdersBase } from '#cdk/orders';
    export default class Orders extends OrdersBase {
      protected pick(_event: Event, { id }: { id: number }): void { this.picked = id; }
    }`,
  'src/frame/frame.component.json': '{ "slots": { "default": {}, "heading": {} } }',
  'src/frame/frame.hbs': '<h1>{{#slot "heading"}}Orders{{/slot}}</h1><section>{{slot}}</section>',
};

/** Chromium's main thread, from a change to the frame that shows it: ours beside Lit's, in turn, in one page. */
export default async function updates(dir, { runs }) {
  writeFiles(dir, LIBRARY);
  node([CDK, 'build'], dir);
  const contents = `import ${JSON.stringify(`${dir}/dist/index.js`)}; import './updates-page.mjs';`;
  const resolveDir = fileURLToPath(new URL('../peers', import.meta.url));
  const [script] = buildSync({ stdin: { contents, resolveDir }, bundle: true, minify: true, write: false }).outputFiles;
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const ratios = [];
  try {
    const page = await browser.newPage();
    await page.setContent(
      '<!doctype html><style>table { table-layout: fixed; width: 600px } [aria-selected=true] { color: red }</style>',
    );
    await page.addScriptTag({ content: script.text });
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    const cpuTime = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
    for (const name of await page.evaluate('trial.names')) {
      const times = { our: [], lit: [] };
      for (let run = 0; run <= runs * 7; run++) {
        for (const side of run % 2 ? ['our', 'lit'] : ['lit', 'our']) {
          await page.evaluate(`trial.prepare('${name}', '${side}')`);
          // Or collecting what was made to prepare it would fall into one side's time or the other's, by chance.
          await session.send('HeapProfiler.collectGarbage');
          const start = await cpuTime();
          await page.evaluate('trial.change()');
          // The first run warms up.
          if (run) times[side].push((await cpuTime()) - start);
          assert(await page.evaluate('trial.finish()'), `${name} is wrong for ${side}`);
        }
      }
      ratios.push({ name, ours: median(times.our), lit: median(times.lit) });
    }
  } finally {
    await browser.close();
  }
  const mean = ratios.reduce((product, { ours, lit }) => product * (ours / lit), 1) ** (1 / ratios.length);
  return [
    ...ratios.map(({ name, ours, lit }) => ({
      work: `In the browser: ${name}`,
      ours: `${ours.toFixed(1)} ms`,
      beside: `Lit: ${lit.toFixed(1)} ms`,
      result: `within ${(ours / lit).toFixed(2)}x`,
      goal: '1.25x',
      met: ours <= lit * 1.25,
    })),
    {
      work: 'In the browser: the geometric mean',
      ours: '',
      beside: 'Lit',
      result: `${mean.toFixed(2)}x`,
      goal: 'under 1x',
      met: mean < 1,
    },
  ];
}
