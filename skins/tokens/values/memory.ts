import type { Diagnostic } from '../../../core/index.ts';
import type { RawToken } from '../tree/layer.ts';
import type { BadToken, Written } from './written.ts';

const MOST_SUGGESTIONS = 50;

/** What the skins of one source share, so that each does only the work that is its own. */
export class Memory {
  /** The values of tokens that refer to nothing, and need no warning. */
  readonly literals = new WeakMap<RawToken, Written>();
  readonly #warnings = new Map<string, Diagnostic>();
  readonly #hasReferences = new WeakMap<RawToken, boolean>();

  /** Finding the nearest name for a cure is slow, so a source that lacks a whole file gets it only so often. */
  get maySuggest(): boolean {
    return this.#warnings.size < MOST_SUGGESTIONS;
  }

  /** Whether a token has a `$ref` or a `var()` anywhere in it. */
  hasReferences(token: RawToken): boolean {
    const has =
      this.#hasReferences.get(token) ?? /\$ref|var\(/.test(JSON.stringify([token.value, token.alpha, token.modify]));
    this.#hasReferences.set(token, has);
    return has;
  }

  /** `what` completes "The token ...". */
  warning({ path, node }: RawToken, what: string, cure: BadToken['cure']): Diagnostic {
    const message = `The token "${path}" ${what}.`;
    const key = `${node.file.resource.name}:${node.position.offset}:${message}`;
    const warning = this.#warnings.get(key) ?? {
      severity: 'warning',
      message,
      cure: typeof cure === 'string' ? cure : cure(),
      location: node.location,
    };
    this.#warnings.set(key, warning);
    return warning;
  }
}
