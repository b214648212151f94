import type { ListedSkin } from '../protocol.ts';
import { showSkins } from './actions.ts';
import { byId, type Child, h, inputValue, patch } from './dom.ts';
import { Frame } from './frame.ts';
import { icon } from './icons.ts';
import { draftOf, model, update, viewOf } from './model.ts';

const ORIGINS: Record<ListedSkin['origin'], string> = {
  project: 'This project',
  installed: 'Installed',
  builtIn: 'Built in',
};

// Kept out of the patched tree, since a frame that is moved loads again.
const panes: { element: HTMLElement; head: HTMLElement; frame: Frame }[] = [];
let currentSection: string | undefined;

export function renderPanes(onKey: (event: KeyboardEvent) => void): void {
  for (const { element } of panes.splice(model.panes.length)) element.remove();
  for (const [index, skin] of model.panes.entries()) {
    const { element, head, frame } = panes[index] ?? addPane(onKey);
    element.classList.toggle('active', model.panes.length > 1 && index === model.activePane);
    frame.element.title = `${index ? 'Second gallery' : 'Gallery'}, in ${skin}`;
    frame.show(viewOf(skin), model.state?.galleryRevision ?? '', model.isRightToLeft);
    patch(head, paneHead(skin, index));
  }
  renderContents();
}

function addPane(onKey: (event: KeyboardEvent) => void): (typeof panes)[number] {
  const frame = new Frame({ onScroll: follow, onKey }, panes[0]?.frame.place);
  const head = h('div.pane-head');
  const pane = { element: h('div.pane', {}, head, h('div.board', {}, frame.element)), head, frame };
  byId('panes').append(pane.element);
  panes.push(pane);
  return pane;
}

function follow(leader: Frame): void {
  const { place } = leader;
  for (const { frame } of panes) if (frame !== leader) frame.goTo(place);
  if (currentSection === place?.section) return;
  currentSection = place?.section;
  renderContents();
  byId('contents').querySelector('[aria-current="true"]')?.scrollIntoView({ block: 'nearest' });
}

function renderContents(): void {
  const chapters = model.state?.contents ?? [];
  const current = currentSection ?? chapters[0]?.sections[0]?.id;
  const link = ({ id, title }: { id: string; title: string }): Child => {
    const onclick = (): void => {
      for (const { frame } of panes) frame.goTo({ section: id, share: 0 });
      currentSection = id;
      renderContents();
    };
    return h('li', {}, h('button', { 'aria-current': id === current, onclick }, title));
  };
  patch(
    byId('contents'),
    chapters.map(({ title, sections }) => [h('h2', {}, title), h('ul', {}, sections.map(link))]),
  );
}

function paneHead(skin: string, index: number): Child {
  const contrast = viewOf(skin)?.contrast ?? [];
  const failing = contrast.filter(({ passes }) => !passes).length;
  const choose = (event: Event): void => showSkins(model.panes.with(index, inputValue(event)), index);
  return [
    h('select', { 'aria-label': index ? 'Second skin' : 'Skin', oninput: choose }, skinOptions(skin)),
    contrast.length > 0 &&
      h(
        `button.verdict.${failing ? 'bad' : 'good'}`,
        { title: 'Show the contrast of each pair', onclick: () => update({ activePane: index, tab: 'contrast' }) },
        icon(failing ? 'alert' : 'check'),
        failing ? `${failing} below AA` : 'WCAG AA',
      ),
    h('span.gap'),
    model.panes.length > 1 &&
      h(
        'button.edit',
        {
          'aria-pressed': index === model.activePane,
          'aria-label': `Edit ${skin}`,
          onclick: () => update({ activePane: index }),
        },
        'Edit',
      ),
    h(
      'a.plain',
      {
        href: `gallery/?skin=${encodeURIComponent(skin)}`,
        target: '_blank',
        title: `Open ${skin}, as saved, in a new tab`,
        'aria-label': `Open ${skin}, as saved, in a new tab`,
      },
      icon('open'),
    ),
  ];
}

function skinOptions(chosen: string): Child {
  const option = ({ name }: ListedSkin): Child =>
    h('option', { value: name, selected: name === chosen }, draftOf(name).edits.length ? `${name} •` : name);
  return Object.entries(ORIGINS).map(([origin, label]) => {
    const skins = model.state?.skins.filter((skin) => skin.origin === origin) ?? [];
    return skins.length > 0 && h('optgroup', { label }, skins.map(option));
  });
}
