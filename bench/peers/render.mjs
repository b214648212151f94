// Renders the table with one engine for a while, and prints its HTML and the rate.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const ENGINES = {
  skinsmith: async () => (await import(pathToFileURL('dist/server.js'))).renderGrid,
  async handlebars() {
    const { default: Handlebars } = await import('handlebars');
    const source = Handlebars.precompile(readFileSync('src/grid/grid.hbs', 'utf8'), { knownHelpersOnly: true });
    return Handlebars.template(new Function(`return ${source}`)());
  },
  async lit() {
    const [{ html }, { render }, { collectResultSync }] = await Promise.all(
      ['lit', '@lit-labs/ssr', '@lit-labs/ssr/lib/render-result.js'].map((name) => import(name)),
    );
    const row = (r) =>
      html`<tr><td>${r.id}</td><td>${r.name}</td><td>${r.email}</td><td>${r.city}</td><td>${r.total}</td></tr>`;
    return ({ rows }) => collectResultSync(render(html`<table class="grid"><tbody>${rows.map(row)}</tbody></table>`));
  },
};

const render = await ENGINES[process.argv[2]]();
const props = { rows: JSON.parse(readFileSync('rows.json', 'utf8')) };

function rateOver(ms) {
  const start = performance.now();
  let count = 0;
  // Counting the bytes makes the engine really join the string, as sending it would.
  while (performance.now() - start < ms) count += Number(Buffer.byteLength(render(props)) > 0);
  return (count * 1000) / (performance.now() - start);
}

rateOver(500);
console.log(JSON.stringify({ rate: rateOver(1500), html: render(props) }));
