import { isObject, type JsonObject, objectOf, splitReference, textOf } from '../files/json.ts';
import type { Node, TokenFiles } from '../files/token-file.ts';
import { childPath, type Layer, layerOf } from './layer.ts';
import { type Note, withNotes } from './notes.ts';
import { holdsToken, isToken, readToken } from './read-token.ts';

const GROUP_KEYS = /^\$(?:type|description|extensions|extends|ref|deprecated|schema|defs|comment|name|version|id)$/;
const OLDER_GROUP_KEYS = /^(?:type|_?description|_?comment)$/;
const MOST_TOKENS = 200_000;

/** The tokens under a node. Each of `without` is left out of its top level. */
export function readLayer(top: Node, files: TokenFiles, without: readonly string[] = []): Layer {
  return withNotes(files.report, (note) => {
    const reader = new LayerReader(files, note);
    reader.group(top, '', undefined, without);
    const extensions = Object.values(objectOf(top.get('$extensions').value)).map(objectOf);
    const said = extensions.map((extension) => extension['color-scheme'] ?? extension.colorScheme);
    return { ...reader.layer, colorScheme: said.find((word) => word === 'light' || word === 'dark') };
  });
}

class LayerReader {
  readonly layer = layerOf();
  readonly #files: TokenFiles;
  readonly #note: Note;
  /** The targets of the references to other files that are being followed. */
  readonly #entered = new Set<unknown>();
  #visits = 0;

  constructor(files: TokenFiles, note: Note) {
    this.#files = files;
    this.#note = note;
  }

  group(node: Node, path: string, outerType: string | undefined, without: readonly string[] = []): void {
    const given = objectOf(node.value);
    const ownType = textOf(given.$type ?? given.type);
    const type = ownType ?? outerType;
    if (ownType) this.layer.groupTypes.set(path, ownType);
    const members = node.members().filter(([name]) => !without.includes(name));
    for (const key of ['$extends', '$ref'])
      if (key in given && !without.includes(key)) this.#extend(node, key, path, type);
    for (const [name, child] of members) {
      if (name.startsWith('$') && name !== '$root') {
        if (GROUP_KEYS.test(name)) continue;
        const cure = 'The name of a token or group cannot start with "$".';
        this.#note(`The key "${name}" is not part of a group, and is ignored.`, cure, child);
      } else if (isObject(child.value)) this.#member(child, childPath(path, name), type);
      else if (!OLDER_GROUP_KEYS.test(name)) {
        const message = `"${childPath(path, name)}" is neither a token nor a group, and is left out.`;
        this.#files.report.warn(message, 'A token is an object with a "$value".', child.location);
      }
    }
  }

  #member(node: Node, path: string, type: string | undefined): void {
    if (++this.#visits > MOST_TOKENS) throw node.fault(`There are more than ${MOST_TOKENS} tokens.`, 'Split them up.');
    const given = objectOf(node.value);
    if (!isToken(given) && !this.#isAlias(node)) {
      this.#warnIfHalfAToken(node, given, path);
      this.group(node, path, type);
      return;
    }
    const token = readToken(node, path, type, this.#note);
    this.layer.tokens.push(token);
    for (const name in given) {
      if (/^\$?value$|^\$(?!root$)|^(?:sets|original)$/.test(name) || !holdsToken(given[name])) continue;
      if ('$value' in given) {
        const cure = 'Both are read. For other tools, move its own value into a token named "$root".';
        this.#note('A token also holds tokens, which the format does not allow.', cure, node.get(name));
      }
      this.#member(node.get(name), childPath(path, name), token.type ?? type);
    }
  }

  /** A `$ref` makes a token, unless it points at a group. */
  #isAlias(node: Node): boolean {
    const reference = textOf(objectOf(node.value).$ref);
    if (reference === undefined) return false;
    const { file, steps } = splitReference(reference);
    const target = this.#files.beside(node.get('$ref'), file).top.get(...steps).value;
    return steps.includes('$value') || isToken(target) || !holdsToken(target);
  }

  #extend(group: Node, key: string, path: string, type: string | undefined): void {
    const node = group.get(key);
    const given = textOf(isObject(node.value) ? node.value.$ref : node.value) ?? '';
    const { file, steps } = /^\{.*\}$/.test(given) ? { file: '', steps: [given.slice(1, -1)] } : splitReference(given);
    if (!file || !/#|\.(?:json5?|tokens)$/i.test(given)) {
      this.layer.inheritances.push({ group: path, from: file || steps.join('.'), node });
      return;
    }
    const target = this.#files.beside(node, file).top.get(...steps);
    if (!isObject(target.value)) throw node.fault(`${given} is not a group of tokens.`, 'Correct the reference.');
    if (this.#entered.has(target.value)) throw node.fault(`${given} leads back to itself.`, 'Remove the reference.');
    this.#entered.add(target.value);
    const first = this.layer.tokens.length;
    this.group(target, path, type);
    this.#entered.delete(target.value);
    // The group's own tokens replace these by design, so they must not look like repeats.
    const isReplaced = (full: string): boolean =>
      isToken(group.get(...full.slice(path ? path.length + 1 : 0).split('.')).value);
    for (const token of this.layer.tokens.splice(first)) if (!isReplaced(token.path)) this.layer.tokens.push(token);
  }

  #warnIfHalfAToken(node: Node, given: JsonObject, path: string): void {
    const hasType = typeof (given.$type ?? given.type) === 'string';
    if (
      !hasType ||
      Object.keys(given).some((name) => /^(?:[^$]|\$(?:root|extends|ref)$)/.test(name) && !OLDER_GROUP_KEYS.test(name))
    )
      return;
    this.#files.report.warn(`"${path}" has a type, but no value and no tokens.`, 'Give it a "$value".', node.location);
  }
}
