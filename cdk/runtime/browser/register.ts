import type { Component } from '../component.ts';

/** Defines a component's element, unless the page already has it or there is no page. */
export function register(element: typeof Component<unknown>, prefix: string = element.spec.prefix): void {
  const tag = `${prefix}-${element.spec.name}`;
  if (!globalThis.customElements || customElements.get(tag)) return;
  // A class can stand for one tag only.
  customElements.define(tag, prefix === element.spec.prefix ? element : class extends element {});
}
