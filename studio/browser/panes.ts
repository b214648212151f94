import { showBridge, showSide } from './actions.ts';
import { byId, type Child, h, patch } from './dom.ts';
import { Frame, pageOf } from './frame.ts';
import { icon } from './icons.ts';
import { model, update, viewOf } from './model.ts';
import { SkinChooser } from './skin-chooser.ts';

// Kept out of the patched tree, since a frame that is moved loads again.
const panes: { element: HTMLElement; chooser: SkinChooser; head: HTMLElement; frame: Frame }[] = [];
let currentSection: string | undefined;

export function renderPanes(onKey: (event: KeyboardEvent) => void): void {
  for (const { element } of panes.splice(model.panes.length)) element.remove();
  for (const [index, skin] of model.panes.entries()) {
    const { element, chooser, head, frame } = panes[index] ?? addPane(onKey);
    element.classList.toggle('active', model.panes.length > 1 && index === model.activePane);
    frame.element.title = `${index ? 'Second gallery' : 'Gallery'}, in ${skin}`;
    frame.show(viewOf(skin), model.state?.galleryRevision ?? '', model.isRightToLeft, model.bridge);
    chooser.show(skin, index);
    patch(head, paneHead(skin, index));
  }
  renderContents();
}

function addPane(onKey: (event: KeyboardEvent) => void): (typeof panes)[number] {
  const frame = new Frame({ onScroll: follow, onKey }, panes[0]?.frame.place, model.bridge);
  const [chooser, head] = [new SkinChooser(), h('div.pane-tools')];
  const element = h('div.pane', {}, h('div.pane-head', {}, chooser.element, head), h('div.board', {}, frame.element));
  const pane = { element, chooser, head, frame };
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
      if (model.bridge) showBridge(undefined);
      currentSection = id;
      renderContents();
    };
    return h('li', {}, h('button', { 'aria-current': id === current && !model.bridge, onclick }, title));
  };
  patch(
    byId('contents'),
    chapters.map(({ title, sections }) => [h('h2', {}, title), h('ul', {}, sections.map(link))]),
  );
}

function paneHead(skin: string, index: number): Child {
  const contrast = viewOf(skin)?.contrast ?? [];
  const failing = contrast.filter(({ passes }) => !passes).length;
  const side = viewOf(skin)?.side;
  const sideButton = (name: 'light' | 'dark', text: string): Child =>
    h('button', { 'aria-pressed': side === name, onclick: () => showSide(skin, name) }, text);
  return [
    side &&
      h(
        'div.sides',
        { role: 'group', 'aria-label': `Side of ${skin}` },
        sideButton('light', 'Light'),
        sideButton('dark', 'Dark'),
      ),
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
        href: `${pageOf(model.bridge)}?skin=${encodeURIComponent(skin)}${side === 'dark' ? '&dark' : ''}`,
        target: '_blank',
        title: `Open ${skin}, as saved, in a new tab`,
        'aria-label': `Open ${skin}, as saved, in a new tab`,
      },
      icon('open'),
    ),
  ];
}
