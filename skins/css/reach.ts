import type { Container, Rule } from 'postcss';
import selectorParser from 'postcss-selector-parser';

/** Which elements a sheet's rules may reach: those in an `@scope` and its root, or only those named by a class. */
export type Reach = 'scope' | 'classes';

const OLD_PSEUDO_ELEMENT = /^:(?::|before$|after$|first-line$|first-letter$)/i;

export function limitReach(parent: Container, reach: Reach): void {
  parent.nodes &&= parent.nodes.filter((node) => {
    if (node.type === 'atrule' && !/keyframes$|^scope$/i.test(node.name)) limitReach(node, reach);
    return node.type !== 'rule' || rewrite(node, reach);
  });
}

function rewrite(rule: Rule, reach: Reach): boolean {
  let selectors: selectorParser.Selector[];
  try {
    selectors = selectorParser().astSync(rule.selector).nodes;
  } catch {
    return true;
  }
  // Taking a malformed list apart could leave one that applies.
  if (selectors.some(({ last }) => !last || last.type === 'combinator')) return true;
  const kept = reach === 'scope' ? selectors.map(scoped) : selectors.filter(namesClass).map(String);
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
 * Left alone in `@scope`, a selector would have to lie wholly below the root. Naming `:scope` on its subject lifts
 * that, at no cost in specificity: the root itself can match, and `.sidebar .rich-panel` still sees the sidebar.
 */
function scoped({ nodes }: selectorParser.Selector): string {
  if (nodes[0]?.type === 'combinator') return nodes.join('');
  const subjectStart = nodes.findLastIndex(({ type }) => type === 'combinator') + 1;
  const pseudoElement = nodes.findIndex(
    ({ type, value }, index) => index >= subjectStart && type === 'pseudo' && OLD_PSEUDO_ELEMENT.test(value),
  );
  const parts = nodes.map((node, index) => (index === 0 && standIn(node)) || String(node));
  const [head, tail] = pseudoElement < 0 ? [parts, []] : [parts.slice(0, pseudoElement), parts.slice(pseudoElement)];
  const subject = head.join('');
  return `${tail.length ? subject : subject.trimEnd()}:where(:scope, :scope *)${tail.join('')}`;
}

/** What a sheet says of the whole page goes for the element that has the skin. */
function standIn({ type, value = '' }: selectorParser.Node): string | undefined {
  if (type !== 'tag' && type !== 'pseudo') return undefined;
  if (/^(?:html|:root)$/i.test(value)) return `:is(${value}, :where(:scope))`;
  return /^body$/i.test(value) ? ':is(body, :where(:scope:not(html)))' : undefined;
}
