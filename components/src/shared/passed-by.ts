/** The elements that an event passed before it reached the listener's, from the inside out, in either slot mode. */
export function passedBy(event: Event): Element[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(event.currentTarget as EventTarget)).filter((at) => at instanceof Element);
}
