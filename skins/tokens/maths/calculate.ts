import { shown } from '../files/json.ts';
import { BadToken, bad, type Scope } from '../values/written.ts';
import { callFunction, isMathsFunction } from './functions.ts';
import {
  add,
  constant,
  divide,
  inUnit,
  type Kind,
  measureOf,
  multiply,
  opaque,
  type Quantity,
  STRICT,
} from './quantity.ts';

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const MEASURE = new RegExp(`^([+-]?${NUMBER})([a-z]*|%)$`, 'i');
const PASSED_ON = String.raw`(?:var|env)\(\s*[\w-]+\s*(?:,(?:[^(){}]|\([^(){}]*\))*)?\)`;
const LEXEME = new RegExp(
  String.raw`(\s*)(${PASSED_ON}|\{[^{}]+\}|${NUMBER}(?:[a-z]+|%)?|[a-z][a-z\d]*(?:-[a-z]+)*\(?|\S)`,
  'giy',
);
type Aliases = Pick<Scope, 'alias'>;

const DEEPEST = 100;
const LONGEST = 20_000;

/**
 * Works out Tokens Studio's maths and CSS's own: `{base} * 2`, `8 16`, `clamp(1rem, {x} + 2vw, 3rem)`. Gives each item
 * of the list. `unit` is what a bare result will be given. Throws BadToken.
 */
export function calculate(text: string, scope: Aliases, unit: string): Quantity[] {
  const [, amount, own] = MEASURE.exec(text) ?? [];
  if (amount) return [constant(Number(amount), own)];
  if (text.length > LONGEST) throw new BadToken('has a sum that is too long', 'Build it from fewer tokens.');
  return new Parser(text, scope, unit).list();
}

/** A plain value of the kind that a browser makes of a function such as `calc()`, or a word if it makes nothing. */
export function standInFor(call: string): string {
  const noAliases = { alias: (path: string) => bad(path, 'a number') };
  try {
    const [result] = calculate(call, noAliases, STRICT);
    const isPercent = result && [...result.terms.keys()].every((unit) => unit === '%');
    const standIns: Partial<Record<Kind, string>> = {
      number: '1',
      length: isPercent ? '1%' : '1px',
      time: '1s',
      angle: '1deg',
    };
    return (result && standIns[result.kind]) ?? call;
  } catch (error) {
    if (!(error instanceof BadToken)) throw error;
    // Only a clash of units is certain; CSS has functions that are not known here.
    return error.message.startsWith('cannot') ? 'invalid' : call;
  }
}

