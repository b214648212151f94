// An id means nothing outside its own tree, so a relation across a shadow root's edge takes other means.
import { textOf } from './shown-tree.ts';

/** The properties that take the elements themselves, and the attribute that can hold their text instead. */
export const RELATIONS = {
  'aria-labelledby': ['ariaLabelledByElements', 'aria-label'],
  'aria-describedby': ['ariaDescribedByElements', 'aria-description'],
  'aria-errormessage': ['ariaErrorMessageElements'],
  'aria-controls': ['ariaControlsElements'],
  'aria-details': ['ariaDetailsElements'],
} as const;

export type Relation = keyof typeof RELATIONS;

/** The targets of the relations that no attribute can hold. */
const crossing = new WeakMap<Element, Partial<Record<Relation, Element[]>>>();

/** Those of them that are told by a copy of the targets' text. */
const copied = new WeakMap<Element, Set<Relation>>();

/** `target`, or else the nearest shadow host around it that `element` may refer to. */
function reachable(element: Element, target: Element): Element {
  const tree = target.getRootNode() as ShadowRoot;
  for (let node: Node | undefined = element; node; node = (node.getRootNode() as ShadowRoot).host) {
    if (node.getRootNode() === tree) return target;
  }
  return tree.host ? reachable(element, tree.host) : target;
}

/** Makes `targets` the whole of a relation, in whatever trees they are. */
export function writeRelation(element: Element, relation: Relation, targets: Element[]): void {
  const [property, asText] = RELATIONS[relation];
  const known = crossing.get(element) ?? {};
  if (asText && copied.get(element)?.delete(relation)) element.removeAttribute(asText);
  const isLocal = targets.every((target) => target.getRootNode() === element.getRootNode());
  crossing.set(element, { ...known, [relation]: isLocal ? undefined : targets });
  const reached = targets.map((target) => reachable(element, target));
  element.removeAttribute(relation);
  if (isLocal) {
    if (targets.length) element.setAttribute(relation, targets.map(({ id }) => id).join(' '));
  } else if (asText && !(property in element && reached.every((one, index) => one === targets[index]))) {
    copied.set(element, (copied.get(element) ?? new Set<Relation>()).add(relation));
    element.setAttribute(asText, targets.map(textOf).join(' ').replace(/\s+/g, ' ').trim());
  } else Reflect.set(element, property, reached);
}

/**
 * Adds `target`, which has an id, to an ARIA relation of `element`, or takes it out. Other targets stay.
 * Call it again when the target's text changes: where the element cannot refer to it, it gets a copy of the text.
 */
export function relate(element: Element, relation: Relation, target: Element, isRelated = true): void {
  const tree = element.getRootNode() as Document;
  const ids: string[] = element.getAttribute(relation)?.match(/\S+/g) ?? [];
  const known = crossing.get(element)?.[relation];
  if (known || (isRelated && target.getRootNode() !== tree)) {
    const targets = new Set([...(known ?? []), ...ids.flatMap((id) => tree.getElementById?.(id) ?? [])]);
    if (isRelated) targets.add(target);
    else targets.delete(target);
    writeRelation(element, relation, [...targets]);
  } else if (ids.includes(target.id) !== isRelated) {
    const next = isRelated ? [...ids, target.id] : ids.filter((id) => id !== target.id);
    if (next.length) element.setAttribute(relation, next.join(' '));
    else element.removeAttribute(relation);
  }
}
