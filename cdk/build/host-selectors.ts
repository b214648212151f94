import type { Root } from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { RENDERED } from '../runtime/protocol.ts';

/**
 * Rewrites `:host`, which stands for `hosts`, and the library's tags, so that they also match under another prefix.
 * The tag itself stays in, for an element that has not rendered yet.
 */
export function resolveHostSelectors(root: Root, hosts: string[], tags: string[]): void {
  const matching = (names: string[]): string =>
    `:is(${names.map((tag) => `${tag}, [${RENDERED}="${tag}"]`).join(', ')})`;
  const rewrite = selectorParser((selectors) => {
    selectors.walk((node) => {
      if (node.type === 'tag' && tags.includes(node.value)) node.value = matching([node.value]);
      if (node.type === 'pseudo' && node.value === ':host') node.value = matching(hosts) + (node.length ? ':is' : '');
    });
  });
  root.walkRules((rule) => {
    const isConcerned = rule.selector.includes(':host') || tags.some((tag) => rule.selector.includes(tag));
    if (isConcerned) rule.selector = rewrite.processSync(rule.selector);
  });
}
