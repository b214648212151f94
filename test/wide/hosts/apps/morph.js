import { Idiomorph } from 'idiomorph';

const board = ({ title, isOpen, names, note }) => `<form>
  <x-card>
    ${isOpen ? `<b slot="header">${title}</b><p>open</p>` : ''}
    ${names.map((name) => `<p>${name}</p><i slot="footer">${name}</i>`).join('')}
    <x-field id="user" name="user" value="first"></x-field>
  </x-card>
  <x-card>${note}</x-card>
</form>`;

export function mount(target, first, _hydrates, write = board) {
  target.setHTMLUnsafe(write(first));
  return (state) => Idiomorph.morph(target, write(state), { morphStyle: 'innerHTML', ignoreActiveValue: true });
}
