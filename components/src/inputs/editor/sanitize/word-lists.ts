import type { Element, ElementContent } from 'hast';
import { element, isBlank, isElement, stylesOf, textOf } from './tree.ts';

const NUMBERED = /^\(?[\da-z]+(?:\.\d+)*[.)]/i;

/** Word writes a list as paragraphs, each with its level in a style and its marker as text. Gives real lists. */
export function withWordLists(nodes: ElementContent[]): ElementContent[] {
  const result: ElementContent[] = [];
  let open: Element[] = [];
  let openId: string | undefined;
  for (const node of nodes) {
    const place = isElement(node, 'p') && /^(l\d+) level(\d)/.exec(stylesOf(node).get('mso-list') ?? '');
    if (!place) {
      if (!isBlank(node)) open = [];
      if (!open.length) result.push(node);
      continue;
    }
    const level = Math.max(1, Math.min(Number(place[2]), open.length + 1));
    const marker = takeMarker(node).trim();
    // In its item it is a plain paragraph.
    node.properties.style = String(node.properties.style).replace(/mso-list/gi, '');
    open = open.slice(0, level === 1 && place[1] !== openId ? 0 : level);
    if (level === 1) openId = place[1];
    if (open.length < level) {
      const start = Number.parseInt(marker, 10);
      const list = NUMBERED.test(marker) ? element('ol', [], start > 1 ? { start } : {}) : element('ul', []);
      ((open.at(-1)?.children.at(-1) as Element | undefined)?.children ?? result).push(list);
      open.push(list);
    }
    open.at(-1)?.children.push(element('li', [node]));
  }
  return result;
}

/** Removes the marker, which stands between two conditional comments or in a span of its own, and gives its text. */
function takeMarker({ children }: Element): string {
  const comment = (pattern: RegExp): number =>
    children.findIndex((child) => child.type === 'comment' && pattern.test(child.value));
  const [from, to] = [comment(/supportLists/), comment(/endif/)];
  if (from >= 0 && to > from)
    return children
      .splice(from, to - from + 1)
      .map(textOf)
      .join('');
  for (const [index, child] of children.entries()) {
    if (!isElement(child)) continue;
    if (stylesOf(child).get('mso-list') === 'ignore') return children.splice(index, 1).map(textOf).join('');
    const marker = takeMarker(child);
    if (marker) return marker;
  }
  return '';
}
