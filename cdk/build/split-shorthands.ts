import type { AtRule, Declaration, Root, Rule } from 'postcss';

/** The longhands whose names do not start as their shorthand's does. */
const STRAYS: Record<string, RegExp> = {
  font: /^line-height$/,
  inset: /^(?:top|right|bottom|left)$/,
  gap: /^(?:row|column)-gap$/,
  place: /^(?:align|justify)-/,
};

/** Whether `later` may override a part of `earlier`, though not the whole. */
function overlaps({ prop: earlier }: Declaration, { prop: later }: Declaration): boolean {
  const [family = ''] = earlier.split('-');
  if (later === earlier || /radius/.test(earlier) !== /radius/.test(later)) return false;
  if (family !== 'border')
    return (
      later.startsWith(`${earlier}-`) || Boolean(STRAYS[family]?.test(later) && /^(?:\w+|place-\w+)$/.test(earlier))
    );
  // A side and a quality cut across each other: border-top and border-color.
  return later.startsWith('border-') && !/^border-(?:top|right|bottom|left)-(?:color|style|width)$/.test(earlier);
}

/**
 * Ends a rule between a shorthand with var() and a declaration that overrides a part of it. It means the same, but a
 * browser cannot write such a rule out again, and `./shadow` reads the page's sheets that way.
 */
export function splitShorthands(root: Root): void {
  root.walkDecls((declaration) => {
    const parent = declaration.parent as Rule | AtRule;
    const before = parent.nodes?.slice(0, parent.index(declaration)) ?? [];
    const isLost = before.some(
      (node) => node.type === 'decl' && node.value.includes('var(') && overlaps(node, declaration),
    );
    const isStyle = parent.type === 'rule' || parent.parent?.type === 'rule';
    if (isLost && isStyle) parent.cloneBefore({ nodes: [] }).append(before);
  });
}
