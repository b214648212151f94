// A template may name, by its id, a part of another component. Across a shadow root's edge the id finds nothing.
import { RELATIONS, type Relation, writeRelation } from '../relations.ts';
import { elementById, textOf } from '../shown-tree.ts';
import { roots } from './roots.ts';

interface Link {
  ids: string[];
  /** What was last written for them. The attribute is then empty, until the template says something new. */
  written?: unknown[];
}

const NAMES = Object.keys(RELATIONS) as Relation[];
const SELECTOR = NAMES.map((name) => `[${name}]`).join();
const links = new Map<Element, Map<Relation, Link>>();
const changed = new Set<ParentNode>();

/** Links what has been rendered in `parent`, once the components that it may name have rendered too. */
export function linkIds(parent: ParentNode): void {
  if (!changed.size) queueMicrotask(linkAll);
  changed.add(parent);
}

function linkAll(): void {
  for (const parent of changed) for (const element of parent.querySelectorAll(SELECTOR)) noteLinks(element);
  changed.clear();
  for (const [element, own] of links) {
    for (const [name, link] of own) if (!refresh(element, name, link)) own.delete(name);
    if (!own.size) links.delete(element);
  }
}

function noteLinks(element: Element): void {
  const tree = element.getRootNode() as Document;
  for (const name of NAMES) {
    const ids = element.getAttribute(name)?.match(/\S+/g);
    const isLinked = links.get(element)?.has(name);
    if (!ids || (!isLinked && ids.every((id) => tree.getElementById?.(id)))) continue;
    links.set(element, (links.get(element) ?? new Map()).set(name, { ids }));
  }
}

function find(near: Element, id: string, hint: unknown): Element | undefined {
  const found = hint instanceof Element && hint.id === id && hint.isConnected ? hint : elementById(near, id);
  if (found) return found;
  for (const root of roots) {
    const inside = root.getElementById(id);
    if (inside) return inside;
  }
  return undefined;
}

/** Gives whether the link is still needed. */
function refresh(element: Element, name: Relation, link: Link): boolean {
  const isWithdrawn = !element.hasAttribute(name);
  if (isWithdrawn || !element.isConnected) {
    writeRelation(element, name, []);
    // The ids, in case it comes back.
    if (!isWithdrawn) element.setAttribute(name, link.ids.join(' '));
    return false;
  }
  const targets = link.ids.flatMap((id, index) => find(element, id, link.written?.[index]) ?? []);
  const written = [...targets, RELATIONS[name][1] ? targets.map(textOf).join() : ''];
  if (!targets.length && !link.written) return true;
  if (written.length === link.written?.length && written.every((one, index) => one === link.written?.[index]))
    return true;
  writeRelation(element, name, targets);
  link.written = written;
  if (!element.hasAttribute(name)) element.setAttribute(name, '');
  return !element.getAttribute(name);
}
