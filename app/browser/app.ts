// The kit's only script. Every page works without it.

const asked = new Set<string>();

/** Loads the stock components that the page has, also those that arrive by Ajax, and no others. */
function loadComponents(): void {
  for (const { localName } of document.querySelectorAll(':not(:defined)')) {
    if (!localName.startsWith('rich-') || asked.has(localName)) continue;
    asked.add(localName);
    void import(new URL(`components/${localName.slice('rich-'.length)}.js`, import.meta.url).href);
  }
}

loadComponents();
new MutationObserver(loadComponents).observe(document.body, { childList: true, subtree: true });

document.addEventListener('session-expired', () => {
  document.querySelector<HTMLElement & { show?(): void }>('#session-expired')?.show?.();
});

const preferences = document.querySelector<HTMLFormElement>('.app-preferences');
preferences?.addEventListener('change', () => {
  // Ajax may have changed the address since the page was made.
  (preferences.elements.namedItem('next') as HTMLInputElement).value = location.pathname + location.search;
  preferences.requestSubmit(preferences.querySelector('button'));
});
preferences?.querySelector('button')?.setAttribute('hidden', '');
