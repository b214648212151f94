import { InputError } from '../../../core/index.ts';
import { isObject, memberOf, objectOf, splitReference, textOf } from '../files/json.ts';
import type { Node, TokenFiles } from '../files/token-file.ts';
import type { RawTokens } from '../tree/merge-layers.ts';
import { aliasIn, BadToken } from './written.ts';

const MOST_STEPS = 10_000;
const DEEPEST = 200;

/** A value, and the place from which its own references start. */
interface Found {
  value: unknown;
  node: Node;
}

/** Takes the `$ref` pointers out of one value: one to a whole token becomes an alias, one to a part becomes the part. */
export class Pointers {
  readonly #tokens: RawTokens;
  readonly #files: TokenFiles;
  #steps = 0;

  constructor(tokens: RawTokens, files: TokenFiles) {
    this.#tokens = tokens;
    this.#files = files;
  }

  /** Throws BadToken. */
  expand(value: unknown, node: Node, depth = 0): unknown {
    if (typeof value !== 'object' || value === null) return value;
    this.#count(depth);
    if (Array.isArray(value)) return value.map((item) => this.expand(item, node, depth + 1));
    const { $ref, ...own } = objectOf(value);
    const tinted = this.#colorWithOtherAlpha(own);
    if (tinted) return `rgba({${tinted}}, ${this.expand(own.alpha ?? 1, node, depth + 1)})`;
    const parts = Object.fromEntries(
      Object.entries(own).map(([key, part]) => [key, this.expand(part, node, depth + 1)]),
    );
    if (typeof $ref !== 'string') return parts;
    const found = this.#follow($ref, node, depth);
    if (!Object.keys(parts).length) return this.expand(found.value, found.node, depth + 1);
    const whole = this.#behind(found, depth);
    return { ...objectOf(this.expand(whole.value, whole.node, depth + 1)), ...parts };
  }

  /** The format's way to give a colour another alpha is to point at its space and components. That can stay live. */
  #colorWithOtherAlpha({ colorSpace, components }: Record<string, unknown>): string | undefined {
    const reference = textOf(memberOf(components, '$ref'));
    if (
      !reference?.startsWith('#') ||
      memberOf(colorSpace, '$ref') !== reference.replace(/\/components$/, '/colorSpace')
    )
      return undefined;
    const path = splitReference(reference).steps.slice(0, -2).join('.');
    return this.#tokens.has(path) ? path : undefined;
  }

  #follow(reference: string, from: Node, depth: number): Found {
    const { file, steps } = splitReference(reference);
    const end = steps.includes('$value') ? steps.indexOf('$value') : steps.length;
    const path = steps.slice(0, end).join('.');
    const isToken = !file && this.#tokens.has(path);
    let found: Found = isToken ? { value: `{${path}}`, node: from } : this.#inFile(from, file, steps.slice(0, end));
    for (const step of steps.slice(end + 1)) {
      const { value, node } = this.#behind(found, depth);
      found = { value: memberOf(value, step), node };
    }
    if (found.value === undefined)
      throw new BadToken(`refers to ${reference}, which does not exist`, 'Correct the pointer.');
    return found;
  }

  #inFile(from: Node, file: string, steps: string[]): Found {
    try {
      const node = this.#files.beside(from, file).top.get(...steps);
      return { value: isObject(node.value) && '$value' in node.value ? node.value.$value : node.value, node };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [first] = error.diagnostics;
      throw new BadToken(`refers to a file that cannot be read (${first?.message.replace(/\.$/, '')})`, first?.cure);
    }
  }

  /** What an alias or a pointer stands for, so that a step can be taken into it. */
  #behind(found: Found, depth: number): Found {
    this.#count(depth);
    const token = this.#tokens.get(aliasIn(found.value) ?? '');
    const reference = textOf(memberOf(found.value, '$ref'));
    const next = token ?? (reference === undefined ? undefined : this.#follow(reference, found.node, depth + 1));
    return next ? this.#behind(next, depth + 1) : found;
  }

  #count(depth: number): void {
    if (depth > DEEPEST || ++this.#steps > MOST_STEPS) {
      throw new BadToken('has pointers that never come to an end', 'Check that none leads back to itself.');
    }
  }
}
