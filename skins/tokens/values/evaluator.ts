import { type Diagnostic, didYouMean, findIn } from '../../../core/index.ts';
import { objectOf } from '../files/json.ts';
import type { TokenFiles } from '../files/token-file.ts';
import type { DesignToken } from '../model.ts';
import type { RawToken } from '../tree/layer.ts';
import type { RawTokens } from '../tree/merge-layers.ts';
import type { VariableNames } from '../variable-names.ts';
import { withAlpha } from './alpha.ts';
import { modifyColor } from './color-modifier.ts';
import { Pointers } from './pointers.ts';
import { asOneValue } from './text.ts';
import { typeNamed, writeValue } from './write-value.ts';
import { aliasIn, BadToken, bad, type Scope, type Written } from './written.ts';

const LONGEST_CHAIN = 100;
const LONGEST_VALUE = 1_000_000;
const MOST_SUGGESTIONS = 50;

/** What the skins of one source share, so that each does only the work that is its own. */
export class Memory {
  /** The values of tokens that refer to nothing, and need no warning. */
  readonly literals = new WeakMap<RawToken, Written>();
  /** Finding the nearest name for a cure is slow, so each warning is made once. */
  readonly warnings = new Map<string, Diagnostic>();
}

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
  #warnings = 0;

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
    if (token.value === undefined) throw new BadToken('has no value for this mode', 'Give it one in every mode.');
    const warningsBefore = this.#warnings;
    const text = JSON.stringify([token.value, token.alpha, token.modify]);
    const expand = (given: unknown): unknown => {
      const plain = text.includes('$ref') ? new Pointers(this.#tokens, this.#files).expand(given, token.node) : given;
      return text.includes('var(') ? this.#withAliases(plain, token) : plain;
    };
    const scope = this.#scopeOf(token);
    const { follows } = token;
    const value = follows && follows !== token.path && this.#tokens.has(follows) ? `{${follows}}` : expand(token.value);
    const path = aliasIn(value);
    // The format puts the type of an alias's target before that of the group.
    const hasTypedTarget = !token.type && path !== undefined && scope.alias(path).type;
    let written = writeValue(hasTypedTarget ? undefined : typeNamed(token.type ?? token.groupType), value, scope);

    const modify =
      token.modify === undefined || !Object.keys(objectOf(token.modify)).length ? undefined : expand(token.modify);
    const alpha = token.alpha ?? undefined;
    if ((modify || alpha !== undefined) && written.type && written.type !== 'color') {
      scope.warn('is not a colour, so its alpha or colour modifier is ignored', 'Put it on a colour token.');
    } else {
      if (modify) written = { ...modifyColor(written, modify, scope), type: 'color' };
      if (alpha !== undefined) written = { ...withAlpha(written, expand(alpha), scope), type: 'color' };
    }
    written = safe(written);
    if (this.#warnings === warningsBefore && !follows && !/\$ref|var\(|\{[^"}]|\{\\/.test(text))
      this.#memory.literals.set(token, written);
    return written;
  }

  #scopeOf(token: RawToken): Scope {
    return {
      alias: (path) => this.#alias(path),
      warn: (message, cure) => this.#warn(token, message, cure),
      unit: token.unit ?? this.#names.unit,
      findFile: (path) => {
        const file = findIn(this.#files.root, token.node.file.nameOf(path));
        if (file) this.#files.names.add(file.name);
        return file;
      },
    };
  }

  #alias(given: string): Written {
    // Older aliases end in ".value", and one may name a part of a typography token.
    const spellings = this.#tokens.has(given)
      ? [given]
      : [given.trim().replace(/\.\$?value(?=(?:\.[^.]+)?$)(?!\.\$?value$)/, ''), `${given}.$root`];
    const path = spellings.find((spelling) => this.#tokens.has(spelling));
    const [, whole = '', part = ''] = /^(.*)\.([^.]+)$/.exec(spellings[0] ?? '') ?? [];
    const target = this.#tokens.get(path ?? whole);
    const missing = (): BadToken =>
      new BadToken(`refers to {${given}}, which does not exist`, () =>
        didYouMean(
          given,
          this.#memory.warnings.size < MOST_SUGGESTIONS ? this.#tokens.keys() : [],
          'Correct the name, or add that token.',
        ),
      );
    if (!target) throw missing();
    if (this.#trail.includes(target)) {
      const ring = [...this.#trail.slice(this.#trail.indexOf(target)), target].map((token) => token.path);
      throw new BadToken(`is in a cycle of aliases: ${ring.join(' -> ')}`, 'Give one of them a value of its own.');
    }
    if (this.#trail.length > LONGEST_CHAIN)
      throw new BadToken('is built from too many other tokens', 'Write its value out.');
    const written = this.evaluate(target);
    if (!written) throw new BadToken(`refers to {${target.path}}, which is left out`, 'Mend that token.');
    const live = this.#live(target.path, written, target);
    const found = path === undefined ? live.parts?.get(part) : live;
    if (!found) throw missing();
    return found;
  }

  #live(path: string, written: Written, token: RawToken): Written {
    const parts =
      written.parts &&
      new Map([...written.parts].map(([name, part]) => [name, this.#live(`${path}.${name}`, part, token)]));
    return { ...written, css: written.value && `var(${this.#variableOf(path, token)})`, parts };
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
    return JSON.parse(JSON.stringify(value) ?? 'null', (_, text: unknown) => {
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

  #warn({ path, node }: RawToken, what: string, cure: BadToken['cure']): void {
    const message = `The token "${path}" ${what}.`;
    const key = `${node.file.resource.name}:${node.position.offset}:${message}`;
    const warning = this.#memory.warnings.get(key) ?? {
      severity: 'warning',
      message,
      cure: typeof cure === 'string' ? cure : cure(),
      location: node.location,
    };
    this.#memory.warnings.set(key, warning);
    this.#warnings++;
    this.#files.report.add(warning);
  }
}

/** The value in a form that cannot end its declaration. */
function safe(written: Written): Written {
  if (written.value.length > LONGEST_VALUE) throw new BadToken('is too large', 'Build it from fewer tokens.');
  const value = asOneValue(written.value) ?? bad(written.value, 'one CSS value');
  const css = written.css === written.value ? value : (asOneValue(written.css) ?? value);
  const parts = written.parts && new Map([...written.parts].map(([name, part]) => [name, safe(part)]));
  return { ...written, css, value, parts };
}
