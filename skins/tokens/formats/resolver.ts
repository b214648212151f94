import { didYouMean } from '../../../core/index.ts';
import { isObject, memberOf, objectOf, shown, splitReference, textOf } from '../files/json.ts';
import type { Node, TokenFiles } from '../files/token-file.ts';
import type { Layer } from '../tree/layer.ts';
import { readLayer } from '../tree/read-layer.ts';
import { type Branch, branchOf, orderedContent, type TokenContent } from './token-source.ts';

const VERSION = '2025.10';
const KEYS = {
  resolver: ['name', 'version', 'description', 'sets', 'modifiers', 'resolutionOrder'],
  set: ['name', 'type', 'description', 'sources'],
  modifier: ['name', 'type', 'description', 'contexts', 'default'],
};
const MOST_SOURCES = 10_000;

export const isResolver = (top: Node): boolean => Array.isArray(memberOf(top.value, 'resolutionOrder'));

/** A document of the Design Tokens Resolver Module. Throws an InputError for what the module calls an error. */
export function readResolver(top: Node, files: TokenFiles): TokenContent {
  return new ResolverReader(files).read(top);
}

/** An object, and before it those that refer to it: a key beside `$ref` replaces the target's. */
type Chain = [Node, ...Node[]];

const keyIn = (chain: Chain, key: string): Node =>
  (chain.find(({ value }) => memberOf(value, key) !== undefined) ?? chain.at(-1) ?? chain[0]).get(key);

class ResolverReader {
  readonly #files: TokenFiles;
  readonly #layers = new Map<unknown, Layer>();
  readonly #used = new Set<unknown>();

  constructor(files: TokenFiles) {
    this.#files = files;
  }