/** Whether text of no known type is maths that a browser could not do as it stands. */
export function isSum(text: string, scope: Aliases): boolean {
  const aliases = Array.from(text.matchAll(/\{([^{}]+)\}/g), ([, path = '']) => path);
  const rest = text
    .replace(/\{[^{}]+\}/g, '1')
    .replace(/([a-z\d]+)\(/gi, (call, name: string) => (isMathsFunction(name.toLowerCase()) ? '(' : call));
  const hasOperator = aliases.length
    ? /[*/+^(]|\s-\s|^-/.test(rest) || /\}[a-z%]/i.test(text)
    : /^[^(]*\*|roundTo\(/.test(text);
  if (!hasOperator || !/\d/.test(rest) || /[^\d\s.,()*/+^%-]/.test(rest.replace(/[\d.](?:e\d+)?[a-z]+/gi, '1')))
    return false;
  // Two values side by side, or with a comma between them, are a list for some property.
  if (/[\w%)]\s+[\d.(]|^[^(]*,/.test(rest)) return false;
  return aliases.every((path) => /^(?:-?[\d.]+[a-z%]*$|calc\(|min\(|max\(|clamp\()/i.test(scope.alias(path).value));
}

interface Lexeme {
  text: string;
  afterSpace: boolean;
}

class Parser {
  readonly #text: string;
  readonly #lexemes: Lexeme[];
  readonly #scope: Aliases;
  readonly #unit: string;
  #at = 0;
  #depth = 0;

  constructor(text: string, scope: Aliases, unit: string) {
    this.#text = text;
    this.#lexemes = Array.from(text.trim().matchAll(LEXEME), ([, space, lexeme = '']) => ({
      text: lexeme,
      afterSpace: space !== '',
    }));
    this.#scope = scope;
    this.#unit = unit;
  }

  list(): Quantity[] {
    const items = [this.#sum(true)];
    while (this.#next) items.push(this.#next.afterSpace ? this.#sum(true) : this.#fail());
    return items;
  }

  get #next(): Lexeme | undefined {
    return this.#lexemes[this.#at];
  }

  #take(...texts: string[]): string | undefined {
    const text = this.#next?.text;
    if (text === undefined || !texts.includes(text)) return undefined;
    this.#at++;
    return text;
  }

  #fail(): never {
    const where = this.#next ? `at ${shown(this.#next.text)}` : 'at its end';
    throw new BadToken(
      `has ${shown(this.#text)}, which cannot be worked out ${where}`,
      'Correct the sum, or the type.',
    );
  }

  #sum(inList: boolean): Quantity {
    let result = this.#product();
    // In "8 -4" the minus belongs to a second item.
    while (
      !(
        inList &&
        this.#next?.afterSpace &&
        this.#next.text === '-' &&
        this.#lexemes[this.#at + 1]?.afterSpace === false
      )
    ) {
      const sign = this.#take('+', '-');
      if (!sign) break;
      result = add(result, this.#product(), sign === '+' ? 1 : -1, this.#unit);
    }
    return result;
  }

  #product(): Quantity {
    let result = this.#signed();
    for (let operator = this.#take('*', '/', '%'); operator; operator = this.#take('*', '/', '%')) {
      const right = this.#signed();
      if (operator === '%') result = callFunction('rem', [result, right], this.#unit);
      else result = operator === '*' ? multiply(result, right) : divide(result, right, this.#unit);
    }
    return result;
  }

  #signed(): Quantity {
    if (++this.#depth > DEEPEST)
      throw new BadToken('has a sum that is nested too deeply', 'Split it into several tokens.');
    const sign = this.#take('-', '+');
    let result = sign ? this.#signed() : this.#withUnit(this.#operand());
    if (sign) result = multiply(result, constant(sign === '-' ? -1 : 1));
    else if (this.#take('^')) result = callFunction('pow', [result, this.#signed()], this.#unit);
    this.#depth--;
    return result;
  }

  /** `{size}rem`. A bare number that was given pixels for want of a unit takes this one instead. */
  #withUnit(quantity: Quantity): Quantity {
    const { text = '', afterSpace = true } = this.#next ?? {};
    if (afterSpace || !/^(?:[a-z]+|%)$/i.test(text) || quantity.kind === 'keyword') return quantity;
    const measure = measureOf(quantity);
    if (quantity.kind !== 'number' && measure?.unit !== text && measure?.unit !== 'px') this.#fail();
    this.#at++;
    if (quantity.kind === 'number') return inUnit(quantity, text);
    return measure?.unit === text ? quantity : constant(measure?.amount ?? 0, text);
  }

  #operand(): Quantity {
    const text = this.#next?.text ?? '';
    const [, amount, unit] = MEASURE.exec(text) ?? [];
    if (!/^(?:[a-z(]|\{.)/is.test(text) && !amount) this.#fail();
    this.#at++;
    if (amount) return constant(Number(amount), unit);
    if (text[0] === '{') return this.#alias(text.slice(1, -1));
    if (text.endsWith(')')) return opaque(text, 'unknown');
    if (!text.endsWith('(')) return /^pi$/i.test(text) ? constant(Math.PI) : opaque(text, 'keyword');
    const inputs = [this.#sum(false)];
    while (this.#take(',')) inputs.push(this.#sum(false));
    if (!this.#take(')')) this.#fail();
    return callFunction(text.slice(0, -1).toLowerCase() || 'calc', inputs, this.#unit);
  }

  #alias(path: string): Quantity {
    const { css, value } = this.#scope.alias(path);
    const isNumeric = /^[\d.a-z+-]/i.test(value) && !/^(?:rgb|hsl|oklch|color)|\{/.test(value);
    const [quantity, ...more] = isNumeric ? calculate(value, this.#scope, this.#unit) : [];
    if (!quantity || more.length) throw new BadToken(`uses {${path}} as a number, but that is ${shown(value)}`);
    // Text such as "4 + 4" is a number here, but var() would hand it to the browser as it stands.
    return /^[^(\s*/+^]*(?:\(.*\))?$/.test(value) && !/\d[ds]p$|^(?!calc|min|max|clamp|var|env)\w+\(/i.test(value)
      ? { ...quantity, live: css }
      : quantity;
  }
}
