import { scrollNearEdge } from './scroll-near-edge.ts';

export interface PointerAt {
  x: number;
  y: number;
  under: Element | null;
}

export interface PointerDrag {
  /** Runs for each move and each frame, since a scroll brings other elements under a pointer that rests. */
  move(at: PointerAt): void;
  /** Runs once: when the pointer is let go, or with false after Escape or when the browser takes the pointer. */
  end(isDropped: boolean): void;
  /** Whether a box scrolls while the pointer is near its edge. Default true. */
  scrolls?: boolean;
  /** Ends the drag from outside, without `end`. */
  signal?: AbortSignal;
}

/** A press that moves less than this, in pixels, is a click. */
const THRESHOLD = 5;

/** Calls `start` if a press moves far enough to be a drag, then follows it. `start` may refuse by giving nothing. */
export function dragFrom(press: PointerEvent, start: () => PointerDrag | undefined, threshold = THRESHOLD): void {
  if (press.button || !press.isPrimary) return;
  const pressed = new AbortController();
  const options = { capture: true, signal: pressed.signal };
  const move = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < threshold) return;
    pressed.abort();
    const drag = start();
    if (drag) follow(drag, event);
  };
  window.addEventListener('pointermove', move, options);
  for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, () => pressed.abort(), options);
}

function follow(drag: PointerDrag, first: PointerEvent): void {
  const held = new AbortController();
  drag.signal?.addEventListener('abort', () => held.abort(), { signal: held.signal });
  let { clientX: x, clientY: y } = first;
  const aim = (): Element | null => {
    const under = elementAt(x, y);
    drag.move({ x, y, under });
    return under;
  };
  const end = (isDropped: boolean): void => {
    held.abort();
    drag.end(isDropped);
  };
  const eachFrame = (): void => {
    if (held.signal.aborted) return;
    const under = aim();
    if (drag.scrolls !== false) scrollNearEdge(under, x, y);
    requestAnimationFrame(eachFrame);
  };
  const track = (event: PointerEvent): void => {
    if (event.pointerId !== first.pointerId) return;
    if (event.type !== 'pointercancel') ({ clientX: x, clientY: y } = event);
    aim();
    if (event.type !== 'pointermove') end(event.type === 'pointerup');
  };
  const cancel = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    swallow(event);
    end(false);
  };

  const options = { capture: true, signal: held.signal };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    window.addEventListener(type, track, options);
  }
  window.addEventListener('selectstart', (event) => event.preventDefault(), options);
  window.addEventListener('keydown', cancel, options);
  ignoreClickOnRelease();
  eachFrame();
}

/** The innermost element at a point, inside whatever shadow roots. */
function elementAt(x: number, y: number, root: DocumentOrShadowRoot = document): Element | null {
  const found = root.elementFromPoint(x, y);
  return (found?.shadowRoot && found.shadowRoot !== root && elementAt(x, y, found.shadowRoot)) || found;
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Letting go of a drag must not follow a link or select a row, even after Escape. */
function ignoreClickOnRelease(): void {
  const held = new AbortController();
  const options = { capture: true, signal: held.signal };
  window.addEventListener('click', swallow, options);
  window.addEventListener('pointerdown', () => held.abort(), options);
  for (const type of ['pointerup', 'pointercancel']) {
    window.addEventListener(type, () => setTimeout(() => held.abort()), options);
  }
}
