// What a library's own code imports as `#cdk`.
export { childrenBySlot } from './browser/children-by-slot.ts';
export { parseHtml } from './browser/parse-html.ts';
export { type Relation, relate } from './browser/relations.ts';
export {
  activeElement,
  closest,
  contains,
  elementById,
  parentOf,
  query,
  queryAll,
  targetOf,
  textOf,
} from './browser/shown-tree.ts';
export { Component, type ComponentClass } from './component.ts';
export { type Html, unsafeHtml } from './html.ts';
// As a value, it would load with every component.
export type { InputComponent } from './input-component.ts';
export { handleKeys, type KeyActions } from './keys.ts';
