export type Field = 'year' | 'month' | 'day' | 'weekday' | 'hour' | 'minute' | 'second' | 'dayPeriod';

/** A field with its letters, such as `yyyy`, or a literal with its text. */
export interface Token {
  type: Field | 'literal';
  text: string;
}

const FIELDS: Partial<Record<string, Field>> = {
  y: 'year',
  M: 'month',
  d: 'day',
  E: 'weekday',
  H: 'hour',
  h: 'hour',
  m: 'minute',
  s: 'second',
  a: 'dayPeriod',
};

/** Reads a pattern in the letters of Java's SimpleDateFormat. Gives a message for one that could not name a date. */
export function parsePattern(pattern: string): Token[] | string {
  const fault = (what: string): string => `The date pattern "${pattern}" ${what}`;
  const tokens: Token[] = [];
  for (const [text, quoted, letter] of pattern.matchAll(/'((?:[^']|'')*)'|([a-z])\2*|[^a-z']+|'/gi)) {
    const type = letter ? FIELDS[letter] : 'literal';
    if (!type)
      return fault(`has the letter ${letter}. Use y, M, d, E, H, h, m, s and a, and put other words in 'quotes'.`);
    if (text === "'") return fault("has a quote that is not closed. Write '' for one that is to be shown.");
    tokens.push({ type, text: quoted === undefined ? text : quoted.replaceAll("''", "'") || "'" });
  }
  const has = (type: Field): boolean => tokens.some((token) => token.type === type);
  if (!has('year') || !has('month')) return fault('needs a year (y) and a month (M; m is the minute).');
  if (has('minute') && !has('hour')) return fault('has minutes (m) but no hour (H).');
  const isHalfDay = tokens.some(({ type, text }) => type === 'hour' && text.startsWith('h'));
  return isHalfDay && !has('dayPeriod')
    ? fault('counts hours to 12 (h), so it needs AM or PM (a). H counts to 23.')
    : tokens;
}

/** A faulty pattern is reported, and the locale's own form takes its place. */
export function tokensOf(pattern: string | undefined): Token[] | undefined {
  const tokens = pattern ? parsePattern(pattern) : undefined;
  if (typeof tokens !== 'string') return tokens;
  console.error(tokens);
  return undefined;
}
