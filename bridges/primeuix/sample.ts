import type { BridgeFiles, Sample } from '../shared/bridge.ts';
import { bundle } from '../shared/bundle.ts';
import type { Project } from '../shared/library.ts';
import { capital, INVOICES, link, repeat, script } from '../shared/sample-page.ts';

const SEVERITIES = ['primary', 'secondary', 'success', 'info', 'warn', 'danger', 'contrast'];
const severity = (name: string): string => (name === 'primary' ? '' : `severity="${name}"`);

const template = `<main class="sample">
<section>
  ${repeat(['', 'outlined', 'text'], (look) => `<div class="sample-row">${repeat([...SEVERITIES, 'help'], (name) => `<Button size="small" ${look} ${severity(name)} label="${capital(name)}" />`)}</div>`)}
  <div class="sample-row"><Button label="Disabled" disabled /><Button label="Link" link /><SelectButton default-value="Month" :options="['Month', 'Year']" /></div>
  <div class="sample-row">${repeat(SEVERITIES, (name) => `<Tag ${severity(name)} value="${capital(name)}" />`)}</div>
  <div class="sample-row">${repeat(SEVERITIES, (name, count) => `<Badge ${severity(name)} value="${count + 1}" />`)}<Chip label="Northwind" removable /></div>
</section>
<section>
  <InputText placeholder="Customer" aria-label="Customer" />
  <InputText default-value="billing@" invalid aria-label="Email" />
  <InputText default-value="Locked" disabled aria-label="Locked" />
  <Select default-value="Due in 30 days" :options="['Due in 30 days', 'Due in 60 days']" aria-label="Terms" />
  <div class="sample-row">
    <Checkbox binary :default-value="true" /><Checkbox binary /><Checkbox binary :default-value="true" disabled />
    <RadioButton value="card" default-value="card" /><RadioButton value="cash" />
    <ToggleSwitch :default-value="true" /><ToggleSwitch /><Rating :default-value="3" />
  </div>
  <Slider :default-value="40" style="margin: .5rem" />
  <Listbox default-value="As PDF" :options="['As PDF', 'As CSV']" />
</section>
<section>
  <Panel header="Open invoices">
    <DataTable :value="invoices" :selection="invoices[1]" selection-mode="single" data-key="number" sort-field="number" :sort-order="1" paginator :rows="2">
      <Column field="number" header="Number" sortable /><Column field="customer" header="Customer" />
    </DataTable>
  </Panel>
  <ProgressBar :value="60" />
  <Tabs value="open"><TabList><Tab value="open">Open</Tab><Tab value="paid">Paid</Tab><Tab value="void" disabled>Void</Tab></TabList></Tabs>
</section>
<section>${repeat(['success', 'info', 'warn', 'error', 'secondary', 'contrast'], (name) => `<Message severity="${name}" closable>${capital(name)}, in a message.</Message>`)}</section>
<section><DatePicker inline :model-value="new Date(2030, 0, 15)" /><Menu :model="[{ label: 'Export' }, { label: 'Archive', disabled: true }]" /></section>
</main>`;

export async function sample(project: Project, files: BridgeFiles): Promise<Sample> {
  const names = [...new Set(Array.from(template.matchAll(/<([A-Z]\w+)/g), ([, name = '']) => name))];
  const source = `import { createApp } from 'vue/dist/vue.esm-bundler.js';
import PrimeVue from 'primevue/config';
import Aura from '@primeuix/themes/aura';
${repeat(names, (name) => `import ${name} from 'primevue/${name.toLowerCase()}';`)}
${files['primeuix.js']}
const data = () => ({ invoices: ${JSON.stringify(INVOICES)} });
createApp({ components: { ${names} }, data, template: ${JSON.stringify(template)} })
  .use(PrimeVue, { theme: { preset: withScopedSkins(Aura), options: { darkModeSelector: '.p-dark' } } })
  .mount('#app');`;
  const head = link('primeuix.css') + script('page.js');
  return { head, body: '<div id="app"></div>', files: { ...files, 'page.js': await bundle(source, 'jsx', project) } };
}
