import type { BridgeFiles, Sample } from '../shared/bridge.ts';
import { type Project, readFromPackage } from '../shared/library.ts';
import { capital, INVOICES, link, repeat } from '../shared/sample-page.ts';

const COLORS = ['primary', 'secondary', 'success', 'info', 'warning', 'danger'];

const check = (label: string, attributes: string, kind = ''): string =>
  `<label class="form-check ${kind} m-0"><input class="form-check-input" ${attributes}> <span class="form-check-label">${label}</span></label>`;

const body = `<nav class="navbar navbar-expand bg-primary px-4">
  <a class="navbar-brand" href="#top">Billing</a>
  <div class="navbar-nav"><a class="nav-link active" href="#top">Invoices</a><a class="nav-link" href="#top">Customers</a></div>
</nav>
<main class="sample">
<section>
  <div class="sample-row">${repeat([...COLORS, 'light', 'dark', 'link'], (color) => `<button class="btn btn-${color}">${capital(color)}</button>`)}</div>
  <div class="sample-row">${repeat(COLORS, (color) => `<button class="btn btn-sm btn-outline-${color}">${capital(color)}</button>`)}</div>
  <div class="sample-row">
    <button class="btn btn-primary" disabled>Disabled</button><button class="btn btn-outline-primary" disabled>Disabled</button>
    <div class="btn-group"><button class="btn btn-outline-primary active">Month</button><button class="btn btn-outline-primary">Year</button></div>
  </div>
  <div class="sample-row">${repeat(COLORS, (color) => `<span class="badge text-bg-${color}">${capital(color)}</span>`)}<span class="badge rounded-pill bg-primary">12</span></div>
  <p class="m-0">Text with <a href="#top">a link</a>, <code>code</code>, <mark>a mark</mark> and <span class="text-body-secondary">a hint</span>.
  ${repeat(COLORS, (color) => `<span class="text-${color}">${capital(color)}</span> <a class="link-${color} focus-ring" href="#top">link</a>.`)}</p>
</section>
<section>
  <input class="form-control" placeholder="Customer" aria-label="Customer">
  <div class="input-group"><span class="input-group-text">€</span><input class="form-control" value="1,280.00" aria-label="Amount"><button class="btn btn-primary">Add</button></div>
  <select class="form-select" aria-label="Terms"><option>Due in 30 days</option></select>
  <div class="form-floating"><input class="form-control" id="note" value="Thank you" placeholder="Note"><label for="note">Note</label></div>
  <input class="form-control" value="Locked" disabled aria-label="Locked">
  <div><input class="form-control is-valid" value="DE89 3704 0044" aria-label="Account"><div class="valid-feedback">That account is known.</div></div>
  <div><input class="form-control is-invalid" value="billing@" aria-label="Email"><div class="invalid-feedback">Enter a whole address.</div></div>
  <div class="sample-row gap-3">
    ${check('Paid', 'type="checkbox" checked')}${check('Sent', 'type="checkbox"')}${check('Fixed', 'type="checkbox" checked disabled')}
    ${check('Card', 'type="radio" name="by" checked')}${check('Cash', 'type="radio" name="by"')}
    ${check('Remind', 'type="checkbox" role="switch" checked', 'form-switch')}${check('Repeat', 'type="checkbox" role="switch"', 'form-switch')}
  </div>
  <input class="form-range" type="range" aria-label="Discount">
</section>
<section>
  <div class="card">
    <div class="card-header">Open invoices</div>
    <table class="table table-hover m-0">
      <thead class="table-light"><tr><th>Number</th><th>Customer</th><th class="text-end">Amount</th></tr></thead>
      <tbody>${repeat(INVOICES, ({ number, customer, amount }, row) => `<tr class="${['', 'table-primary', 'table-danger'][row]}"><td>${number}</td><td>${customer}</td><td class="text-end">${amount}</td></tr>`)}</tbody>
    </table>
    <div class="card-footer border-0"><ul class="pagination m-0">${repeat(['disabled', 'active', '', ''], (state, page) => `<li class="page-item ${state}"><a class="page-link" href="#top">${page || 'Back'}</a></li>`)}</ul></div>
  </div>
  <div class="progress"><div class="progress-bar" style="width: 60%">60%</div></div>
  ${repeat(['tabs', 'pills', 'underline'], (look) => `<nav class="nav nav-${look}"><a class="nav-link active" href="#top">Open</a><a class="nav-link" href="#top">Paid</a><a class="nav-link disabled">Void</a></nav>`)}
</section>
<section>${repeat(['primary', 'success', 'info', 'warning', 'danger'], (color) => `<div class="alert alert-${color} alert-dismissible m-0">${capital(color)}, with <a class="alert-link" href="#top">a link</a>.<button class="btn-close" aria-label="Close"></button></div>`)}</section>
<section>
  <div class="accordion">
    <div class="accordion-item"><h2 class="accordion-header"><button class="accordion-button">Payment terms</button></h2><div class="accordion-body">Thirty days from the date of issue.</div></div>
    <div class="accordion-item"><h2 class="accordion-header"><button class="accordion-button collapsed">Delivery</button></h2></div>
  </div>
  <div class="list-group">${repeat(['active', '', 'list-group-item-primary', 'disabled'], (state, row) => `<a class="list-group-item list-group-item-action ${state}" href="#top">Quarter ${row + 1}</a>`)}</div>
</section>
<section>
  <div class="dropdown-menu show position-static"><h6 class="dropdown-header">Export</h6><a class="dropdown-item active" href="#top">As PDF</a><a class="dropdown-item" href="#top">As CSV</a><a class="dropdown-item disabled">By post</a></div>
  <div class="sample-row"><span class="spinner-border spinner-border-sm text-primary"></span><span class="bg-primary text-white rounded px-2">Filled</span><span class="bg-light text-dark border border-primary rounded px-2">Light</span></div>
</section>
</main>`;

export function sample(project: Project, files: BridgeFiles): Sample {
  const library = readFromPackage('bootstrap', 'dist/css/bootstrap.css', project).replace(/\/\*# source.*/, '');
  return { head: link('library.css') + link('bootstrap.css'), body, files: { ...files, 'library.css': library } };
}
