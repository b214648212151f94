import type { Container, Rule } from 'postcss';
import type selectorParser from 'postcss-selector-parser';
import { selectorsOf, startOfSubject } from './selectors.ts';

/** Which elements a sheet's rules may reach: those in an `@scope` and its root, or only those named by a class. */
export type Reach = 'scope' | 'classes';

const OLD_PSEUDO_ELEMENT = /^:(?::|before$|after$|first-line$|first-letter$)/i;

/** How a sheet's selectors are narrowed. */
export interface Limits {
  reach?: Reach | undefined;
  /** A selector that the subject of each rule must also match. It adds no specificity. */
  only?: string | undefined;
  /** Whether its rules for standard controls give way to those of components. */
  layersControls?: boolean | undefined;
}

export function limitReach(parent: Container, limits: Limits): void {
  parent.nodes &&= parent.nodes.filter((node) => {
    if (node.type === 'atrule' && !/keyframes$/i.test(node.name))
      limitReach(node, /^scope$/i.test(node.name) ? { only: limits.only } : limits);
    return node.type !== 'rule' || rewrite(node, limits);
  });
}

function rewrite(rule: Rule, { reach, only }: Limits): boolean {
  const selectors = selectorsOf(rule);
  if (!selectors) return true;
  const condition = `${reach === 'scope' ? ':where(:scope, :scope *)' : ''}${only ? `:where(${only})` : ''}`;
  const kept = selectors
    .filter((selector) => reach !== 'classes' || namesClass(selector))
    .map((selector) => narrowed(reach === 'scope' ? withStandIns(selector) : selector, condition));
  rule.selector = kept.map((selector) => selector.trim()).join(', ');
  return kept.length > 0;
}

function namesClass({ nodes }: selectorParser.Selector): boolean {
  return nodes.some((node) => {
    if (node.type === 'class' || node.type === 'id') return true;
    return node.type === 'pseudo' && /^:(?:is|where)$/i.test(node.value) && node.nodes.every(namesClass);
  });
}

/**
 * Adds a condition to the selector's subject. Left alone in `@scope`, a selector would have to lie wholly below the
 * root. Naming `:scope` on its subject lifts that: the root can match, and `.sidebar .rich-panel` still sees the sidebar.
 */
function narrowed({ nodes }: selectorParser.Selector, condition: string): string {
  if (!condition || nodes[0]?.type === 'combinator') return nodes.join('');
  const subjectStart = startOfSubject(nodes);
  const pseudoElement = nodes.findIndex(
    ({ type, value }, index) => index >= subjectStart && type === 'pseudo' && OLD_PSEUDO_ELEMENT.test(value),
  );
  if (pseudoElement < 0) return nodes.join('').trimEnd() + condition;
  return nodes.slice(0, pseudoElement).join('') + condition + nodes.slice(pseudoElement).join('');
}

/** What a sheet says of the whole page goes for the element that has the skin, also inside `:is()` and `:where()`. */
function withStandIns(selector: selectorParser.Selector): selectorParser.Selector {
  const firstEnd = selector.nodes.findIndex(({ type }) => type === 'combinator');
  for (const node of selector.nodes.slice(0, firstEnd < 0 ? undefined : firstEnd)) {
    if (node.type !== 'tag' && node.type !== 'pseudo') continue;
    if (/^(?:html|:root)$/i.test(node.value)) node.value = `:is(${node.value}, :where(:scope))`;
    else if (/^body$/i.test(node.value)) node.value = ':is(body, :where(:scope:not(html)))';
    else if (node.type === 'pseudo' && /^:(?:is|where)$/i.test(node.value)) node.nodes.forEach(withStandIns);
  }
  return selector;
}
