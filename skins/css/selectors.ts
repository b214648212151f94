import type { Rule } from 'postcss';
import selectorParser from 'postcss-selector-parser';

/** A rule's selectors. Nothing for a malformed list: taking it apart could leave one that applies. */
export function selectorsOf(rule: Rule): selectorParser.Selector[] | undefined {
  let selectors: selectorParser.Selector[];
  try {
    selectors = selectorParser().astSync(rule.selector).nodes;
  } catch {
    return undefined;
  }
  return selectors.some(({ last }) => !last || last.type === 'combinator') ? undefined : selectors;
}

/** Where the part of a selector begins that names the element itself. */
export const startOfSubject = (nodes: readonly selectorParser.Node[]): number =>
  nodes.findLastIndex(({ type }) => type === 'combinator') + 1;
