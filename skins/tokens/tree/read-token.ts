import { isObject, type JsonObject, memberOf, objectOf, textOf } from '../files/json.ts';
import type { Node } from '../files/token-file.ts';
import { scopedByFigma } from '../formats/figma-scopes.ts';
import type { RawToken } from './layer.ts';
import type { Note } from './notes.ts';

const APPLIED = /^\$?(?:value|type|description|extensions)$|^(?:\$ref|alpha|comment|sets|attributes)$/;
const ONLY_DESCRIBES =
  /^\$?(?:deprecated\w*|schema|comment|name|key|id|uuid|path|filePath|isSource|original|private|themeable|component|renamed|group|tags)$/;

/** Style Dictionary before version 4 took a token's type from its first group. */
const CATEGORIES: Record<string, Pick<RawToken, 'groupType' | 'unit'>> = {
  size: { groupType: 'dimension', unit: 'rem' },
  time: { groupType: 'duration' },
  asset: { groupType: 'asset' },
};

/** Whether an object is a token, with or without the `$` that the format took to later. */
export function isToken(node: unknown): node is JsonObject {
  if (!isObject(node)) return false;
  if ('$value' in node) return true;
  // "value" and "sets" can also be the names of groups.
  if ('value' in node) return !holdsToken(node.value) || (typeof node.type === 'string' && !('$type' in node));
  return '$schema' in node && isObject(node.sets) && Object.values(node.sets).every(isToken);
}

export function holdsToken(node: unknown): boolean {
  if (!isObject(node) || ('unit' in node && !isObject(node.unit) && 'value' in node)) return false;
  return isToken(node) || Object.values(node).some(holdsToken);
}

export function readToken(node: Node, path: string, groupType: string | undefined, note: Note): RawToken {
  const given = objectOf(node.value);
  const extensions = objectOf(given.$extensions);
  const token: RawToken = {
    path,
    type: textOf(given.$type ?? given.type) ?? spectrumType(given.$schema),
    groupType,
    value: '$value' in given ? given.$value : 'value' in given ? given.value : referenceOf(given),
    description: textOf(given.$description ?? given.description ?? given.comment),
    alpha: holdsToken(given.alpha) ? undefined : given.alpha,
    modify: memberOf(extensions['studio.tokens'], 'modify'),
    node,
  };
  if ('value' in given && !token.type && !groupType) {
    const category = textOf(memberOf(given.attributes, 'category')) ?? path.split('.', 1)[0] ?? '';
    const isBare = /^-?[\d.]+$/.test(String(token.value));
    if (isBare || category === 'asset') Object.assign(token, memberOf(CATEGORIES, category));
  }
  token.modes = modesOf(token, note);
  noteIgnored(node, note);
  const follows = textOf(memberOf(extensions['com.figma.aliasData'], 'targetVariableName'));
  token.follows = follows?.replaceAll('/', '.');
  const scopes = extensions['com.figma.scopes'];
  return Array.isArray(scopes) && extensions['com.figma.type'] !== 'boolean'
    ? scopedByFigma(token, scopes, note)
    : token;
}

const referenceOf = ({ $ref }: JsonObject): unknown => ($ref === undefined ? undefined : { $ref });

/** Spectrum names a token's type by the address of a schema. */
function spectrumType(schema: unknown): string | undefined {
  const name = /\/token-types\/([\w-]+)\.json$/.exec(textOf(schema) ?? '')?.[1];
  return name === 'alias' || name?.endsWith('-set') ? undefined : name;
}

/** Spectrum's `sets` hold a token for each mode, and Terrazzo's older `mode` extension a value. */
function modesOf(token: RawToken, note: Note): RawToken['modes'] {
  const { node, path, type, groupType } = token;
  const { sets, $extensions } = objectOf(node.value);
  const [modes, where] = isObject(sets) ? [sets, ['sets']] : [memberOf($extensions, 'mode'), ['$extensions', 'mode']];
  if (!isObject(modes)) return undefined;
  const inMode = (mode: Node): RawToken =>
    isToken(mode.value) && !('unit' in mode.value)
      ? readToken(mode, path, type ?? groupType, note)
      : { ...token, value: mode.value, node: mode };
  const members = node.get(...where).members();
  return new Map(members.map(([name, mode]) => [name, inMode(mode)]));
}

function noteIgnored(node: Node, note: Note): void {
  const given = objectOf(node.value);
  for (const key in given) {
    if (APPLIED.test(key) || ONLY_DESCRIBES.test(key) || holdsToken(given[key])) continue;
    const cure = 'If it changes the value, write its result into the value. If not, move it under "$extensions".';
    note(`The key "${key}" is not part of a token, and is ignored.`, cure, node.get(key));
  }
  for (const [key, extension] of Object.entries(objectOf(given.$extensions))) {
    const holdsValues = /(?:^|\.)(?:modes?|overrides?|themes?|dark|alpha|opacity|modify)$/i.test(key);
    if (key === 'mode' ? isObject(extension) : !holdsValues && !JSON.stringify(extension).includes('"$value":'))
      continue;
    const cure = 'Put those values in the contexts of a resolver, or in the token itself.';
    note(
      `The extension "${key}" holds other values for a token, and is not applied.`,
      cure,
      node.get('$extensions', key),
    );
  }
}
