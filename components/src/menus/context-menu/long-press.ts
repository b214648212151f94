const HOLD_MS = 550;
/** A finger that moves further than this, in pixels, is scrolling. */
const SLACK = 10;

/** Calls `held` if a finger stays where it has come down. Safari sends no `contextmenu` for that. */
export function awaitLongPress(press: PointerEvent, held: () => boolean): void {
  const down = new AbortController();
  const options = { capture: true, signal: down.signal };
  const lifted = new AbortController();
  const timer = setTimeout(() => {
    if (!held()) return;
    // Lifting the finger must not click what is now under it.
    const once = { capture: true, once: true, passive: false };
    window.addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), {
      ...once,
      signal: lifted.signal,
    });
  }, HOLD_MS);
  const stop = (): void => {
    clearTimeout(timer);
    down.abort();
    window.addEventListener('pointerdown', () => lifted.abort(), { capture: true, once: true });
  };
  const move = ({ clientX, clientY }: PointerEvent): void => {
    if (Math.hypot(clientX - press.clientX, clientY - press.clientY) > SLACK) stop();
  };
  window.addEventListener('pointermove', move, options);
  for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, stop, options);
}
