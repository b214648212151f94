import { type CSSToken, TokenType, tokenizer } from '@csstools/css-tokenizer';
import { AtRule, type ChildNode, Comment, type Container, Declaration, Root, Rule } from 'postcss';
import { LIMITS } from '../../core/index.ts';

const CLOSERS = new Map([
  [TokenType.OpenCurly, '}'],
  [TokenType.OpenParen, ')'],
  [TokenType.Function, ')'],
  [TokenType.OpenSquare, ']'],
]);
/** At-rules that hold rules alone, unless they stand in a style rule. */
const HOLDS_RULES = /^(?:media|supports|layer|container|starting-style|(?:-\w+-)?(?:keyframes|document))$/i;
const PROPERTY = /^[*$]?(?:[\w-]|\\.|\P{ASCII})+$/u;

export interface ParseListener {
  /** Told of each node, with the offset where it starts. */
  onNode?(node: ChildNode, offset: number): void;
  /** Gives the error to throw for blocks nested past the limit. */
  tooDeep(offset: number): Error;
}

/**
 * Builds a PostCSS tree by the CSS Syntax standard's recovery rules: what a browser would drop is dropped, and what
 * is open at the end is closed. PostCSS's own parsers either throw on such CSS, or repair it into rules that apply.
 * Gives a tree for each `batchSize` top-level nodes, so that a large sheet need not be in memory at once.
 */
export function* parseCss(css: string, listener: ParseListener, batchSize: number): Generator<Root> {
  const parser = new Parser(css, listener);
  do {
    const root = new Root();
    parser.readBlock(root, true, 0, batchSize);
    yield root;
  } while (!parser.isDone);
}

/** A run of tokens with its brackets closed. */
interface Run {
  text: string;
  /** It has a broken string or URL, or a bracket that closes nothing. */
  isBroken: boolean;
}

class Parser {
  readonly #tokenizer: ReturnType<typeof tokenizer>;
  readonly #listener: ParseListener;
  /** Those read since the start of the current statement, to which the parser may have to go back. */
  #tokens: CSSToken[] = [];
  #index = 0;

  constructor(css: string, listener: ParseListener) {
    this.#tokenizer = tokenizer({ css });
    this.#listener = listener;
  }

  get isDone(): boolean {
    return !this.#peek();
  }

  readBlock(parent: Container, holdsRules: boolean, depth: number, most = Number.POSITIVE_INFINITY): void {
    for (let token = this.#peek(); token; token = this.#peek()) {
      if (parent.nodes?.length === most) return;
      this.#tokens = this.#tokens.slice(this.#index);
      this.#index = 0;
      const [type, raw, offset] = token;
      if (depth > LIMITS.nesting) throw this.#listener.tooDeep(offset);
      if (type === TokenType.CloseCurly && depth) break;
      const isFiller = holdsRules ? !depth && (raw === '<!--' || raw === '-->') : raw === ';';
      if (type === TokenType.Whitespace || isFiller) {
        this.#index++;
        continue;
      }
      const node = this.#node(token, holdsRules, depth);
      if (!node) continue;
      this.#listener.onNode?.(node, offset);
      parent.push(node);
    }
    this.#index++;
  }

  #node([type, raw]: CSSToken, holdsRules: boolean, depth: number): ChildNode | undefined {
    if (type === TokenType.Comment) {
      this.#index++;
      return new Comment({ text: raw.slice(2).replace(/\*\/$/, ''), raws: { left: '', right: '' } });
    }
    if (type === TokenType.AtKeyword) return this.#atRule(raw.slice(1), holdsRules, depth);
    const start = this.#index;
    const declaration = holdsRules ? undefined : this.#declaration();
    if (declaration) return declaration === 'dropped' ? undefined : declaration;
    this.#index = start;
    return this.#rule(holdsRules, depth);
  }

  #atRule(name: string, holdsRules: boolean, depth: number): AtRule | undefined {
    this.#index++;
    const { text, isBroken } = this.#run(depth ? '{;}' : '{;');
    const rule = new AtRule({ name, params: text });
    const next = this.#peek()?.[1];
    if (next !== '}') this.#index++;
    if (next === '{') {
      rule.nodes = [];
      this.readBlock(rule, holdsRules && HOLDS_RULES.test(name), depth + 1);
    }
    return isBroken ? undefined : rule;
  }

  #rule(holdsRules: boolean, depth: number): Rule | undefined {
    const { text, isBroken } = this.#run(`{${depth ? '}' : ''}${holdsRules ? '' : ';'}`);
    if (this.#peek()?.[1] !== '{') return undefined;
    this.#index++;
    const rule = new Rule({ selector: text });
    this.readBlock(rule, false, depth + 1);
    return isBroken || !text ? undefined : rule;
  }

  /** `undefined` when these tokens are to be read as a nested rule instead. */
  #declaration(): Declaration | 'dropped' | undefined {
    const prop = this.#run(':{;}')
      .text.replace(/\/\*[\s\S]*?\*\//g, ' ')
      .trim();
    if (this.#peek()?.[1] !== ':' || !PROPERTY.test(prop)) return undefined;
    this.#index++;
    const isCustom = prop.startsWith('--');
    const { text, isBroken } = this.#run(isCustom ? ';}' : '{;}');
    if (this.#peek()?.[1] === '{') return undefined;
    const value = text.replace(/!\s*important$/i, '').trimEnd();
    if (isBroken || !(value || isCustom)) return 'dropped';
    return new Declaration({ prop, value, ...(value !== text && { important: true }) });
  }

  /** Takes tokens up to one of the `stops` characters that is in no bracket. */
  #run(stops: string): Run {
    const awaited: string[] = [];
    const run = { text: '', isBroken: false };
    let space = '';
    for (let token = this.#peek(); token; token = this.#peek()) {
      const [type, raw] = token;
      if (!awaited.length && raw.length === 1 && stops.includes(raw)) break;
      this.#index++;
      const closer = CLOSERS.get(type);
      if (closer) awaited.push(closer);
      else if (raw === awaited.at(-1)) awaited.pop();
      else if (/^[)\]}]$/.test(raw) || (raw === ';' && !awaited.length)) run.isBroken = true;
      else if (type === TokenType.BadString || type === TokenType.BadURL) run.isBroken = true;
      if (type === TokenType.Whitespace) {
        space = run.text && raw;
      } else {
        run.text += space + (this.#peek() ? raw : closed(token));
        space = '';
      }
    }
    run.text += awaited.reverse().join('');
    return run;
  }

  #peek(): CSSToken | undefined {
    while (this.#tokens.length <= this.#index) this.#tokens.push(this.#tokenizer.nextToken());
    const token = this.#tokens[this.#index];
    return token?.[0] === TokenType.EOF ? undefined : token;
  }
}

/** The last token of the file, which may have been cut short. */
function closed([type, raw]: CSSToken): string {
  const whole = raw.replace(/\\.|\\$/gs, (escaped) => (escaped.length > 1 ? escaped : ''));
  const bare = whole.replace(/\\./gs, '_');
  if (type === TokenType.Comment) return '';
  if (type === TokenType.String && (bare.length < 2 || bare.at(-1) !== bare[0])) return whole + raw.charAt(0);
  return type === TokenType.URL && !bare.endsWith(')') ? `${whole})` : whole;
}
