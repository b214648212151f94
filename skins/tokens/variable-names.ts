import { byCodeUnit, kebabCase, type Report } from '../../core/index.ts';
import { variableName } from '../parameters/variable-name.ts';
import { STANDARD_PARAMETERS } from '../standard/parameters.ts';
import type { SourceSettings } from './settings.ts';
import type { RawToken } from './tree/layer.ts';

/** As Style Dictionary splits words: `Brand Blue_500` becomes `brand-blue-500`. */
export const lowerKebab = (name: string): string => kebabCase(name.replaceAll('_', '-')).replace(/^-|-$/g, '');

/** Terrazzo differs around capitals: `fontXL` is `font-xl` in both, but `XLarge` is `xl-arge`. */
const TERRAZZO_WORD = /\p{Lu}?[\p{Ll}\p{N}]+|[\p{Lu}\p{N}]+|[\P{ASCII}\p{N}]+/gu;

const withoutRoot = (path: string): string => path.replace(/\.\$root(?=\.|$)/, '');

/** Keeps what the usual name drops: `layer.-1` becomes `layer--1`. */
const spelledOut = (path: string): string => withoutRoot(path).replace(/[^\p{L}\d_-]/gu, '-');

/** Gives the tokens of a source the names of their custom properties. */
export class VariableNames {
  readonly #settings: SourceSettings;
  readonly #report: Report;
  readonly #usual = new Map<string, string>();
  readonly #standard = new Set([...STANDARD_PARAMETERS.keys()].map(variableName));

  constructor(settings: SourceSettings, report: Report) {
    this.#report = report;
    this.#settings = settings;
  }

  /** What goes before every name. */
  get start(): string {
    return this.#settings.prefix ? `--${this.#settings.prefix.replace(/^-+|-+$/g, '')}-` : '--';
  }

  /** The unit of a length that is a bare number. */
  get unit(): string {
    return this.#settings.unit ?? 'px';
  }

  /** The name that the other tools give. */
  #usualName(path: string): string {
    let name = this.#usual.get(path);
    if (name === undefined) {
      const plain = withoutRoot(path);
      const words =
        this.#settings.names === 'terrazzo' ? plain.match(TERRAZZO_WORD)?.join('-').toLowerCase() : lowerKebab(plain);
      name = this.start + (words || 'token');
      this.#usual.set(path, name);
    }
    return name;
  }

  /** The name of a part, after that of its token. Terrazzo keeps the hyphen of a vendor's prefix. */
  ofPart(variable: string, part: string): string {
    return `${variable}-${this.#settings.names === 'terrazzo' && /^\p{Lu}/u.test(part) ? '-' : ''}${lowerKebab(part)}`;
  }

  /** The tokens of one skin by variable. Where names clash, the outcome does not depend on the order in the file. */
  assign(tokens: Iterable<RawToken>): Map<string, RawToken> {
    const byVariable = new Map<string, RawToken>();
    const losers: RawToken[] = [];
    const isExact = ({ path }: RawToken): number => Number(this.start + spelledOut(path) === this.#usualName(path));
    for (const token of tokens) {
      const name = this.#usualName(token.path);
      const rival = byVariable.get(name);
      const wins =
        !this.#standard.has(name) &&
        (!rival || (isExact(token) - isExact(rival) || byCodeUnit(rival.path, token.path)) > 0);
      if (wins) byVariable.set(name, token);
      const loser = wins ? rival : token;
      if (loser) losers.push(loser);
    }
    for (const token of losers.sort((a, b) => byCodeUnit(a.path, b.path))) {
      byVariable.set(this.spare(this.#usualName(token.path), token.path, token, byVariable), token);
    }
    return byVariable;
  }

  /** Another name for a token, or a part of one, whose usual name is taken. */
  spare(usual: string, path: string, { node }: RawToken, taken: ReadonlyMap<string, RawToken>): string {
    const spelt = this.start + spelledOut(path);
    let name = spelt;
    for (let number = 2; taken.has(name) || this.#standard.has(name); number++) name = `${spelt}-${number}`;
    const rival = taken.get(usual);
    const message = `${usual} is the variable of ${rival ? `"${rival.path}"` : 'a standard parameter'}, so "${path}" is ${name}.`;
    this.#report.warn(message, 'Use that name, or rename the token.', node.location);
    return name;
  }
}
