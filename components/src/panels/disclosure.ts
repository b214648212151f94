type Host = HTMLElement & { open: boolean; disabled: boolean };

/** Keeps a component's `open` in step with the `<details>` that it renders, which the browser opens and closes. */
export function followDetails(host: Host, signal: AbortSignal): void {
  const own = (): HTMLDetailsElement | null => host.querySelector(':scope > details[data-disclosure]');
  // The user may have worked the server's HTML before the script arrived.
  const served = own();
  if (served && served.open !== host.hasAttribute('open')) host.open = served.open;
  // Adoption leaves the attribute alone, so a close that the page asked for early is done here.
  else if (served) served.open = host.open;

  const follow = ({ target }: Event): void => {
    if (target === own()) host.open = (target as HTMLDetailsElement).open;
  };
  const block = (event: Event): void => {
    if (host.disabled && own()?.firstElementChild?.contains(event.target as Node)) event.preventDefault();
  };
  host.addEventListener('toggle', follow, { capture: true, signal });
  host.addEventListener('click', block, { signal });
}
