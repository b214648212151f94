import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { BridgeFiles, Sample } from '../shared/bridge.ts';
import { type Project, readFromPackage } from '../shared/library.ts';
import { capital, INVOICES, link, repeat } from '../shared/sample-page.ts';

interface Tailwind {
  compile(css: string): Promise<{ build(classes: string[]): string }>;
}

const RING = 'outline-ring outline-offset-2 focus-visible:outline-2';
const BUTTON = `h-9 rounded-md px-4 text-sm font-medium disabled:opacity-50 ${RING}`;
const FIELD = `h-9 rounded-md border border-input px-3 text-sm placeholder:text-muted-foreground ${RING}`;
const BUTTONS = {
  Primary: 'bg-primary text-primary-foreground hover:bg-primary/90',
  Secondary: 'bg-secondary text-secondary-foreground hover:bg-secondary/80',
  Delete: 'bg-destructive text-white hover:bg-destructive/90',
  Outline: 'border border-input hover:bg-accent hover:text-accent-foreground',
  Link: 'text-primary hover:underline',
};
const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];

const body = `<main class="sample text-sm">
<section>
  <div class="sample-row">
    ${repeat(Object.entries(BUTTONS), ([label, look]) => `<button class="${BUTTON} ${look}">${label}</button>`)}
    <button class="${BUTTON} ${BUTTONS.Primary}" disabled>Disabled</button>
  </div>
  <input class="${FIELD}" placeholder="Customer" aria-label="Customer">
  <input class="${FIELD} aria-invalid:border-destructive" value="billing@" aria-invalid="true" aria-label="Email">
  <p class="text-destructive">Enter a whole address.</p>
  <label class="sample-row"><input class="size-4 accent-primary" type="checkbox" checked> Send a reminder</label>
</section>
<section>
  ${repeat(['brand', 'success', 'info', 'warning', 'error'], (tone) => `<div class="flex items-center justify-between rounded-lg border border-${tone}-soft-border bg-${tone}-soft p-3 text-${tone}">${capital(tone)}<button class="${BUTTON} bg-${tone} text-${tone}-foreground hover:bg-${tone}-hover active:bg-${tone}-active">Open</button></div>`)}
</section>
<section>
  <div class="rounded-xl border border-border bg-card p-5 text-card-foreground">
    <h2 class="font-heading text-base font-semibold">Revenue</h2>
    <p class="text-muted-foreground">By region, this quarter</p>
    <div class="my-4 flex h-28 items-end gap-3">${repeat([90, 65, 75, 40, 55], (height, bar) => `<div class="flex-1 rounded-sm bg-chart-${bar + 1}" style="height: ${height}%"></div>`)}</div>
    ${repeat(INVOICES, ({ customer, amount }) => `<div class="flex justify-between border-t border-border p-2 hover:bg-muted"><span>${customer}</span><span>${amount}</span></div>`)}
  </div>
</section>
<section>
  <nav class="grid gap-1 rounded-xl border border-sidebar-border bg-sidebar p-3 text-sidebar-foreground">
    <span class="mb-1 rounded-md bg-sidebar-primary p-2 font-semibold text-sidebar-primary-foreground">Billing</span>
    ${repeat(['Invoices', 'Customers', 'Reports'], (label, row) => `<a class="rounded-md p-2 outline-sidebar-ring hover:bg-sidebar-accent focus-visible:outline-2 ${row ? '' : 'bg-sidebar-accent text-sidebar-accent-foreground'}" href="#top">${label}</a>`)}
  </nav>
  <div class="rounded-lg border border-border bg-popover p-3 text-popover-foreground shadow-popup">A popover</div>
</section>
<section>
  <p>A page that says <code>indigo</code>, with that palette handed to the skin:</p>
  <div class="flex h-8 overflow-hidden rounded-md">${repeat(STEPS, (step) => `<span class="flex-1 bg-indigo-${step}"></span>`)}</div>
  <div class="sample-row"><button class="${BUTTON} bg-indigo-600 text-white hover:bg-indigo-700 active:bg-indigo-800">Save</button><span class="rounded-full bg-indigo-50 px-3 py-1 text-indigo-700">Draft</span></div>
</section>
</main>`;

export async function sample(project: Project, files: BridgeFiles): Promise<Sample> {
  const { compile }: Tailwind = createRequire(join(project.dir, 'package.json'))('tailwindcss');
  const source = [
    readFromPackage('tailwindcss', 'index.css', project),
    files['tailwind.css'],
    files['tailwind/indigo.css'],
  ];
  const classes = Array.from(body.matchAll(/class="([^"]*)"/g), ([, names = '']) => names.split(' ')).flat();
  return { head: link('page.css'), body, files: { 'page.css': (await compile(source.join('\n'))).build(classes) } };
}
