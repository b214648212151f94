// What a server imports as `skinsmith/components/sanitize`. It needs no DOM, and is the editor's own.
import type { Element, ElementContent, Root } from 'hast';
import { sanitize } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import { ALLOW_LIST } from './allow-list.ts';
import { fromPlainText, normalize } from './normalize.ts';
import { elementsIn, isElement, parse } from './tree.ts';

export interface SanitizeOptions {
  /** Also drops colours and empty paragraphs, as the editor does with what is pasted. */
  pasted?: boolean;
  /** Called once if anything was removed, with names such as `script` for elements and `a[href]` for attributes. */
  onRemove?(removed: string[]): void;
}

/**
 * Keeps only the HTML that the editor can make: text, its formats, lists, links, images and tables.
 * The result is safe to write into a page as an element's content.
 *
 * @example
 * ```ts
 * import { sanitizeHtml } from 'skinsmith/components/sanitize';
 *
 * sanitizeHtml('<b onclick="steal()">Hello</b><script>steal()</script>'); // <strong>Hello</strong>
 * ```
 */
export function sanitizeHtml(html: string, { pasted = false, onRemove }: SanitizeOptions = {}): string {
  if (typeof html !== 'string')
    throw new TypeError(`sanitizeHtml takes a string, and was given ${html === null ? 'null' : typeof html}.`);
  const nodes = parse(html).children as ElementContent[];
  const [first] = nodes;
  const isPlain = nodes.length === 1 && first?.type === 'text' && first.value.includes('\n');
  const given: Root = { type: 'root', children: isPlain ? fromPlainText(first.value) : normalize(nodes, pasted) };
  const kept = sanitize(given, ALLOW_LIST) as Root;
  mend(kept);
  const removed = onRemove ? missingFrom(kept, given) : [];
  if (removed.length) onRemove?.(removed);
  return toHtml(kept, { characterReferences: { useNamedReferences: true } });
}

/** An image or a link that has lost its address is none. */
function mend(parent: Root | Element): void {
  parent.children = (parent.children as ElementContent[]).flatMap((child) => {
    if (!isElement(child)) return [child];
    mend(child);
    const { tagName, properties, children } = child;
    const [first] = children;
    // The parser drops a line break that comes first in a <pre>.
    if (tagName === 'pre' && first?.type === 'text') first.value = first.value.replace(/^\n/, '\n\n');
    return (tagName === 'img' && !properties.src) || (tagName === 'a' && !properties.href) ? children : [child];
  });
}

function missingFrom(kept: Root, given: Root): string[] {
  const counts = new Map<string, number>();
  for (const [tree, step] of [
    [given, 1],
    [kept, -1],
  ] as const) {
    for (const { tagName, properties } of elementsIn(tree)) {
      const attributes = Object.keys(properties).filter((name) => properties[name] !== undefined);
      const names = attributes.map((name) => `${tagName}[${name === 'className' ? 'class' : name.toLowerCase()}]`);
      for (const name of [tagName, ...names]) counts.set(name, (counts.get(name) ?? 0) + step);
    }
  }
  return [...counts].filter(([, count]) => count > 0).map(([name]) => name);
}
