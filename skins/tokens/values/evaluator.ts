import { didYouMean } from '../../../core/index.ts';
import { findAsset } from '../files/find-asset.ts';
import type { TokenFiles } from '../files/token-file.ts';
import type { DesignToken } from '../model.ts';
import type { RawToken } from '../tree/layer.ts';
import type { RawTokens } from '../tree/merge-layers.ts';
import type { VariableNames } from '../variable-names.ts';
import { Memory } from './memory.ts';
import { Pointers } from './pointers.ts';
import { writeToken } from './write-token.ts';
import { BadToken, type Scope, type Written } from './written.ts';

const LONGEST_CHAIN = 100;
/** Older aliases end in ".value", or have it before the name of a part. */
const VALUE_STEP = /\.\$?value(?=(?:\.[^.]+)?$)(?!\.\$?value$)/;

/** Works out the tokens of one skin. One that cannot be written is left out, with a warning at its place. */
export class Evaluator {
  readonly #tokens: RawTokens;
  readonly #names: VariableNames;
  readonly #files: TokenFiles;
  readonly #memory: Memory;
  readonly #byVariable: Map<string, RawToken>;
  readonly #variables = new Map<string, string>();
  readonly #results = new Map<RawToken, Written | undefined>();
  readonly #trail: RawToken[] = [];
  /** By their spelling. */
  readonly #aliases = new Map<string, Written>();

  constructor(tokens: RawTokens, names: VariableNames, files: TokenFiles, memory = new Memory()) {
    this.#tokens = tokens;
    this.#names = names;
    this.#files = files;
    this.#memory = memory;
    this.#byVariable = names.assign(tokens.values());
    for (const [variable, { path }] of this.#byVariable) this.#variables.set(path, variable);
  }

  /** Every token that can be written, and each part of one, by path. */
  all(): Map<string, DesignToken> {
    const all = new Map<string, DesignToken>();
    for (const token of this.#tokens.values()) {
      const at = token.node.position;
      const add = (path: string, { css, value, type, asset, parts }: Written, description?: string): void => {
        const variable = value && this.#variableOf(path, token);
        const plainType = type === 'percentage' ? 'number' : type;
        if (variable) all.set(path, { path, variable, css, value, type: plainType, description, at, asset });
        for (const [name, part] of parts ?? []) if (!this.#tokens.has(`${path}.${name}`)) add(`${path}.${name}`, part);
      };
      const written = this.evaluate(token);
      if (written) add(token.path, written, token.description);
    }
    return all;
  }

  evaluate(token: RawToken): Written | undefined {
    const known = this.#memory.literals.get(token);
    if (known || this.#results.has(token)) return known ?? this.#results.get(token);
    let written: Written | undefined;
    this.#trail.push(token);
    try {
      written = this.#write(token);
    } catch (error) {
      if (!(error instanceof BadToken)) throw error;
      this.#warn(token, `is left out: it ${error.message}`, error.cure);
    }
    this.#trail.pop();
    this.#results.set(token, written);
    return written;
  }

  #write(token: RawToken): Written {
    const { follows, node } = token;
    const hasReferences = this.#memory.hasReferences(token);
    let isLiteral = !hasReferences && !follows;
    const scope: Scope = {
      unit: token.unit ?? this.#names.unit,
      alias: (path) => {
        isLiteral = false;
        return this.#aliases.get(path) ?? this.#alias(path);
      },
      warn: (message, cure) => {
        isLiteral = false;
        this.#warn(token, message, cure);
      },
      findFile: (path) => {
        const file = findAsset(node.file.resource, path);
        if (file) this.#files.names.add(file.name);
        return file;
      },
    };
    let plain = token;
    if (follows && follows !== token.path && this.#tokens.has(follows)) plain = { ...token, value: `{${follows}}` };
    else if (hasReferences) {
      const expand = (given: unknown): unknown =>
        given && this.#withAliases(new Pointers(this.#tokens, this.#files).expand(given, node), token);
      plain = { ...token, value: expand(token.value), alpha: expand(token.alpha), modify: expand(token.modify) };
    }
    const written = writeToken(plain, scope);
    if (isLiteral) this.#memory.literals.set(token, written);
    return written;
  }

  #alias(given: string): Written {
    const tidy = this.#tokens.has(given) ? given : given.trim().replace(VALUE_STEP, '');
    const whole = this.#tokens.get(tidy) ?? this.#tokens.get(`${tidy}.$root`);
    const lastDot = tidy.lastIndexOf('.');
    const target = whole ?? this.#tokens.get(tidy.slice(0, Math.max(lastDot, 0)));
    const live = target && this.#live(target.path, this.#target(target), target);
    const found = whole ? live : live?.parts?.get(tidy.slice(lastDot + 1));
    if (!found) {
      const cure = (): string =>
        didYouMean(given, this.#memory.maySuggest ? this.#tokens.keys() : [], 'Correct the name, or add that token.');
      throw new BadToken(`refers to {${given}}, which does not exist`, cure);
    }
    this.#aliases.set(given, found);
    return found;
  }

  #target(target: RawToken): Written {
    if (this.#trail.includes(target)) {
      const ring = [...this.#trail.slice(this.#trail.indexOf(target)), target].map((token) => token.path);
      throw new BadToken(`is in a cycle of aliases: ${ring.join(' -> ')}`, 'Give one of them a value of its own.');
    }
    if (this.#trail.length > LONGEST_CHAIN)
      throw new BadToken('is built from too many other tokens', 'Write its value out.');
    const written = this.evaluate(target);
    if (!written) throw new BadToken(`refers to {${target.path}}, which is left out`, 'Mend that token.');
    return written;
  }

  #live(path: string, { value, type, asset, parts: own }: Written, token: RawToken): Written {
    const parts = own && new Map([...own].map(([name, part]) => [name, this.#live(`${path}.${name}`, part, token)]));
    return { css: value && `var(${this.#variableOf(path, token)})`, value, type, asset, parts };
  }

  /** Parts get their names as they are met, after all tokens have theirs. */
  #variableOf(path: string, token: RawToken): string {
    let variable = this.#variables.get(path);
    if (variable === undefined) {
      const usual = this.#names.ofPart(this.#variables.get(token.path) ?? '', path.slice(token.path.length + 1));
      variable = this.#byVariable.has(usual) ? this.#names.spare(usual, path, token, this.#byVariable) : usual;
      this.#variables.set(path, variable);
      this.#byVariable.set(variable, { ...token, path });
    }
    return variable;
  }

  /** Makes an alias of each `var()` that names a token, so that it has a resolved value and follows a prefix. */
  #withAliases(value: unknown, token: RawToken): unknown {
    return JSON.parse(JSON.stringify(value), (_, text: unknown) => {
      if (typeof text !== 'string') return text;
      return text.replace(/\bvar\(\s*--([\p{L}\d_-]+)\s*\)/gu, (whole, name: string) => {
        const target = this.#byVariable.get(this.#names.start + name) ?? this.#byVariable.get(`--${name}`);
        if (target) return `{${target.path}}`;
        if (name.startsWith('skin-')) return whole;
        this.#warn(
          token,
          `uses --${name}, which no token defines`,
          'If the page defines it, give the var() a fallback. If not, correct the name.',
        );
        return whole;
      });
    });
  }

  #warn(token: RawToken, what: string, cure: BadToken['cure']): void {
    this.#files.report.add(this.#memory.warning(token, what, cure));
  }
}
