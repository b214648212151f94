import { closest, handleKeys, targetOf } from '#cdk';

export const STEP = 16;

/** Puts a dialog's corner at a point. The limits are CSS, so that it stays in a window that shrinks. */
function moveTo(dialog: HTMLElement, x: number, y: number): void {
  const left = `clamp(0px, ${x}px, 100% - ${dialog.offsetWidth}px)`;
  const top = `clamp(0px, ${y}px, 100% - ${dialog.offsetHeight}px)`;
  Object.assign(dialog.style, { inset: `${top} auto auto ${left}`, margin: '0' });
}

/** Holds the corner opposite the resizing one. A centred dialog would grow both ways, and trail the pointer. */
export function pin(dialog: HTMLElement): void {
  const { left, right, top } = dialog.getBoundingClientRect();
  moveTo(dialog, left, top);
  if (!dialog.matches(':dir(rtl)')) return;
  const gap = document.documentElement.clientWidth - right;
  Object.assign(dialog.style, { left: 'auto', right: `clamp(0px, ${gap}px, 100% - ${dialog.offsetWidth}px)` });
}

function recentre(dialog: HTMLElement): void {
  Object.assign(dialog.style, { inset: '', margin: '' });
}

export function moveByKey(dialog: HTMLElement, event: KeyboardEvent): void {
  const { left, top } = dialog.getBoundingClientRect();
  handleKeys(event, {
    ArrowLeft: () => moveTo(dialog, left - STEP, top),
    ArrowRight: () => moveTo(dialog, left + STEP, top),
    ArrowUp: () => moveTo(dialog, left, top - STEP),
    ArrowDown: () => moveTo(dialog, left, top + STEP),
    Home: () => recentre(dialog),
  });
}

export function moveByPointer(dialog: HTMLElement, start: PointerEvent): void {
  const handle = start.currentTarget as HTMLElement;
  const control = closest(targetOf(start), 'a, button, input, select, textarea');
  if (start.button !== 0 || (control && control !== handle)) return;
  const { left, top } = dialog.getBoundingClientRect();
  const follow = ({ clientX, clientY }: PointerEvent): void =>
    moveTo(dialog, left + clientX - start.clientX, top + clientY - start.clientY);
  const drag = new AbortController();
  handle.setPointerCapture(start.pointerId);
  handle.addEventListener('pointermove', follow, { signal: drag.signal });
  for (const end of ['pointerup', 'lostpointercapture'])
    handle.addEventListener(end, () => drag.abort(), { signal: drag.signal });
}
