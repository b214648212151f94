import { activeElement, contains, query } from '#cdk';

/**
 * Gives the function to call after `regions` have changed. If the focus was lost with its element, it goes to the
 * element of the same id, or else to a region, so that a keyboard user is not sent back to the top of the page.
 */
export function keepFocus(regions: Element[]): () => void {
  const focused = activeElement() as HTMLInputElement | null;
  const regionId = regions.findLast((region) => contains(region, focused))?.getAttribute('id');
  if (!focused || !regionId) return () => {};
  const ids = regions.map((region) => region.getAttribute('id') ?? '');
  const { selectionStart, selectionEnd } = focused;

  return () => {
    if (document.activeElement !== document.body) return;
    const twin = focused.isConnected ? focused : (document.getElementById(focused.id) as HTMLInputElement | null);
    twin?.focus({ preventScroll: true });
    if (twin && activeElement() === twin) {
      if (typeof twin.selectionStart === 'number') twin.setSelectionRange(selectionStart, selectionEnd);
      return;
    }
    // A region may have no box to take it, or be a dialog that has closed.
    for (const id of [regionId, ...ids]) if (takeFocus(document.getElementById(id))) return;
  };
}

/** Gives the focus to the element with this id, whether or not it takes it by nature. */
export function focusOn(id: string): void {
  const element = document.getElementById(id);
  element?.focus();
  if (element && !contains(element, activeElement())) takeFocus(element);
}

/** After a change of view: to what asks for the focus, else the view's heading, else the view. */
export function focusInside(view: HTMLElement): void {
  const wanted = query<HTMLElement>(view, '[autofocus]');
  if (wanted) wanted.focus();
  else takeFocus(query<HTMLElement>(view, 'h1,h2,h3,h4,h5,h6') ?? view);
}

function takeFocus(region: HTMLElement | null): boolean {
  if (!region) return false;
  const isLent = !region.hasAttribute('tabindex');
  const takeBack = (): void => region.removeAttribute('tabindex');
  if (isLent) region.tabIndex = -1;
  region.focus({ preventScroll: true });
  const hasFocus = activeElement() === region;
  if (isLent && hasFocus) region.addEventListener('blur', takeBack, { once: true });
  else if (isLent) takeBack();
  return hasFocus;
}
