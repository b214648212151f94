import { parentOf } from '#cdk';

const EDGE = 32;
const STEP = 12;

const speed = (at: number, start: number, end: number): number =>
  STEP * (Math.max(0, 1 - (end - at) / EDGE) - Math.max(0, 1 - (at - start) / EDGE));

/** Scrolls the innermost box whose edge a point is near, so that a drag can reach what is out of sight. */
export function scrollNearEdge(under: Element | null, x: number, y: number): void {
  for (let box = under; box; box = parentOf(box)) {
    const isPage = box === document.scrollingElement;
    if (!isPage && !/auto|scroll/.test(getComputedStyle(box).overflow)) continue;
    const { left, right, top, bottom } = isPage
      ? new DOMRect(0, 0, innerWidth, innerHeight)
      : box.getBoundingClientRect();
    const { scrollLeft, scrollTop } = box;
    box.scrollBy({ left: speed(x, left, right), top: speed(y, top, bottom), behavior: 'instant' });
    if (box.scrollLeft !== scrollLeft || box.scrollTop !== scrollTop) return;
  }
}
