/**
 * Puts an element with `popover="manual"` over a part of the window, for a `Popup` to stand
 * beside. In the top layer no transformed ancestor shifts it.
 */
export function placePoint(point: HTMLElement | undefined, x: number, y: number, size = 0): HTMLElement | undefined {
  if (!point) return undefined;
  const place = { inset: `${y}px auto auto ${x}px`, width: `${size}px`, height: `${size}px` };
  Object.assign(point.style, { ...place, margin: '0', padding: '0', border: '0', visibility: 'hidden' });
  if (!point.matches(':popover-open')) point.showPopover();
  return point;
}

export function hidePoint(point: HTMLElement | undefined): void {
  if (point?.matches(':popover-open')) point.hidePopover();
}
