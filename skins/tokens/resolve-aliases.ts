import { nearest } from '../../core/index.ts';
import { pointerSteps, type Token, type Tokens } from './collect-tokens.ts';
import { BadToken, isObject, tokenToCss } from './token-to-css.ts';

export interface Resolved {
  type: string | undefined;
  /** With no references left in it. */
  value: unknown;
  /** The token that this one is merely another name for. */
  aliasOf?: Token;
}

const ALIAS = /(?<!#)\{([^{}]+)\}/g;
const LONGEST_CHAIN = 100;
const LARGEST_VALUE = 100_000;

/** Follows `{group.token}` aliases and `$ref` pointers. */
export class AliasResolver {
  readonly #tokens: Tokens;
  readonly #resolved = new Map<Token, Resolved>();

  constructor(tokens: Tokens) {
    this.#tokens = tokens;
  }

  /** Throws BadToken. */
  resolve(token: Token, trail: readonly Token[] = []): Resolved {
    const known = this.#resolved.get(token);
    if (known) return known;
    const chain = [...trail, token];
    if (trail.includes(token)) {
      throw new BadToken(`leads to a cycle of aliases: ${chain.map(({ path }) => path.join('.')).join(' -> ')}`);
    }
    const { target, steps } = this.#referenceIn(token.value) ?? {};
    const value = this.#substitute(token.value, chain, 0);
    if (JSON.stringify(value).length > LARGEST_VALUE) throw new BadToken('is too large');
    const resolved =
      target && !steps?.length
        ? { type: this.resolve(target).type ?? token.type, value, aliasOf: target }
        : { type: token.type, value };
    this.#resolved.set(token, resolved);
    return resolved;
  }

  #substitute(value: unknown, trail: readonly Token[], depth: number): unknown {
    if (trail.length + depth > LONGEST_CHAIN) throw new BadToken('is built from too many other tokens');
    const reference = this.#referenceIn(value);
    if (reference) return reference.steps.reduce(partOf, this.resolve(reference.target, trail).value);
    const inner = (part: unknown): unknown => this.#substitute(part, trail, depth + 1);
    if (Array.isArray(value)) return value.map(inner);
    if (isObject(value)) return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
    if (typeof value !== 'string') return value;
    // Not in the format, but common: "1px solid {color.border}".
    return value.replace(ALIAS, (_, name: string) => {
      const found = this.resolve(this.#find(name), trail);
      return tokenToCss(found.type, found.value);
    });
  }

  /** The token that a whole value refers to, and the steps into that token's value. */
  #referenceIn(value: unknown): { target: Token; steps: string[] } | undefined {
    if (typeof value === 'string' && /^\{[^{}]+\}$/.test(value)) {
      return { target: this.#find(value.slice(1, -1)), steps: [] };
    }
    if (!isObject(value) || typeof value.$ref !== 'string') return undefined;
    if (!value.$ref.startsWith('#/')) throw new BadToken(`refers to ${value.$ref}, which is outside the file`);
    const steps = pointerSteps(value.$ref);
    const end = steps.includes('$value') ? steps.indexOf('$value') : steps.length;
    return { target: this.#find(steps.slice(0, end).join('.')), steps: steps.slice(end + 1) };
  }

  #find(name: string): Token {
    // Older Style Dictionary aliases end in ".value".
    const token = this.#tokens.get(name) ?? this.#tokens.get(name.replace(/\.\$?value$/, ''));
    if (token) return token;
    const meant = nearest(name, this.#tokens.keys());
    throw new BadToken(`refers to {${name}}, which does not exist${meant ? ` (the nearest is {${meant}})` : ''}`);
  }
}

function partOf(value: unknown, step: string): unknown {
  if (value instanceof Object && Object.hasOwn(value, step)) return Reflect.get(value, step);
  throw new BadToken(`refers to a part "${step}" that its target does not have`);
}
