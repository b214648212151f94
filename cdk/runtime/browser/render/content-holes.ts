import { DEFAULT_SLOT, SLOT, slotsOf } from '../../protocol.ts';
import { detach } from '../dom.ts';
import { givenChildren } from '../given-children.ts';
import { add, addText, collect } from './items.ts';
import { asParsed, modelOf, servedPart } from './part.ts';
import { reconcile } from './reconcile.ts';
import type { Context, Item, Part, Write } from './types.ts';

/** The content of an element that holds only text. */
export function text(element: Element, given: string, _name: string, part: Part, index: number): void {
  const value = asParsed(given);
  const isNew = typeof part.values[index] !== 'string';
  if (isNew && !part.isServed) {
    element.textContent = value;
    return;
  }
  let node = element.firstChild;
  while (node && node.nodeType !== 3) node = node.nextSibling;
  if (isNew) [...element.childNodes].filter((one) => one !== node).forEach(detach);
  if (!node) value && element.append(value);
  else if (!isNew || node.nodeValue !== value) node.nodeValue = value;
}

/** Once the user has typed, a textarea's text no longer says what it shows. */
export const textarea: Write<string> = (element, value, name, part, index) => {
  const field = element as HTMLTextAreaElement;
  const before = field.defaultValue;
  text(field, value, name, part, index);
  if (field.value !== field.defaultValue && before !== field.defaultValue) field.value = field.defaultValue;
};

/** The content of an element that has blocks, partials or components in it. */
export const children: Write<Item[]> = (element, items, _name, { lists, isServed, context }, index) => {
  const served = isServed && !element.hasAttribute(SLOT) ? givenChildren(element) : [];
  const parts = lists[index] ?? served.map((node) => servedPart(node, context));
  lists[index] = reconcile(element, parts, items, context);
};

/** The children of a component go grouped by slot: the only order that server HTML can tell. */
export const given: Write<Item[]> = (element, items, name, part, index) => {
  const named = items.map((item) => [slotOf(item, part.context) || DEFAULT_SLOT, item] as const);
  if (slotsOf(element)) named.sort(([a], [b]) => a.localeCompare(b));
  const merged = collect(() => named.map(([, item]) => (typeof item === 'string' ? addText(item) : add(item))));
  children(element, merged, name, part, index);
};

function slotOf(item: Item, context: Context): string | null | undefined {
  if (typeof item === 'string') return undefined;
  const model = modelOf(item[0], context);
  const index = model.own?.findIndex(([, name]) => name === 'slot') ?? -1;
  return index < 0 ? model.getAttribute?.('slot') : (item[index + 2] as string | undefined);
}
