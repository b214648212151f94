// What a library's own code imports as `#cdk`.
export { childrenBySlot } from './browser/children-by-slot.ts';
export { Component, type ComponentClass } from './component.ts';
export { type Html, unsafeHtml } from './html.ts';
// As a value, it would load with every component.
export type { InputComponent } from './input-component.ts';
export { handleKeys, type KeyActions } from './keys.ts';
