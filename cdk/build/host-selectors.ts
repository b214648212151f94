import type { Root } from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { RENDERED } from '../runtime/protocol.ts';

const MANY = 8;
/** A browser tries a list of tags on each ancestor of each element. This spares it the commonest, which no host is. */
const NOT_PLAIN = ':where(:not(div, span, td, tr, tbody, table, li, ul))';

/**
 * Rewrites `:host`, which stands for `hosts`, and the library's tags, so that they also match under another prefix.
 * The tag itself stays in, for an element that has not rendered yet. Those of `rooted` may have a shadow root that
 * links the sheet, and there only `:host` itself can name them.
 */
export function resolveHostSelectors(root: Root, hosts: string[], tags: string[], rooted: string[]): void {
  const listed = (names: string[]): string => names.map((tag) => `${tag}, [${RENDERED}="${tag}"]`).join(', ');
  const matching = (names: string[]): string => `:is(${listed(names)})`;
  const inRoot = hosts.filter((tag) => rooted.includes(tag));
  const ownHost = hosts.length === tags.length && tags.length > 1 ? '' : matching(inRoot);
  const rewrite = selectorParser((selectors) => {
    selectors.walk((node) => {
      if (node.type === 'tag' && tags.includes(node.value)) node.value = matching([node.value]);
      if (node.type !== 'pseudo' || node.value !== ':host') return;
      const condition = node.length ? `:is(${node.nodes.join()})` : '';
      const inside = `:where(:host${ownHost || condition ? `(${ownHost}${condition})` : ''})`;
      const outside = (hosts.length > MANY ? NOT_PLAIN : '') + matching(hosts) + condition;
      node.removeAll();
      node.value = inRoot.length ? `:is(${outside}, ${inside})` : outside;
    });
  });
  root.walkRules((rule) => {
    // Sheets use it to tell that an element has rendered, but one with a shadow root goes without.
    const rendered = `:is([${RENDERED}], :where(:is(${rooted.join(', ')}):defined))`;
    if (rooted.length) rule.selector = rule.selector.replaceAll(`[${RENDERED}]`, rendered);
    const isConcerned = rule.selector.includes(':host') || tags.some((tag) => rule.selector.includes(tag));
    if (isConcerned) rule.selector = rewrite.processSync(rule.selector);
  });
}
