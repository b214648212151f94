// The page of cases/updates.mjs: Lit's twins of its components, and the changes that both sides go through.
import { html, LitElement, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

const idOf = ({ id }) => id;

class Orders extends LitElement {
  static properties = { heading: {}, picked: {}, orders: {} };

  createRenderRoot() {
    return this;
  }

  pick({ id }) {
    this.picked = id;
  }

  render() {
    const row = (order) =>
      html`<tr aria-selected=${order.id === this.picked}><th>${order.id}</th><td>${order.customer}</td><td><button @click=${() => this.pick(order)}>Pick</button></td></tr>`;
    return html`<h1>${this.heading}</h1><table><tbody>${repeat(this.orders, idOf, row)}</tbody></table>`;
  }
}

class Frame extends LitElement {
  render() {
    return html`<h1><slot name="heading">Orders</slot></h1><section><slot></slot></section>`;
  }
}

customElements.define('lit-orders', Orders);
customElements.define('lit-frame', Frame);

const make = (length) => Array.from({ length }, (_, id) => ({ id, customer: `Customer ${id}` }));

/** By name: the component, how many orders it starts with, and what they become. */
const CHANGES = {
  'showing 1,000 rows': ['orders', 0, () => make(1000)],
  'changing every tenth row': [
    'orders',
    1000,
    (all) => all.map((one) => (one.id % 10 ? one : { ...one, customer: 'New' })),
  ],
  'picking a row': ['orders', 1000, (all, element) => element.querySelectorAll('button')[3].click() ?? all],
  'swapping two rows': ['orders', 1000, (all) => all.with(2, all[990]).with(990, all[2])],
  'removing a row': ['orders', 1000, (all) => all.toSpliced(3, 1)],
  'changing the heading': ['orders', 1000, (all, element) => Object.assign(element, { heading: 'New' }) && all],
  'giving a slot 1,000 children': ['frame', 0, () => make(1000)],
  'clearing a slot of 500 children': ['frame', 500, () => []],
};

let element = null;
let orders = [];
let change = null;

async function show(next) {
  orders = next;
  if (element.localName.endsWith('orders')) element.orders = orders;
  else
    render(
      repeat(orders, idOf, ({ customer }) => html`<p>${customer}</p>`),
      element,
    );
  await element.updateComplete;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

globalThis.trial = {
  names: Object.keys(CHANGES),
  prepare(name, side) {
    const [component, size, next] = CHANGES[name];
    change = next;
    element = document.body.appendChild(document.createElement(`${side}-${component}`));
    return show(make(size));
  },
  change: () => show(change(orders, element)),
  finish() {
    const shown = Array.from(element.querySelectorAll('th + td, p'), ({ textContent }) => textContent);
    const picked = element.querySelector('[aria-selected=true] th')?.textContent;
    element.remove();
    return (
      shown.join() === orders.map(({ customer }) => customer).join() &&
      picked === element.picked?.toString() &&
      (element.querySelector('h1')?.textContent ?? '').includes(element.heading ?? '')
    );
  },
};
