/** Whether the user changed a control of the server's HTML before the script arrived. */
export function wasEdited(element: Element): boolean {
  const control = element as HTMLInputElement;
  if (element instanceof HTMLSelectElement) {
    return [...element.options].some((option, index) => option.selected !== option.defaultSelected && index > 0);
  }
  if (/checkbox|radio/.test(control.type)) return control.checked !== control.defaultChecked;
  // Through a copy, since a control such as a range corrects the value that it is given.
  return (
    /^(?:input|textarea)$/.test(control.localName) &&
    control.value !== Object.assign(control.cloneNode(), { value: control.defaultValue }).value
  );
}

/** Tells a new listener of such a change. */
export function replayEdit(element: Element, type: string): void {
  if (/^(?:input|change)$/.test(type) && wasEdited(element)) {
    queueMicrotask(() => element.dispatchEvent(new Event(type, { bubbles: true })));
  }
}
