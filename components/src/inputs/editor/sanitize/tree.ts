import type { Element, ElementContent, Properties, Root, RootContent } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { type DefaultTreeAdapterTypes as Parsed, parseFragment } from 'parse5';

/** No text needs more, and the code that walks a tree would run out of stack. */
const DEEPEST = 100;

export const element = (tagName: string, children: ElementContent[], properties: Properties = {}): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
});

export const isElement = (node: RootContent | undefined, ...tags: string[]): node is Element =>
  node?.type === 'element' && (!tags.length || tags.includes(node.tagName));

export const isBlank = (node: RootContent): boolean =>
  node.type === 'comment' || (node.type === 'text' && !/[^ \t\r\n]/.test(node.value));

export const textOf = (node: RootContent): string =>
  node.type === 'text' ? node.value : isElement(node) ? node.children.map(textOf).join('') : '';

/** Every element below a node, in document order. */
export function elementsIn({ children }: Root | Element): Element[] {
  return children.flatMap((child) => (isElement(child) ? [child, ...elementsIn(child)] : []));
}

/** The declarations of a `style` attribute, in lower case. */
export function stylesOf({ properties }: Element): Map<string, string> {
  const declarations = String(properties.style ?? '')
    .toLowerCase()
    .split(';');
  const pairs = declarations.map((one) => one.split(':').map((part) => part.trim()));
  return new Map(pairs.flatMap(([name, value]) => (name && value ? [[name, value] as const] : [])));
}

/** Parses as a browser would. Of what is nested too deep, only the text stays. */
export function parse(html: string): Root {
  const fragment = parseFragment(html);
  const open: [Parsed.ParentNode, number][] = [[fragment, 0]];
  for (const [node, depth] of open) {
    if ('content' in node) node.content.childNodes = [];
    if (depth === DEEPEST) node.childNodes = textsIn(node);
    else for (const child of node.childNodes) if ('childNodes' in child) open.push([child, depth + 1]);
  }
  return fromParse5(fragment) as Root;
}

function textsIn(parent: Parsed.ParentNode): Parsed.ChildNode[] {
  const texts: Parsed.ChildNode[] = [];
  const stack = [...parent.childNodes].reverse();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (node.nodeName === '#text') texts.push(node);
    else if ('childNodes' in node) for (const child of [...node.childNodes].reverse()) stack.push(child);
  }
  return texts;
}