  read(top: Node): TokenContent {
    const [order, version] = [top.get('resolutionOrder'), top.get('version')];
    if (!Array.isArray(order.value) || !order.value.length) {
      throw order.fault(
        'A resolver needs a "resolutionOrder".',
        'List its sets and modifiers: [{ "$ref": "#/sets/NAME" }].',
      );
    }
    if (version.value !== VERSION) {
      const message = `This resolver's version is ${shown(version.value)}. It is read as "${VERSION}".`;
      this.#files.report.warn(message, `Write "version": "${VERSION}".`, version.location);
    }
    this.#warnOfKeys([top], 'resolver');
    const inlineNames = new Set<string>();
    const branches = new Map<string, Branch>();
    const steps = order.members().map(([, item]) => {
      const chain = this.#follow(item, true);
      const { name, type } = this.#identify(chain);
      const clashes = chain.length === 1 && inlineNames.size === inlineNames.add(name).size;
      const isOther =
        type === 'modifier' && branches.has(name) && branches.get(name)?.node.value !== chain.at(-1)?.value;
      if (clashes || isOther) throw item.fault(`"${name}" stands twice in the resolution order.`, 'Rename one.');
      // The module has only sets here, but a file of tokens can mean nothing else.
      const isFile = chain.at(-1)?.file !== top.file && keyIn(chain, 'sources').value === undefined;
      if (type === 'set' && isFile) return this.#tokens(chain);
      this.#warnOfKeys(chain, type);
      if (type === 'set') return this.#sources(keyIn(chain, 'sources'), []);
      const branch = branches.get(name) ?? this.#modifier(name, chain);
      branches.set(name, branch);
      return branch;
    });
    for (const [name, node] of [...top.get('sets').members(), ...top.get('modifiers').members()]) {
      if (this.#used.has(node.value)) continue;
      const message = `Nothing in the resolution order leads to "${name}", so its tokens are in no skin.`;
      this.#files.report.warn(message, 'Add it to "resolutionOrder", or remove it.', node.location);
    }
    return orderedContent(steps);
  }

  #identify(chain: Chain): { name: string; type: 'set' | 'modifier' } {
    const [item] = chain;
    const reference = textOf(memberOf(item.value, '$ref'));
    const name =
      textOf(reference ? splitReference(reference).steps.at(-1) : undefined) ??
      textOf(keyIn(chain, 'name').value) ??
      reference;
    const evident =
      reference && (keyIn(chain, 'contexts').value || /#\/?modifiers\//.test(reference) ? 'modifier' : 'set');
    const type = keyIn(chain, 'type').value ?? evident;
    if (name && (type === 'set' || type === 'modifier')) return { name, type };
    const cure = 'Give it a "name" and a "type" of "set" or "modifier", or write { "$ref": "#/sets/NAME" }.';
    throw item.fault('This item of the resolution order is neither a set nor a modifier.', cure);
  }

  #modifier(name: string, chain: Chain): Branch {
    const [contexts, usual] = [keyIn(chain, 'contexts'), keyIn(chain, 'default')];
    if (!isObject(contexts.value) || !contexts.members().length) {
      throw contexts.fault(
        `The modifier "${name}" has no contexts.`,
        'Write "contexts": { "light": [...], "dark": [...] }.',
      );
    }
    const layers = new Map(contexts.members().map(([context, sources]) => [context, this.#sources(sources, [])]));
    const context = textOf(usual.value);
    if (usual.value !== undefined && !(context !== undefined && layers.has(context))) {
      const cure = didYouMean(context ?? '', layers.keys(), `Choose from ${[...layers.keys()].join(', ')}.`);
      throw usual.fault(`The default ${shown(usual.value)} is not a context of "${name}".`, cure);
    }
    return branchOf(name, layers, chain.at(-1) ?? contexts, context);
  }

  #sources(list: Node, trail: readonly unknown[]): Layer[] {
    if (!Array.isArray(list.value)) {
      throw list.fault('A list of sources belongs here.', 'Write "sources": [{ "$ref": "colors.tokens.json" }].');
    }
    if (trail.includes(list.value)) throw list.fault('This set holds itself.', 'Remove the reference that leads back.');
    let count = 0;
    return list.members().flatMap(([, source]) => {
      const chain = this.#follow(source, false);
      const inner = keyIn(chain, 'sources');
      const layers = Array.isArray(inner.value) ? this.#sources(inner, [...trail, list.value]) : this.#tokens(chain);
      count += layers.length;
      if (count > MOST_SOURCES) throw list.fault(`This has more than ${MOST_SOURCES} sources.`, 'Name each set once.');
      return layers;
    });
  }

  #tokens(chain: Chain): Layer[] {
    return chain.flatMap((node, index) => {
      const replaced = chain.slice(0, index).flatMap(({ value }) => Object.keys(objectOf(value)));
      const without = [...new Set(['$ref', ...replaced])];
      if (without.length > 1) return [readLayer(node, this.#files, without)];
      if (node.members().every(([name]) => name === '$ref')) return [];
      const layer = this.#layers.get(node.value) ?? readLayer(node, this.#files, without);
      this.#layers.set(node.value, layer);
      return [layer];
    });
  }

  #follow(first: Node, mayBeModifier: boolean): Chain {
    const chain: Chain = [first];
    for (let node = first; ; chain.push(node)) {
      if (!isObject(node.value))
        throw node.fault('An object belongs here.', 'For a file, write { "$ref": "NAME.json" }.');
      this.#used.add(node.value);
      const at = node.get('$ref');
      if (at.value === undefined) return chain;
      if (typeof at.value !== 'string') throw at.fault('"$ref" must be text.', 'Name a file, or "#/sets/NAME".');
      const { file, steps } = splitReference(at.value);
      const { top } = this.#files.beside(at, file);
      if (
        isResolver(top) &&
        (!steps.length || steps[0] === 'resolutionOrder' || (steps[0] === 'modifiers' && !mayBeModifier))
      ) {
        throw at.fault(
          `The format allows no reference to ${at.value} here.`,
          'Put the shared tokens in a set, and refer to that.',
        );
      }
      node = top.get(...steps);
      if (node.value === undefined) {
        const siblings = Object.keys(objectOf(top.get(...steps.slice(0, -1)).value));
        throw at.fault(
          `${at.value} leads nowhere.`,
          didYouMean(steps.at(-1) ?? '', siblings, 'Correct the reference.'),
        );
      }
      const { value } = node;
      if (chain.some((link) => link.value === value)) throw at.fault(`${at.value} leads back to itself.`, 'Remove it.');
    }
  }

  #warnOfKeys(chain: Chain, kind: keyof typeof KEYS): void {
    for (const [key, node] of chain.flatMap((link) => link.members())) {
      if (key.startsWith('$') || KEYS[kind].includes(key)) continue;
      const cure = didYouMean(key, KEYS[kind], 'Remove it, or move it under "$extensions".');
      this.#files.report.warn(`The key "${key}" is not part of a ${kind}, and is ignored.`, cure, node.location);
    }
  }
}
