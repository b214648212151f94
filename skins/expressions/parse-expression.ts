import type { Position } from '../../core/index.ts';
import type { BinaryOperator, Expression, PathExpression, Value } from './syntax.ts';

const TOKEN =
  /\s*((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{L}_$][\p{L}\d_$]*|'[^'\\]*(?:\\[\s\S][^'\\]*)*'|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|[=!<>]=|&&|\|\||[\s\S]|$)/uy;
const NAME = /^[\p{L}_$]/u;
const LARGEST = 400;

const WORDS = new Map(
  Object.entries({
    or: '||',
    and: '&&',
    not: '!',
    eq: '==',
    ne: '!=',
    lt: '<',
    gt: '>',
    le: '<=',
    ge: '>=',
    div: '/',
    mod: '%',
  }),
);
const LITERALS = new Map<string, Value>(Object.entries({ true: true, false: false, null: null }));
/** Loosest first. */
const PRECEDENCE: BinaryOperator[][] = [
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '>', '<=', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];

/** Parses the expression whose `#{` stands at `start` in `text`. `origin` is where `text` begins in its file. */
export function parseExpression(
  text: string,
  start: number,
  origin: Position,
): { expression: Expression; end: number } {
  return new Parser(text, start, origin).parse();
}

class Parser {
  readonly #text: string;
  readonly #opening: number;
  readonly #origin: Position;
  #token = '';
  #start = 0;
  #end: number;
  #tokensRead = 0;

  constructor(text: string, opening: number, origin: Position) {
    this.#text = text;
    this.#opening = opening;
    this.#origin = origin;
    this.#end = opening + '#{'.length;
  }

  parse(): { expression: Expression; end: number } {
    this.#advance();
    const expression = this.#choice();
    if (this.#token !== '}') throw this.#unexpected('an operator or "}"');
    return { expression, end: this.#end };
  }

  #choice(): Expression {
    const test = this.#binary(0);
    if (!this.#accept('?')) return test;
    const whenTrue = this.#choice();
    this.#expect(':');
    return { kind: 'choice', test, whenTrue, whenFalse: this.#choice() };
  }

  #binary(level: number): Expression {
    const operators = PRECEDENCE[level];
    if (!operators) return this.#unary();
    let left = this.#binary(level + 1);
    for (;;) {
      const at = this.#here();
      const operator = operators.find((candidate) => this.#accept(candidate));
      if (!operator) return left;
      if (operator === '%' && /^[,)]$/.test(this.#token)) {
        throw at.source.fault(at.offset, 'An expression has no percentages.', 'Write 0.2 for 20%.');
      }
      left = { kind: 'binary', operator, left, right: this.#binary(level + 1), at };
    }
  }

  #unary(): Expression {
    const at = this.#here();
    const operator = (['!', '-', 'empty'] as const).find((candidate) => this.#accept(candidate));
    return operator ? { kind: 'unary', operator, operand: this.#unary(), at } : this.#primary();
  }

  #primary(): Expression {
    if (this.#accept('(')) {
      const inner = this.#choice();
      this.#expect(')');
      return inner;
    }
    const value = literalValue(this.#token);
    if (value === undefined) return this.#path();
    this.#advance();
    return { kind: 'literal', value };
  }

  #path(): PathExpression {
    const at = this.#here();
    if (WORDS.has(this.#token)) throw this.#unexpected('a value');
    const path: PathExpression = { kind: 'path', root: this.#name('a value'), keys: [], at };
    for (;;) {
      if (this.#accept('.')) {
        path.keys.push({ kind: 'literal', value: this.#name('a name') });
      } else if (this.#accept('[')) {
        path.keys.push(this.#choice());
        this.#expect(']');
      } else {
        return this.#accept('(') ? { ...path, args: this.#arguments() } : path;
      }
    }
  }

  #arguments(): Expression[] {
    const args: Expression[] = [];
    while (!this.#accept(')')) {
      if (args.length) this.#expect(',');
      args.push(this.#choice());
    }
    return args;
  }

  #name(expected: string): string {
    const name = this.#token;
    if (!NAME.test(name)) throw this.#unexpected(expected);
    this.#advance();
    return name;
  }

  #accept(symbol: string): boolean {
    const matches = (WORDS.get(this.#token) ?? this.#token) === symbol;
    if (matches) this.#advance();
    return matches;
  }

  #expect(symbol: string): void {
    if (!this.#accept(symbol)) throw this.#unexpected(`"${symbol}"`);
  }

  #advance(): void {
    // The limit also bounds the depth of recursion, here and in evaluation.
    if (++this.#tokensRead > LARGEST) throw this.#fault(this.#opening, 'This expression is too long.', 'Split it up.');
    TOKEN.lastIndex = this.#end;
    this.#token = TOKEN.exec(this.#text)?.[1] ?? '';
    this.#end = TOKEN.lastIndex;
    this.#start = this.#end - this.#token.length;
  }

  #here(): Position {
    return { source: this.#origin.source, offset: this.#origin.offset + this.#start };
  }

  #unexpected(expected: string): Error {
    if (this.#token === '') return this.#fault(this.#opening, 'This expression is never closed.', 'End it with "}".');
    if (/^["']$/.test(this.#token)) {
      return this.#fault(
        this.#start,
        'This quote has no partner.',
        'Close the string, or end the expression with "}".',
      );
    }
    const cure = this.#token === '#' ? "Put a colour in quotes: '#336699'." : `Write ${expected} here.`;
    return this.#fault(this.#start, `Unexpected "${this.#token}" in an expression.`, cure);
  }

  #fault(index: number, message: string, cure: string): Error {
    return this.#origin.source.fault(this.#origin.offset + index, message, cure);
  }
}

function literalValue(token: string): Value | undefined {
  if (/^\.?\d/.test(token)) return Number(token);
  if (/^["'][\s\S]/.test(token)) return token.slice(1, -1).replace(/\\(["'\\])/g, '$1');
  return LITERALS.get(token);
}
