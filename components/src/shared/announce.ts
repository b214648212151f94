import { closest } from '#cdk';

let region: HTMLElement | undefined;

/**
 * Puts the live region where a screen reader will hear it; a modal dialog silences all that is outside it.
 * It is not inside the source, which a drop may remove, and it must be there before it has anything to say.
 */
export function prepareAnnouncements(source?: Element): void {
  region ??= Object.assign(document.createElement('div'), {
    className: 'rich-visually-hidden rich-drag-announcer',
    ariaLive: 'assertive',
    ariaAtomic: 'true',
  });
  // Without a source it stays where it is: it may be speaking of the drop that made the page add one.
  if (!source && region.isConnected) return;
  const parent = closest(source, 'dialog') ?? document.body;
  if (region.parentNode !== parent) parent.append(region);
}

/** Has a screen reader say something at once. */
export function announce(message: string): void {
  // A new node, so that the same words are spoken again.
  region?.replaceChildren(message);
}
