import { locate, type Source } from '../../core/index.ts';
import { type Statement, statementsOf, type Token } from './ecss-statements.ts';
import { inlineImport } from './inline-import.ts';
import { interpolatedCss, literalCss } from './literal-css.ts';
import type { ReaderContext } from './reader.ts';
import { declaration, shift, type Template, text } from './template.ts';

const PROPERTY = /^\s*([*_]?[\w-]+)\s*:/;
/** The statements that an `@import` may follow. */
const LEADING = /^\s*@(?:import|charset|layer)\b/i;
const IMPORTANT = /(?<!\s)\s*!\s*important\s*$/i;
/** What stands before a URL, or before the value in an attribute selector. */
const TAKES_QUOTED = /(?:url\(|@import|=)\s*$/i;
/** Properties and descriptors for which a lone string is a value in its own right. */
const TAKES_STRINGS =
  /^(?:--.*|-ms-filter|(?:-\w+-)?(?:content|quotes|font-(?:family|\w+-settings|language-override)|grid(?:-template(?:-areas)?)?|list-style(?:-type)?|text-(?:overflow|emphasis(?:-style)?)|hyphenate-character|animation(?:-name)?|syntax|initial-value|prefix|suffix|symbols|negative|locale))$/i;

export const readEcss = (source: Source, context: ReaderContext): Template => read(source, context, false);

/** Plain CSS: its strings keep their quotes, unless they hold an expression. */
export const readCss = (source: Source, context: ReaderContext): Template => read(source, context, true);

function read(source: Source, context: ReaderContext, isPlainCss: boolean): Template {
  const statements: Template[] = [];
  /** The imports that are left to the browser. They go where the first inlined one is, ahead of its rules. */
  let links: Template | undefined;
  let hasRules = false;
  let depth = 0;
  for (const statement of statementsOf(source, isPlainCss, context.report)) {
    const { tokens, end, endAt } = statement;
    const start = tokens.findIndex(({ type, raw }) => type !== 'comment' && raw.trim());
    const rest = { ...statement, tokens: start < 0 ? [] : tokens.slice(start) };
    const [first] = rest.tokens;
    const isLeading: boolean = !hasRules && end !== '{' && LEADING.test(first?.raw ?? '');
    hasRules ||= !isLeading;
    const inner: Template = [];
    const special = context.report.attempt(() => {
      if (end === '{') return undefined;
      return depth ? readDeclaration(rest, context, isPlainCss) : inlineImport(rest, context, inner);
    });
    if (!depth && special) {
      if (!links) {
        links = [];
        statements.push(links);
      }
      links.push(...inner);
    } else if (isLeading && first && /^\s*@import/i.test(first.raw)) {
      const linkAt = shift(first.at, first.raw.indexOf('@'));
      const link: Template = [
        { kind: 'import', children: [...readTokens(tokens, context), text(links ? ';' : end, endAt)], linkAt },
      ];
      if (links) links.push(...link);
      else statements.push(link);
      continue;
    }
    statements.push(readTokens(special ? tokens.slice(0, start) : tokens, context), special ?? []);
    if (!special || end === '}') statements.push([text(end, endAt)]);
    depth = Math.max(0, depth + Number(end === '{') - Number(end === '}'));
  }
  return statements.flat();
}

function readDeclaration(
  { tokens, endAt }: Statement,
  context: ReaderContext,
  isPlainCss: boolean,
): Template | undefined {
  const [first, ...others] = tokens.filter(({ type }) => type !== 'comment');
  const [head, property] = (first?.type === 'text' && PROPERTY.exec(first.raw)) || [];
  if (!first || !head || !property || !others.length) return undefined;

  const value = [{ ...first, raw: first.raw.slice(head.length), at: shift(first.at, head.length) }, ...others];
  const last = value.at(-1);
  const [important = ''] = (last?.type === 'text' && IMPORTANT.exec(last.raw)) || [];
  if (last && important) value[value.length - 1] = { ...last, raw: last.raw.slice(0, -important.length) };

  const [only, extra] = value.filter(({ raw }) => raw.trim());
  const takesStrings = TAKES_STRINGS.test(property);
  const isLoneString = only?.type === 'string' && !extra;
  const parts =
    isLoneString && (hasExpression(only) || !(isPlainCss || takesStrings))
      ? [text(' ', only.at), ...unquoted(only, context)]
      : readTokens(value, context, (token) => takesStrings || warnOfQuotes(token, context));
  return declaration([text(head, first.at)], [parts], text(`${important.trimEnd()};`, endAt));
}

/**
 * A string with an expression loses its quotes, except in `url()`. In a declaration it keeps them outside brackets
 * too, as in RichFaces, and `onQuotesKept` is told.
 */
function readTokens(tokens: Token[], context: ReaderContext, onQuotesKept?: (token: Token) => unknown): Template {
  const template: Template[] = [];
  let literal: Token | undefined;
  let brackets = 0;
  const flush = (): void => {
    if (literal) template.push(literalCss(literal.raw, literal.at, context));
    literal = undefined;
  };
  for (const token of tokens) {
    if (!hasExpression(token)) {
      literal = literal ? { ...literal, raw: literal.raw + token.raw } : token;
      if (token.type === 'text') brackets += token.raw.split('(').length - token.raw.split(')').length;
      continue;
    }
    const isBare = token.type === 'string' && onQuotesKept && brackets <= 0;
    const keepsQuotes = isBare || (token.type === 'string' && TAKES_QUOTED.test(literal?.raw.slice(-80) ?? ''));
    const quote = text(token.raw.charAt(0), token.at);
    if (isBare) onQuotesKept(token);
    flush();
    template.push(
      keepsQuotes ? [quote, ...interpolatedCss(token.parts, token.at, context), quote] : unquoted(token, context),
    );
  }
  flush();
  return template.flat();
}

const hasExpression = ({ parts }: Token): boolean => parts.some((part) => typeof part !== 'string');

function warnOfQuotes({ at }: Token, { report }: ReaderContext): void {
  const message = 'Only a value that is one string loses its quotes, so browsers will ignore this declaration.';
  report.warn(message, 'Put the quotes around the whole value.', locate(at));
}

function unquoted({ parts, at }: Token, context: ReaderContext): Template {
  const plain = parts.map((part) => (typeof part === 'string' ? part.replace(/\\(["'])/g, '$1') : part));
  return interpolatedCss(plain, shift(at, 1), context);
}

/** The value of one declaration in plain CSS. */
export function readCssValue(source: Source, context: ReaderContext): Template {
  const statements = [...statementsOf(source, true, context.report)];
  return statements.flatMap(({ tokens, end, endAt }) => [...readTokens(tokens, context), text(end, endAt)]);
}
