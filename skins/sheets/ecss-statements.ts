import type { Position, Report, Source } from '../../core/index.ts';
import { parseExpression } from '../expressions/parse-expression.ts';
import type { Expression, Interpolation } from '../expressions/syntax.ts';

export interface Token {
  /** A string's `parts` are what is between its quotes. */
  type: 'text' | 'comment' | 'string' | 'expression';
  raw: string;
  parts: Interpolation;
  at: Position;
}

/** A selector, an at-rule's prelude or a declaration. */
export interface Statement {
  tokens: Token[];
  /** What ended it: `{`, `}`, `;`, or nothing at the end of the file. */
  end: string;
  endAt: Position;
}

const PLAIN_TEXT =
  /(?:url\((?![\s"']|[^()]*#\{)[^()]*(?:\([^)]{0,200})?\)|\\[\s\S]|(?!url\(|\/\*|#\{)[^"'(){};\\]){1,4096}|[\s\S]/iy;
const STRING_TEXT = /\\[\s\S]|[^"'#\\\n]+|[\s\S]/y;
const NAMES_THE_SKIN = /#\{[^{};]*\b(?:richSkin|a4jSkin|resource)\b/y;

/**
 * Splits CSS into statements. No CSS tokenizer will do, since an expression may hold braces and either quote.
 * In plain CSS, `#{` starts an expression only if that names the skin or a resource.
 */
export function* statementsOf(source: Source, isPlainCss: boolean, report: Report): Generator<Statement> {
  const scanner = new Scanner(source, isPlainCss, report);
  let tokens: Token[] = [];
  let brackets = 0;
  for (let token = scanner.next(); token; token = scanner.next()) {
    const { type, raw, at } = token;
    if (type === 'text' && (raw === '(' || raw === ')')) brackets = Math.max(0, brackets + (raw === '(' ? 1 : -1));
    const last = tokens.at(-1);
    if (type === 'text' && !brackets && /^[{};]$/.test(raw)) {
      yield { tokens, end: raw, endAt: at };
      tokens = [];
    } else if (type === 'text' && last?.type === 'text') {
      last.raw += raw;
    } else {
      tokens.push(token);
    }
  }
  yield { tokens, end: '', endAt: { source, offset: source.text.length } };
}

class Scanner {
  readonly #source: Source;
  readonly #isPlainCss: boolean;
  readonly #report: Report;
  #offset = 0;

  constructor(source: Source, isPlainCss: boolean, report: Report) {
    this.#source = source;
    this.#isPlainCss = isPlainCss;
    this.#report = report;
  }

  next(): Token | undefined {
    const { text } = this.#source;
    const start = this.#offset;
    if (start >= text.length) return undefined;
    const [type, parts] = this.#scan(text, start);
    return { type, raw: text.slice(start, this.#offset), parts, at: { source: this.#source, offset: start } };
  }

  #scan(text: string, start: number): [Token['type'], Interpolation] {
    if (text.startsWith('/*', start)) {
      const end = text.indexOf('*/', start + 2);
      this.#offset = end < 0 ? text.length : end + 2;
      return ['comment', []];
    }
    if (text[start] === '"' || text[start] === "'") return this.#string(text[start]);
    if (this.#atExpression()) return ['expression', [this.#expression()]];
    this.#take(PLAIN_TEXT);
    return ['text', []];
  }

  #string(quote: string): [Token['type'], Interpolation] {
    const parts: Interpolation = [];
    let literal = '';
    for (this.#offset++; ; ) {
      if (this.#atExpression()) {
        parts.push(literal, this.#expression());
        literal = '';
        continue;
      }
      const chunk = this.#take(STRING_TEXT);
      if (chunk === quote) return ['string', [...parts, literal].filter((part) => part !== '')];
      // A browser gives up on a string at the end of its line, and so must see it as it was typed.
      if (chunk === '\n' || chunk === '') return ['text', []];
      literal += chunk;
    }
  }

  #atExpression(): boolean {
    if (!this.#source.text.startsWith('#{', this.#offset)) return false;
    NAMES_THE_SKIN.lastIndex = this.#offset;
    return !this.#isPlainCss || NAMES_THE_SKIN.test(this.#source.text);
  }

  #expression(): Expression {
    const start = this.#offset;
    const line = this.#source.text.slice(start, start + 10_000);
    const origin = { source: this.#source, offset: start };
    const parsed = this.#report.attempt(() => parseExpression(withoutEscapedQuotes(line), 0, origin));
    this.#offset += parsed?.end ?? /^#\{[^}\n"']*\}?/.exec(line)?.[0].length ?? 1;
    return parsed?.expression ?? { kind: 'literal', value: null };
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#offset;
    const [match = ''] = pattern.exec(this.#source.text) ?? [];
    this.#offset += match.length;
    return match;
  }
}

/** `resource[\'x\']` as `resource[ 'x' ]`, which is as long, so that positions hold. */
function withoutEscapedQuotes(text: string): string {
  const head = /^[^}"']*\\["'][^}]*/.exec(text)?.[0];
  return head ? head.replace(/\\(["'])(.*?)\\\1/g, ' $1$2$1 ') + text.slice(head.length) : text;
}
