type Host = HTMLElement & { open: boolean };

/** Agrees `open` with the `<details>` of the server's HTML. Call it from `connected`. */
export function adoptDetails(host: Host): void {
  const parts = [...(host.shadowRoot ?? host).children];
  const served = parts
    .flatMap((part) => (part.matches('[role="listitem"]') ? [...part.children] : [part]))
    .find((part): part is HTMLDetailsElement => part.matches('details[data-disclosure]'));
  // The user may have worked it before the script arrived.
  if (served && served.open !== host.hasAttribute('open')) host.open = served.open;
  // Adoption leaves the attribute alone, so a close that the page asked for early is done here.
  else if (served) served.open = host.open;
}

/** Takes `open` from the `<details>` that the browser has opened or closed. */
export function followDetails(host: Host, { target, currentTarget }: Event): void {
  if (target === currentTarget) host.open = (target as HTMLDetailsElement).open;
}
