import { targetAround } from '../targets.ts';
import type { Drag } from './drag.ts';
import { scrollNearEdge } from './scroll-near-edge.ts';

/** A press that moves less than this, in pixels, is a click. */
const THRESHOLD = 5;

/** Calls `start` if a press moves far enough to be a drag. */
export function whenPressMoves(press: PointerEvent, start: (move: PointerEvent) => void): void {
  const pressed = new AbortController();
  const options = { capture: true, signal: pressed.signal };
  const move = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < THRESHOLD) return;
    pressed.abort();
    start(event);
  };
  window.addEventListener('pointermove', move, options);
  for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, () => pressed.abort(), options);
}

/** Moves a drag and its indicator with a pointer, and drops where that is let go. */
export function followPointer(drag: Drag, first: PointerEvent, indicator: HTMLElement): void {
  let { clientX: x, clientY: y } = first;
  const aim = (): Element | null => {
    const under = document.elementFromPoint(x, y);
    drag.moveTo(targetAround(under, drag.source));
    indicator.style.translate = `${x}px ${y}px`;
    indicator.classList.toggle('rich-drag-indicator-accept', Boolean(drag.over));
    return under;
  };
  const eachFrame = (): void => {
    if (drag.signal.aborted) return;
    scrollNearEdge(aim(), x, y);
    requestAnimationFrame(eachFrame);
  };
  const track = (then?: () => void) => (event: PointerEvent) => {
    if (event.pointerId !== first.pointerId) return;
    ({ clientX: x, clientY: y } = event);
    aim();
    then?.();
  };

  drag.listen('pointermove', track());
  drag.listen(
    'pointerup',
    track(() => drag.drop()),
  );
  drag.listen(
    'pointercancel',
    track(() => drag.cancel()),
  );
  drag.listen('selectstart', (event) => event.preventDefault());
  drag.listen('keydown', (event) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    drag.cancel();
  });
  drag.signal.addEventListener('abort', () => indicator.hidePopover());
  ignoreClickOnRelease();
  indicator.showPopover();
  eachFrame();
}

/** Letting go of a drag must not follow a link or select a row, even after Escape. */
function ignoreClickOnRelease(): void {
  const held = new AbortController();
  const options = { capture: true, signal: held.signal };
  const ignore = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  window.addEventListener('click', ignore, options);
  window.addEventListener('pointerdown', () => held.abort(), options);
  for (const type of ['pointerup', 'pointercancel']) {
    window.addEventListener(type, () => setTimeout(() => held.abort()), options);
  }
}
