/**
 * Gives the function to call after `regions` have changed. If the focus was lost with its element, it goes to the
 * element of the same id, or else to the region, so that a keyboard user is not sent back to the top of the page.
 */
export function keepFocus(regions: Element[]): () => void {
  const focused = document.activeElement as HTMLInputElement | null;
  const regionId = regions.findLast((region) => region.contains(focused))?.getAttribute('id');
  if (!focused || !regionId) return () => {};
  const { selectionStart, selectionEnd } = focused;

  return () => {
    if (document.activeElement !== document.body) return;
    const twin = focused.isConnected ? focused : (document.getElementById(focused.id) as HTMLInputElement | null);
    twin?.focus({ preventScroll: true });
    if (twin && document.activeElement === twin) {
      if (typeof twin.selectionStart === 'number') twin.setSelectionRange(selectionStart, selectionEnd);
      return;
    }
    const region = document.getElementById(regionId);
    if (!region) return;
    if (!region.hasAttribute('tabindex')) {
      region.tabIndex = -1;
      region.addEventListener('blur', () => region.removeAttribute('tabindex'), { once: true });
    }
    region.focus({ preventScroll: true });
  };
}
