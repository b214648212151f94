import type { BridgeFiles, Sample } from '../shared/bridge.ts';
import type { Project } from '../shared/library.ts';
import { capital, INVOICES, link, repeat } from '../shared/sample-page.ts';
import { readResource, readTheme } from './library.ts';

const SEVERITIES = ['secondary', 'success', 'info', 'warning', 'danger'];

const button = (label: string, classes = ''): string =>
  `<button class="ui-button ui-widget ui-state-default ui-button-text-only ${classes}"><span class="ui-button-text">${label}</span></button>`;
const input = (attributes: string, classes = ''): string =>
  `<input class="ui-inputfield ui-inputtext ui-widget ui-state-default ${classes}" ${attributes}>`;
const box = (kind: string, state: string, icon: string): string =>
  `<div class="ui-${kind} ui-widget"><div class="ui-${kind}-box ui-widget ui-state-default ${state}"><span class="ui-${kind}-icon ui-icon ui-icon-${icon}"></span></div></div>`;

/** The markup that PrimeFaces renders. Its scripts set the state classes, so here some parts simply have them. */
const body = `<main class="sample">
<section>
  ${repeat(['', 'ui-button-outlined', 'ui-button-flat'], (look) => `<div class="sample-row">${button('Primary', look)}${repeat(SEVERITIES, (name) => button(capital(name), `ui-button-${name} ${look}`))}</div>`)}
  <div class="sample-row">${repeat(['hover', 'active', 'focus', 'disabled'], (state) => button(capital(state), `ui-state-${state}`))}<a class="ui-link ui-widget" href="#top">A link</a></div>
  <div class="sample-row"><div class="ui-selectonebutton ui-buttonset ui-widget">${button('Month', 'ui-state-active')}${button('Year')}</div><span class="ui-badge ui-widget">12</span><span class="ui-chip ui-widget"><span class="ui-chip-text">Northwind</span></span></div>
  <div class="sample-row"><span class="ui-tag ui-widget">Primary</span>${repeat(SEVERITIES, (name) => `<span class="ui-tag ui-widget ui-tag-${name}">${capital(name)}</span>`)}</div>
</section>
<section>
  ${input('placeholder="Customer" aria-label="Customer"')}
  ${input('value="Northwind" aria-label="Customer"', 'ui-state-focus')}
  ${input('value="billing@" aria-label="Email"', 'ui-state-error')}
  ${input('value="Locked" aria-label="Number" disabled', 'ui-state-disabled')}
  <div class="sample-row">
    ${box('chkbox', 'ui-state-active', 'check')}${box('chkbox', '', 'blank')}${box('chkbox', 'ui-state-hover ui-state-focus', 'blank')}
    ${box('radiobutton', 'ui-state-active', 'bullet')}${box('radiobutton', '', 'blank')}
    ${repeat(['ui-toggleswitch-checked', ''], (state) => `<div class="ui-toggleswitch ui-widget ${state}"><div class="ui-toggleswitch-slider"><div class="ui-toggleswitch-handler"></div></div></div>`)}
  </div>
  <div class="ui-slider ui-slider-horizontal ui-widget" style="margin: .5rem"><div class="ui-slider-range" style="width: 40%"></div><span class="ui-slider-handle" style="left: 40%"></span></div>
  <div class="ui-selectonemenu-panel ui-widget" style="position: static; display: block"><ul class="ui-selectonemenu-items ui-selectonemenu-list ui-helper-reset">${repeat(['ui-state-highlight', 'ui-state-hover', ''], (state, row) => `<li class="ui-selectonemenu-item ui-selectonemenu-list-item ${state}">Due in ${30 * (row + 1)} days</li>`)}</ul></div>
</section>
<section>
  <div class="ui-panel ui-widget"><div class="ui-panel-titlebar ui-widget-header"><span class="ui-panel-title">Open invoices</span></div><div class="ui-panel-content">
    <div class="ui-datatable ui-widget"><table>
      <thead><tr><th class="ui-sortable-column ui-state-active">Number</th><th>Customer</th></tr></thead>
      <tbody class="ui-datatable-data">${repeat(INVOICES, ({ number, customer }, row) => `<tr class="${['', 'ui-state-highlight', 'ui-state-hover'][row]}"><td>${number}</td><td>${customer}</td></tr>`)}</tbody>
    </table></div>
    <div class="ui-paginator"><span class="ui-paginator-pages">${repeat(['ui-state-active', 'ui-state-hover', 'ui-state-focus', ''], (state, page) => `<a class="ui-paginator-page ${state}" href="#top">${page + 1}</a>`)}</span></div>
  </div></div>
  <div class="ui-progressbar ui-progressbar-determinate ui-widget"><div class="ui-progressbar-value" style="display: block; width: 60%"></div></div>
  <div class="ui-tabs ui-tabs-top ui-widget"><ul class="ui-tabs-nav ui-helper-reset">${repeat(['Open', 'Paid', 'Void'], (label, tab) => `<li class="ui-tabs-header ui-state-${['active', 'hover', 'disabled'][tab]}"><a href="#top">${label}</a></li>`)}</ul><div class="ui-tabs-panels"><div class="ui-tabs-panel">Sorted by date.</div></div></div>
</section>
<section>
  <div class="ui-messages ui-widget">${repeat(['info', 'warn', 'error'], (kind) => `<div class="ui-messages-${kind}"><span class="ui-messages-${kind}-icon"></span><ul><li><span class="ui-messages-${kind}-summary">${capital(kind)}, in a message.</span></li></ul></div>`)}</div>
  <div class="ui-accordion ui-widget"><div class="ui-accordion-header ui-state-active">Payment terms</div><div class="ui-accordion-content">Thirty days from the date of issue.</div><div class="ui-accordion-header">Delivery</div></div>
  <div class="ui-menu ui-widget"><ul class="ui-menu-list ui-helper-reset">${repeat(['ui-state-hover', ''], (state, row) => `<li class="ui-menuitem"><a class="ui-menuitem-link ${state}" href="#top"><span class="ui-menuitem-text">${['Export', 'Archive'][row]}</span></a></li>`)}</ul></div>
</section>
</main>`;

export function sample(project: Project, files: BridgeFiles): Sample {
  const sheets = [
    readTheme(project),
    ...['primeicons/primeicons.css', 'components.css'].map((name) => readResource(`primefaces/${name}`, project)),
  ];
  const served: Sample['files'] = { ...files };
  // The server fills in the address of each font and image.
  served['library.css'] = sheets
    .map((sheet) => new TextDecoder().decode(sheet))
    .join('\n')
    .replace(/#\{resource\['([\w-]+):([\w/.-]+)'\]\}/g, (_, folder: string, name: string) => {
      const content = readResource(`${folder}/${name}`, project);
      if (content) served[`${folder}/${name}`] = content;
      return `${folder}/${name}`;
    });
  return { head: link('library.css') + link('primefaces.css'), body, files: served };
}
