// `{{{markup}}}` as items like any other, so that new markup keeps the nodes that it has in common with the old.
import { text } from '../../filters.ts';
import { markupOf } from '../../html.ts';
import { RENDERED } from '../../protocol.ts';
import { parseHtml } from '../parse-html.ts';
import { outlives } from './adopt.ts';
import { showState, style } from './attribute-holes.ts';
import { children, textarea } from './content-holes.ts';
import { add, addText } from './items.ts';
import { element } from './model.ts';
import type { Context, Item, Model, Shape, Write } from './types.ts';

const shapes = new Map<string, Shape>();
/** For each component, the markup of this render and of the last. */
const parsed = new WeakMap<Context, { refs: object; now: Map<string, Item[]>; before?: Map<string, Item[]> }>();

/** `foreign` is the element that gives the markup its namespace, if it stands in one. */
export function raw(context: Context, value: unknown, key: string, foreign?: 'svg' | 'math'): '' {
  const markup = markupOf(value);
  if (markup === undefined) return addText(text(value));
  let cache = parsed.get(context);
  // Each render starts with new refs.
  if (cache?.refs !== context.host.refs) cache = { refs: context.host.refs, now: new Map(), before: cache?.now };
  parsed.set(context, cache);
  const source = foreign ? `<${foreign}>${markup}` : markup;
  const items = cache.now.get(source) ?? cache.before?.get(source) ?? parse(source, Boolean(foreign));
  cache.now.set(source, items);
  for (const item of items) typeof item === 'string' ? addText(item) : add([item[0], key, ...item.slice(2)]);
  return '';
}

function parse(markup: string, isWrapped: boolean): Item[] {
  const nodes = [...parseHtml(markup).childNodes];
  return (isWrapped ? [...(nodes.shift()?.childNodes ?? []), ...nodes] : nodes).map(toItem);
}

function toItem(node: Node): Item {
  if (node instanceof Text) return node.data;
  // A clone of a parsed script does not run, and a component that is already rendered adopts what it holds.
  if (!(node instanceof Element) || node.matches(`script,template,[is],[${RENDERED}]`)) {
    return [() => node as Model, ''];
  }
  const isField = node instanceof HTMLTextAreaElement;
  const name = `${node.namespaceURI} ${node.localName}`;
  const make = (): Model => {
    const bare = node.cloneNode() as Element;
    for (const one of bare.getAttributeNames()) bare.removeAttribute(one);
    return element(bare, {}, [], [[attributes, '*'], [isField ? textarea : children]]);
  };
  const shape = shapes.get(name) ?? make;
  shapes.set(name, shape);
  return [shape, '', node, isField ? node.defaultValue : Array.from(node.childNodes, toItem)];
}

/** Writes the attributes in which `model` differs from the last one. */
const attributes: Write<Element> = (target, model, _name, part, index) => {
  const last = part.values[index] instanceof Element ? part.values[index] : target;
  for (const name of new Set([...last.getAttributeNames(), ...model.getAttributeNames()])) {
    const value = model.getAttribute(name) ?? undefined;
    const isSame = value === (last.getAttribute(name) ?? undefined);
    if (name === 'style' && (!isSame || part.isServed)) style(target, value, name, part);
    else if (isSame || (value === undefined && part.isServed && outlives(target, name))) continue;
    else if (value === undefined) target.removeAttribute(name);
    // As a node, since `setAttribute` refuses some names that HTML allows, and knows no namespaces.
    else target.setAttributeNode(model.getAttributeNode(name)?.cloneNode() as Attr);
    if (/^(?:INPUT(?:value|checked)|OPTIONselected)$/.test(target.nodeName + name)) showState(target, name, value);
  }
};
