import assert from 'node:assert/strict';
import { CDK, formatCount, median, node, peer, writeFiles } from '../measure.mjs';

const FIELDS = ['id', 'name', 'email', 'city', 'total'];
const TEMPLATE = `<table class="grid"><tbody>{{#each rows}}<tr>${FIELDS.map((field) => `<td>{{${field}}}</td>`).join('')}</tr>{{/each}}</tbody></table>`;
const ROWS = Array.from({ length: 100 }, (_, id) => ({
  id,
  name: id % 10 ? `Customer ${id}` : `Customer ${id} & Co`,
  email: `customer${id}@example.com`,
  city: `City ${id % 7}`,
  total: id * 12.5,
}));

export default function server(dir, { runs }) {
  const fields = Object.fromEntries(FIELDS.map((field) => [field, { type: typeof ROWS[0][field] }]));
  writeFiles(dir, {
    'package.json': '{ "name": "grid", "version": "1.0.0", "cdk": { "prefix": "x" } }',
    'src/grid/grid.component.json': JSON.stringify({
      properties: { rows: { type: 'list', attribute: false, items: { type: 'object', fields } } },
    }),
    'src/grid/grid.hbs': TEMPLATE,
    'rows.json': JSON.stringify(ROWS),
  });
  node([CDK, 'build'], dir);

  const names = ['skinsmith', 'handlebars', 'lit'];
  const results = Array.from({ length: runs }, () =>
    names.map((name) => JSON.parse(node([peer('render'), name], dir).stdout)),
  );
  const tables = results[0].map(({ html }) => /<table.*<\/table>/s.exec(html.replace(/<!--.*?-->/g, ''))[0]);
  assert(tables[0].split('<td>').length === 501 && tables.every((table) => table === tables[0]), 'The tables differ');

  const [ours, handlebars, lit] = names.map((_, index) => median(results.map((run) => run[index].rate)));
  return [
    {
      work: 'Server-rendering a table of 100 x 5',
      ours: `${formatCount(ours)} a second`,
      beside: `Precompiled Handlebars: ${formatCount(handlebars)}; @lit-labs/ssr: ${formatCount(lit)}`,
      result: `${(ours / handlebars).toFixed(1)}x faster`,
      goal: '2x',
      met: ours >= 2 * handlebars,
    },
  ];
}
