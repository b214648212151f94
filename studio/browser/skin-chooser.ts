import type { ListedSkin } from '../protocol.ts';
import { showSkins } from './actions.ts';
import { type Child, h, inputValue, patch } from './dom.ts';
import { icon } from './icons.ts';
import { allDrafts, model } from './model.ts';

const ORIGINS: Record<ListedSkin['origin'], string> = {
  project: 'This project',
  installed: 'Installed',
  builtIn: 'Built in',
};
const MOST_FOUND = 10;

/** What is typed in the search, and which of the skins found is marked. */
interface Query {
  text: string;
  marked: number;
}

/** A pane's list of all skins, and the search among them. */
export class SkinChooser {
  readonly #select = h('select.chooser', { oninput: (event) => this.#choose(inputValue(event)) }) as HTMLSelectElement;
  readonly #search = h('div');
  readonly element = h('div.skin-chooser', {}, this.#select, this.#search);
  #pane = 0;
  #query: Query | undefined;
  /** What the options were made from. There may be thousands, too many to make for each key that is pressed. */
  #listed: { skins: ListedSkin[] | undefined; edited: string } | undefined;

  show(skin: string, pane: number): void {
    this.#pane = pane;
    const edited = allDrafts().map((draft) => draft.skin);
    const skins = model.state?.skins;
    if (this.#listed?.skins !== skins || this.#listed?.edited !== edited.join()) {
      this.#listed = { skins, edited: edited.join() };
      patch(this.#select, options(skins ?? [], edited));
    }
    this.#select.ariaLabel = pane ? 'Second skin' : 'Skin';
    if (this.#select.value !== skin) this.#select.value = skin;
    patch(this.#search, this.#searchBox());
  }

  #choose(name: string | undefined): void {
    if (!name) return;
    this.#query = undefined;
    showSkins(model.panes.with(this.#pane, name), this.#pane);
  }

  #setSearch(query: Query | undefined): void {
    this.#query = query;
    patch(this.#search, this.#searchBox());
  }

  #searchBox(): Child {
    const pane = this.#pane;
    const { text = '', marked = 0 } = this.#query ?? {};
    const found = findSkins(text);
    const shown = found.slice(0, MOST_FOUND);
    const onkeydown = (event: Event): void => {
      const { key } = event as KeyboardEvent;
      const step = { ArrowDown: 1, ArrowUp: shown.length - 1 }[key];
      if (key === 'Enter') this.#choose(shown[marked]?.name);
      if (key === 'Escape') this.#setSearch(undefined);
      if (step === undefined || !shown.length) return;
      event.preventDefault();
      this.#setSearch({ text, marked: (marked + step) % shown.length });
    };
    const input = h('input', {
      id: `search-${pane}`,
      role: 'combobox',
      placeholder: 'Find',
      autocomplete: 'off',
      spellcheck: 'false',
      'aria-label': pane ? 'Search for the second skin' : 'Search for a skin',
      'aria-keyshortcuts': '/',
      'aria-autocomplete': 'list',
      'aria-expanded': shown.length > 0,
      'aria-controls': shown.length ? `found-${pane}` : undefined,
      'aria-activedescendant': shown[marked] && `found-${pane}-${marked}`,
      value: text,
      oninput: (event) => this.#setSearch({ text: inputValue(event), marked: 0 }),
      onfocusout: () => this.#query && this.#setSearch(undefined),
      onkeydown,
    });
    const field = h('div.field.filter', {}, icon('search'), input, h('kbd', {}, '/'));
    return [field, text.trim() !== '' && this.#results(shown, found.length, marked)];
  }

  #results(shown: ListedSkin[], total: number, marked: number): Child {
    const id = `found-${this.#pane}`;
    const item = ({ name, origin }: ListedSkin, index: number): Child =>
      h(
        'li',
        { id: `${id}-${index}`, role: 'option', 'aria-selected': index === marked, onclick: () => this.#choose(name) },
        name,
        origin !== 'project' && h('small', {}, ORIGINS[origin]),
      );
    return h(
      'div.found',
      // The field keeps the focus, or the list would close before the click.
      { onmousedown: (event) => event.preventDefault() },
      total > 0 && h('ul', { id, role: 'listbox', 'aria-label': 'Skins found' }, shown.map(item)),
      total !== shown.length || !total
        ? h('p', { role: 'status' }, total ? `${total - shown.length} more` : 'No skin matches.')
        : null,
    );
  }
}

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Those with all the words in their names: names that start so first, then the shortest. */
function findSkins(text: string): ListedSkin[] {
  const wanted = fold(text.trim());
  if (!wanted) return [];
  const words = wanted.split(/\s+/);
  return (model.state?.skins ?? [])
    .map((skin) => ({ skin, name: fold(skin.name) }))
    .filter(({ name }) => words.every((word) => name.includes(word)))
    .map(({ skin, name }) => ({ skin, rank: Number(name.startsWith(wanted)) }))
    .sort((a, b) => b.rank - a.rank || a.skin.name.length - b.skin.name.length)
    .map(({ skin }) => skin);
}

function options(skins: ListedSkin[], edited: string[]): Child {
  const option = ({ name }: ListedSkin): Child =>
    h('option', { value: name }, edited.includes(name) ? `${name} •` : name);
  return Object.entries(ORIGINS).map(([origin, label]) => {
    const ofOrigin = skins.filter((skin) => skin.origin === origin);
    return ofOrigin.length > 0 && h('optgroup', { label }, ofOrigin.map(option));
  });
}
