import type { Report } from '../../../core/index.ts';
import { childPath, type Inheritance, type Layer, type RawToken } from './layer.ts';

export type RawTokens = Map<string, RawToken>;

const MOST_TOKENS = 200_000;

/** The tokens of one skin by path: a later layer's token replaces an earlier one's, and then groups are extended. */
export function mergeLayers(layers: readonly Layer[], report: Report): RawTokens {
  const tokens: RawTokens = new Map();
  for (const layer of layers) for (const token of layer.tokens) tokens.set(token.path, token);
  const groupTypes = new Map(layers.flatMap((layer) => [...layer.groupTypes]));
  const inheritances = new Map(layers.flatMap((layer) => layer.inheritances).map((one) => [one.group, one]));
  inherit(tokens, groupTypes, new Set(inheritances.values()), report);
  // A file's own top-level type says nothing about other files.
  groupTypes.delete('');
  for (const [path, token] of groupTypes.size ? tokens : []) {
    const groupType = !token.type && !token.groupType && typeAbove(path, groupTypes);
    if (groupType) tokens.set(path, { ...token, groupType });
  }
  return tokens;
}

function typeAbove(path: string, groupTypes: ReadonlyMap<string, string>): string | undefined {
  for (let end = path.lastIndexOf('.'); end > 0; end = path.lastIndexOf('.', end - 1)) {
    const type = groupTypes.get(path.slice(0, end));
    if (type) return type;
  }
  return undefined;
}

const isWithin = (inner: string, outer: string): boolean => !outer || `${inner}.`.startsWith(`${outer}.`);

/** Gives each group that has `$extends` the tokens that it lacks, and the type. */
function inherit(tokens: RawTokens, groupTypes: Map<string, string>, waiting: Set<Inheritance>, report: Report): void {
  // A group is whole once nothing in or around it waits. An inner group's own `$extends` goes before its parent's.
  const isReady = (one: Inheritance): boolean =>
    ![...waiting].some(
      (other) =>
        isWithin(other.group, one.from) ||
        (other !== one && isWithin(other.group, one.group)) ||
        (isWithin(one.from, other.group) && (other === one || !isWithin(one.group, other.group))),
    );
  for (let next = [...waiting].find(isReady); next; next = [...waiting].find(isReady)) {
    waiting.delete(next);
    const { group, from, node } = next;
    const inherited = [...tokens.values()].filter(({ path }) => path.startsWith(`${from}.`));
    if (!inherited.length) {
      const message = `"${group}" extends "${from}", which is not a group of tokens.`;
      report.warn(message, 'Name a group, as in "$extends": "{button}".', node.location);
    }
    const type = groupTypes.get(from);
    if (type && !groupTypes.has(group)) groupTypes.set(group, type);
    for (const token of inherited) {
      const path = childPath(group, token.path.slice(from.length + 1));
      const own = tokens.get(path);
      if (!own) tokens.set(path, { ...token, path });
      else if (!own.type && !own.groupType) tokens.set(path, { ...own, groupType: token.type ?? token.groupType });
    }
    if (tokens.size > MOST_TOKENS) throw node.fault(`This makes more than ${MOST_TOKENS} tokens.`, 'Extend less.');
  }
  for (const { group, from, node } of waiting) {
    const message = `"${group}" inherits nothing: extending "${from}" never comes to an end.`;
    report.warn(message, 'Check that no group extends itself, through others or through a parent.', node.location);
  }
}

/** Warns where one layer's token hides another's, for formats in which nothing says that it should. */
export function warnOfRepeats(layers: readonly Layer[], cure: string, report: Report): void {
  const seen: RawTokens = new Map();
  for (const layer of layers) {
    const hidden = layer.tokens.flatMap((token) => {
      const earlier = seen.get(token.path);
      seen.set(token.path, token);
      return earlier && JSON.stringify(earlier.value) !== JSON.stringify(token.value) ? [token] : [];
    });
    const [first] = hidden;
    const others = hidden.length > 1 ? `, as do ${hidden.length - 1} more here` : '';
    if (first)
      report.warn(`"${first.path}" replaces an earlier token of that name${others}.`, cure, first.node.location);
  }
}
