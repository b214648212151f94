import { receiveState, save } from './actions.ts';
import { byId, patch } from './dom.ts';
import { inspector } from './inspector.ts';
import { activeSkin, allDrafts, model, onChange, update, viewOf } from './model.ts';
import { dismissOverlay, overlay } from './overlay.ts';
import { renderPanes } from './panes.ts';
import { toolbar } from './toolbar.ts';

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') dismissOverlay();
  // The gallery's elements are of another window, so instanceof cannot tell.
  const isTyping = (event.composedPath()[0] as Element).closest?.('input, textarea, select, [contenteditable]');
  if (event.key === '/' && !isTyping) {
    event.preventDefault();
    byId(`search-${model.activePane}`).focus();
  }
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !/^[sk]$/.test(event.key)) return;
  event.preventDefault();
  if (event.key === 's') void save(activeSkin());
  else byId('filter').focus();
}

onChange(() => {
  document.title = `${activeSkin()} · skinsmith studio`;
  patch(byId('toolbar'), toolbar());
  patch(byId('overlay'), overlay());
  byId('panes').inert = byId('overlay').hasChildNodes();
  patch(byId('inspector'), inspector());
  renderPanes(onKey);
});

addEventListener('keydown', onKey);
addEventListener('beforeunload', (event) => {
  if (allDrafts().some(({ skin }) => viewOf(skin)?.canSave)) event.preventDefault();
});

// A browser allows a host six connections, so a hidden tab gives up its own, and catches up when it is shown.
let events: EventSource | undefined;
function listen(): void {
  events?.close();
  if (document.hidden && model.state) return;
  events = new EventSource('api/events');
  events.addEventListener('message', ({ data }) => receiveState(JSON.parse(data)));
  events.addEventListener('error', () => update({ isConnected: false }));
}
document.addEventListener('visibilitychange', listen);
listen();
