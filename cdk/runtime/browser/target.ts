// What compiled templates call in the browser. server/target.ts has the server's.
export { parseHtml } from './parse-html.ts';
export { attribute, control, namespaced, style } from './render/attribute-holes.ts';
export { prop, property, ref, slot } from './render/binding-holes.ts';
export { children, given, text, textarea } from './render/content-holes.ts';
export { add, addText, collect, first, optional } from './render/items.ts';
export { comment, element } from './render/model.ts';
export { on } from './render/part.ts';
export { raw } from './render/raw.ts';
