import { html, nothing, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

const row = (name) => html`<p>${name}</p><i slot="footer">${name}</i>`;
const board = ({ title, isOpen, names, note }) => html`<form>
  <x-card>
    ${isOpen ? html`<b slot="header">${title}</b><p>open</p>` : nothing}
    ${repeat(names, (name) => name, row)}
    <x-field name="user" .value=${'first'}></x-field>
  </x-card>
  <x-card>${note}</x-card>
</form>`;

export function mount(target, first) {
  render(board(first), target);
  return (state) => render(board(state), target);
}
