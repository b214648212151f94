import type { AtRule, ChildNode, Container, Root } from 'postcss';

const STRING_OR_SPACE =
  /("[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|url\([^"'()]*\)|\\[\da-f]{1,6}\s?|\\.)|\s*,\s*|\s+/gis;

const isNamed = (node: ChildNode, name: RegExp): node is AtRule => node.type === 'atrule' && name.test(node.name);

/** Removes the blocks in which nothing is left. An empty `@layer` still sets the order of layers. */
export function dropEmptyRules(parent: Container): void {
  parent.nodes &&= parent.nodes.filter((node) => {
    if (!('nodes' in node) || !node.nodes) return true;
    dropEmptyRules(node);
    return node.nodes.some(({ type }) => type !== 'comment') || isNamed(node, /^layer$/i);
  });
}

/**
 * Takes out the statements that only count at the start of a file, and gives those that a browser would heed,
 * so that they can lead a file which joins several sheets.
 */
export function takePreamble(root: Root, followsRules: boolean): AtRule[] {
  const preamble: AtRule[] = [];
  let hasBegun = followsRules;
  root.nodes = root.nodes.filter((node) => {
    const isLayerOrder = isNamed(node, /^layer$/i) && !node.nodes && !hasBegun;
    if (isLayerOrder || isNamed(node, /^(?:import|namespace)$/i)) {
      node.parent = undefined;
      if (!hasBegun) preamble.push(node as AtRule);
      return false;
    }
    const isCharset = isNamed(node, /^charset$/i);
    hasBegun ||= !isCharset && (node as ChildNode).type !== 'comment';
    return !isCharset;
  });
  return preamble;
}

/** Lays a tree out in one style, or with `minify` takes out comments and needless space. Rules and values stay. */
export function layOut(parent: Container, minify: boolean, depth = 0): void {
  if (!parent.nodes) return;
  if (minify) parent.nodes = parent.nodes.filter((node) => node.type !== 'comment' || node.text.startsWith('!'));
  const newLine = (level: number): string => (minify ? '' : `\n${'  '.repeat(Math.max(level, 0))}`);
  Object.assign(parent.raws, { semicolon: !minify, after: parent.nodes.length || depth ? newLine(depth - 1) : '' });
  for (const [index, node] of parent.nodes.entries()) {
    node.raws.before = index || depth ? newLine(depth) : '';
    if (node.type === 'comment') continue;
    if (node.type === 'decl') {
      // An empty custom property needs its space in older browsers.
      Object.assign(node.raws, {
        between: minify && node.value ? ':' : ': ',
        important: minify ? '!important' : ' !important',
      });
      if (minify) node.value = squeeze(node.value);
      continue;
    }
    node.raws.between = minify || !node.nodes ? '' : ' ';
    if (minify && node.type === 'rule') node.selector = squeeze(node.selector);
    if (minify && node.type === 'atrule') node.params = squeeze(node.params);
    layOut(node, minify, depth + 1);
  }
}

function squeeze(text: string): string {
  return text.replace(STRING_OR_SPACE, (space, kept?: string) => kept ?? (space.trim() || ' '));
}
