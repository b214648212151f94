// A page's rules, rewritten so that they match with shadow roots what they would match in the light DOM.
import { markAncestor, markScope, query } from './markers.ts';
import { stepsOf, unnest } from './selectors.ts';

export interface Translation {
  /** For a shadow root. */
  inner: string;
  /** For a shadow root, after all others: of two rules that weigh the same, one in `@scope` wins. */
  scoped: string;
  /** For the page: the rules that reach its elements only through a component's parts. */
  outer: string;
}

interface Place {
  parents?: string[];
  scope?: { start: string; mark: string };
}

const OF_DOCUMENT = /^@(?:font-face|property|namespace|page|view-transition)\b/;
/** Among a component's real children, those of other slots do not count. */
const inSlot = (subject: string): string =>
  subject.replace(
    /:(first|last)-child/g,
    (_, end) => `:is([slot],:nth-${end === 'last' ? 'last-' : ''}child(1 of :not([slot])))`,
  );

const each = (write: (side: keyof Translation) => string): Translation => ({
  inner: write('inner'),
  scoped: write('scoped'),
  outer: write('outer'),
});
const only = (inner: string): Translation => ({ inner, scoped: '', outer: '' });

export const join = (all: Translation[]): Translation => each((side) => all.map((one) => one[side]).join(''));

/** An empty layer still takes its place in the order. */
export const wrap = (prelude: string, inside: Translation): Translation =>
  each((side) => (inside[side] || (side === 'inner' && /^@layer/.test(prelude)) ? `${prelude}{${inside[side]}}` : ''));

export function translate(rules: Iterable<CSSRule>, place: Place = {}): Translation {
  return join(Array.from(rules, (rule) => translateRule(rule, place)));
}

function translateRule(rule: CSSRule, place: Place): Translation {
  if (rule instanceof CSSStyleRule) {
    // In the page `:host` matches nothing, though some sheets pair it with `:root`. The build's own is in :where().
    const parents = unnest(
      rule.selectorText.replace(/(?<!:where\():host(\()?(?![\w-])/g, (_, open) => `:not(*)${open ? ':is(' : ''}`),
      place.parents,
    );
    return join([translateStyle(parents, rule.style.cssText, place), translate(rule.cssRules, { ...place, parents })]);
  }
  const { cssText } = rule;
  if (OF_DOCUMENT.test(cssText) || rule instanceof CSSImportRule) return only('');
  // Declarations that follow a nested rule.
  if ('style' in rule && !cssText.startsWith('@')) return translateStyle(place.parents ?? [], cssText, place);
  if (!(rule instanceof CSSGroupingRule) || cssText.startsWith('@function')) return only(cssText);
  if (!cssText.startsWith('@scope'))
    return wrap(cssText.slice(0, cssText.indexOf('{')), translate(rule.cssRules, place));
  const { start, end } = rule as CSSScopeRule;
  if (!start) return only('');
  const inside = translate(rule.cssRules, { scope: { start, mark: markScope(start, end) } });
  // As it is, too, for a scope that starts inside the root.
  return join([only(place.parents ? '' : cssText), inside]);
}

function translateStyle(selectors: string[], declarations: string, { scope }: Place): Translation {
  if (!declarations || !selectors.length) return only('');
  const block = `{${declarations}}`;
  const crossing = selectors.map((written): Translation => {
    const selector = scope
      ? written.replaceAll(':where(:scope, :scope *)', '').replace(/:scope\b|^&/g, `:is(${scope.start})`)
      : written;
    const { ancestors, subject, pseudoElement, element } = stepsOf(selector);
    if (!ancestors.length && !scope) return only('');
    const above = ancestors.reduce<string[]>((within, [one, isParent]) => [markAncestor(one, isParent, within)], []);
    if (scope) above.push(scope.mark);
    // A pseudo-element's style query asks its own element.
    const marks = pseudoElement ? [markAncestor(inSlot(subject), true, above)] : above;
    // Both `:is(*, X)` and `:not(X)` weigh what X does.
    const rule = (weight: string): string =>
      query(marks, `:where(${inSlot(subject)})${weight}${pseudoElement}${block}`);
    const inner = rule(`:is(*,${element})`);
    return {
      inner: scope ? '' : inner,
      scoped: scope ? inner : '',
      outer: ancestors.length ? rule(`:not(${element})`) : '',
    };
  });
  return join([only(scope ? '' : selectors.join() + block), ...crossing]);
}
