import { type CSSToken, TokenType, tokenizer } from '@csstools/css-tokenizer';

/** A span of CSS text that is a skin's `var()`, or the path of a URL, without its query and fragment. */
export type Reference = { start: number; end: number } & ({ variable: string } | { url: string });

const WORTH_READING = /(?:url|src|image(?:-set)?|var)\(|@import|\\/i;
/** The functions whose own strings are URLs. */
const TAKES_URLS = /^(?:url|src|image|(?:-webkit-)?image-set)$/i;
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|\s)?|\r?\n|([\s\S]))/gi;

/** Every way that CSS names a file or a skin's variable. `css` may be a fragment, cut off by an expression. */
export function* findReferences(css: string): Generator<Reference> {
  if (!WORTH_READING.test(css)) return;
  const { nextToken, endOfFile } = tokenizer({ css });
  /** The open functions and brackets. */
  const open: string[] = [];
  let [second, previous]: (CSSToken | undefined)[] = [];
  while (!endOfFile()) {
    const token = nextToken();
    const [type, raw, start, last] = token;
    if (type === TokenType.Whitespace || type === TokenType.Comment) continue;
    if (type === TokenType.URL || type === TokenType.BadURL) {
      const opening = /^[^(]*\(\s*/.exec(raw)?.[0].length ?? 0;
      const inside = raw.slice(opening);
      // Of the malformed ones, only a name with spaces can be told.
      if (type === TokenType.URL || !/["'(]/.test(inside)) yield* pathIn(inside, start + opening, ')');
    } else if (type === TokenType.String) {
      const isImport = previous?.[0] === TokenType.AtKeyword && /^import$/i.test(previous[4].value);
      if (isImport || TAKES_URLS.test(open.at(-1) ?? '')) yield* pathIn(raw.slice(1), start + 1, raw.charAt(0));
    } else if (token[0] === TokenType.Function) {
      open.push(token[4].value);
    } else if (type === TokenType.OpenParen) {
      open.push('');
    } else if (type === TokenType.CloseParen) {
      const isBare = /^var$/i.test(open.pop() ?? '') && second?.[0] === TokenType.Function;
      const variable = isBare && previous?.[0] === TokenType.Ident ? previous[4].value : '';
      if (second && /^--skin-[\w-]+$/.test(variable)) yield { start: second[2], end: last + 1, variable };
    } else if (type === TokenType.Semicolon || type === TokenType.OpenCurly || type === TokenType.CloseCurly) {
      open.length = 0;
    }
    [second, previous] = [previous, token];
  }
}

/** `inside` runs from a URL's first character to its `closer`, if the fragment goes that far. */
function* pathIn(inside: string, start: number, closer: string): Generator<Reference> {
  const suffix = inside.replace(ESCAPE, (escaped) => '_'.repeat(escaped.length)).search(/[?#]/);
  if (suffix < 0 && !inside.endsWith(closer)) return;
  const typed = inside.slice(0, suffix).trimEnd();
  if (typed) yield { start, end: start + typed.length, url: unescapeCss(typed) };
}

export function unescapeCss(text: string): string {
  return text.replace(ESCAPE, (_, hex?: string, plain = '') =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : plain,
  );
}
