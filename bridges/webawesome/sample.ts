import type { BridgeFiles, Sample } from '../shared/bridge.ts';
import { bundle } from '../shared/bundle.ts';
import type { Project } from '../shared/library.ts';
import { capital, link, repeat, script } from '../shared/sample-page.ts';

const VARIANTS = ['brand', 'neutral', 'success', 'warning', 'danger'];

const body = `<main class="sample">
<section>
  ${repeat(['accent', 'filled', 'outlined', 'plain'], (look) => `<div class="sample-row">${repeat(VARIANTS, (variant) => `<wa-button size="s" variant="${variant}" appearance="${look}">${capital(variant)}</wa-button>`)}</div>`)}
  <div class="sample-row"><wa-button variant="brand" disabled>Disabled</wa-button><button class="wa-brand">Native</button><a href="#top">A link</a><wa-spinner></wa-spinner></div>
  <div class="sample-row">${repeat(VARIANTS, (variant) => `<wa-badge variant="${variant}">${capital(variant)}</wa-badge>`)}</div>
  <div class="sample-row">${repeat(VARIANTS, (variant) => `<wa-tag size="s" variant="${variant}">${capital(variant)}</wa-tag>`)}</div>
</section>
<section>
  <wa-input label="Customer" placeholder="Name" hint="As it stands on the invoice."></wa-input>
  <wa-input label="Number" value="INV-2041" disabled></wa-input>
  <wa-select label="Terms" value="30"><wa-option value="30">Due in 30 days</wa-option><wa-option value="60">Due in 60 days</wa-option></wa-select>
  <div class="sample-row">
    <wa-checkbox checked>Paid</wa-checkbox><wa-checkbox>Sent</wa-checkbox><wa-checkbox checked disabled>Fixed</wa-checkbox>
    <wa-switch checked>Remind</wa-switch><wa-switch>Repeat</wa-switch>
  </div>
  <wa-radio-group label="Pay by" value="card" orientation="horizontal"><wa-radio value="card">Card</wa-radio><wa-radio value="cash">Cash</wa-radio></wa-radio-group>
  <wa-radio-group label="Period" value="month" orientation="horizontal"><wa-radio appearance="button" value="month">Month</wa-radio><wa-radio appearance="button" value="year">Year</wa-radio></wa-radio-group>
  <wa-slider label="Discount" value="40"></wa-slider>
</section>
<section>${repeat(VARIANTS, (variant) => `<wa-callout variant="${variant}">${capital(variant)}, in a callout.</wa-callout>`)}</section>
<section>
  <wa-card><strong slot="header">Open invoices</strong>Three are due this week.<wa-progress-bar slot="footer" value="60">60%</wa-progress-bar></wa-card>
  <wa-tab-group><wa-tab panel="open">Open</wa-tab><wa-tab panel="paid">Paid</wa-tab><wa-tab panel="void" disabled>Void</wa-tab><wa-tab-panel name="open">Sorted by date.</wa-tab-panel></wa-tab-group>
  <wa-details summary="Payment terms" open>Thirty days from the date of issue.</wa-details>
  <wa-tree><wa-tree-item expanded>This year<wa-tree-item selected>January</wa-tree-item><wa-tree-item>February</wa-tree-item></wa-tree-item></wa-tree>
</section>
</main>`;

export async function sample(project: Project, files: BridgeFiles): Promise<Sample> {
  const from = '@awesome.me/webawesome/dist';
  const names = new Set(Array.from(body.matchAll(/<wa-([\w-]+)/g), ([, name]) => name));
  const imports = repeat([...names], (name) => `import '${from}/components/${name}/${name}.js';`);
  const [css, js] = await Promise.all([
    bundle(`@import '${from}/styles/webawesome.css';`, 'css', project),
    bundle(imports, 'jsx', project),
  ]);
  const head = link('library.css') + link('webawesome.css') + script('page.js');
  return { head, body, files: { ...files, 'library.css': css, 'page.js': js } };
}
