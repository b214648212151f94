import { unescape as percentDecoded } from 'node:querystring';
import type { JsonFile, Location, Report } from '../../core/index.ts';
import { EXTENSION, type TokenExtension } from './extension.ts';
import { isObject } from './token-to-css.ts';

export interface Token {
  path: string[];
  /** Its own, or that of the nearest group that has one. */
  type: string | undefined;
  /** With its references still in it. */
  value: unknown;
  description: string | undefined;
  extension: TokenExtension;
  locate(): Location;
}

/** By dotted path, as an alias spells it. */
export type Tokens = Map<string, Token>;

interface Inheritance {
  group: string[];
  from: string;
  locate(): Location;
}

const DEEPEST = 40;
const MOST = 100_000;

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** The steps of a JSON pointer such as `#/color/blue`. */
export function pointerSteps(pointer: string): string[] {
  const steps = pointer.split('/').slice(1);
  return steps.map((step) => percentDecoded(step).replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The tokens of some files, groups flattened. A later file's token replaces an earlier one of the same path. */
export function collectTokens(files: readonly JsonFile[], report: Report): Tokens {
  const tokens: Tokens = new Map();
  const inheritances: Inheritance[] = [];
  for (const file of files) {
    // Before the format took to "$value", tools wrote "value" and "type".
    const sign = file.source.text.includes('"$value"') ? '$' : '';

    const visit = (node: unknown, set: string[], path: string[], groupType: string | undefined): void => {
      const locate = (): Location => file.locate([...set, ...path], 'key');
      if (!isObject(node) || path.length > DEEPEST) {
        const cure = 'A token is an object with a "$value".';
        if (path.length) report.warn(`"${path.join('.')}" is neither a token nor a group.`, cure, locate());
        return;
      }
      const type = textOf(node[`${sign}type`]) ?? groupType;
      if (path.length && (`${sign}value` in node || '$ref' in node)) {
        const value = '$ref' in node ? { $ref: node.$ref } : node[`${sign}value`];
        const description = textOf(node[`${sign}description`]);
        const token = { path, type, value, description, extension: extensionOf(node), locate };
        const earlier = tokens.get(path.join('.'))?.locate();
        if (earlier) {
          const cure = 'Import each theme by itself to get a skin for each.';
          report.warn(`The token "${path.join('.')}" is replaced by a later one of that name.`, cure, earlier);
        }
        tokens.set(path.join('.'), token);
        if (sign && Object.entries(node).some(([name, child]) => !name.startsWith('$') && holdsToken(child))) {
          const message = `"${path.join('.')}" is both a token and a group. The tokens inside it are left out.`;
          report.warn(message, 'Move its own value into a token named "$root".', locate());
        }
        return;
      }
      const from = isObject(node.$extends) ? textOf(node.$extends.$ref) : textOf(node.$extends);
      if (from) inheritances.push({ group: path, from, locate });
      for (const [name, child] of Object.entries(node)) {
        const isProperty = name.startsWith('$') ? name !== '$root' : !sign && !isObject(child);
        if (!isProperty) visit(child, set, [...path, name], type);
      }
    };

    const root = isObject(file.value) ? file.value : {};
    const sets = tokenSetsOf(root);
    if (sets) for (const set of sets) visit(root[set], [set], [], undefined);
    else visit(root, [], [], undefined);
  }
  inherit(tokens, inheritances, report);
  return tokens;
}

const holdsToken = (node: unknown): boolean => JSON.stringify(node).includes('"$value":');

function extensionOf(node: Record<string, unknown>): TokenExtension {
  const ours = isObject(node.$extensions) && node.$extensions[EXTENSION];
  const [name, css] = isObject(ours) ? [textOf(ours.name), textOf(ours.css)] : [];
  return { ...(name && { name }), ...(css && { css }) };
}

/** Tokens Studio puts named sets at the top of its file, and leaves their names out of aliases. */
function tokenSetsOf(root: Record<string, unknown>): string[] | undefined {
  const order = isObject(root.$metadata) ? root.$metadata.tokenSetOrder : undefined;
  if (!Array.isArray(order) && !Array.isArray(root.$themes)) return undefined;
  const names = Object.keys(root).filter((name) => !name.startsWith('$'));
  return [...new Set([...(Array.isArray(order) ? order : []), ...names])].filter((name) => names.includes(name));
}

/** Gives each group that has `$extends` the tokens that it lacks. */
function inherit(tokens: Tokens, inheritances: Inheritance[], report: Report): void {
  const overlap = (a: string, b: string): boolean => `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);
  const sourceOf = ({ from }: Inheritance): string =>
    from.startsWith('#') ? pointerSteps(from).join('.') : from.replace(/^\{|\}$/g, '');
  const waiting = new Set(inheritances);
  const isReady = (one: Inheritance): boolean =>
    ![...waiting].some(({ group }) => overlap(group.join('.'), sourceOf(one)));

  for (let next = [...waiting].find(isReady); next && tokens.size < MOST; next = [...waiting].find(isReady)) {
    waiting.delete(next);
    const prefix = `${sourceOf(next)}.`;
    const inherited = [...tokens].filter(([key]) => key.startsWith(prefix));
    if (!inherited.length) {
      const message = `"${next.group.join('.')}" extends ${next.from}, which is not a group of tokens.`;
      report.warn(message, 'Import the file that holds that group along with this one.', next.locate());
    }
    for (const [key, token] of inherited) {
      const path = [...next.group, ...key.slice(prefix.length).split('.')];
      const own = tokens.get(path.join('.'));
      if (own) own.type ??= token.type;
      else tokens.set(path.join('.'), { ...token, path, extension: {} });
    }
  }
  for (const { group, from, locate } of waiting) {
    const message = `"${group.join('.')}" inherits nothing: extending ${from} never comes to an end.`;
    report.warn(message, 'Check that no group extends itself, through others or through a parent.', locate());
  }
}
