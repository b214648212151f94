import { kebabCase } from '../../core/index.ts';
import { parseColor } from '../../gradients/index.ts';
import { type DesignToken, STANDARD_PARAMETERS } from '../../skins/index.ts';

/** Groups that say what kind of token follows, and nothing about its part. */
const SILENT_WORDS = /^(?:colou?rs?|sys|system|theme|semantic|global|core|palette|base|default|main|root)$/;
/** The names that a brand's colour goes by, the likeliest first. */
const SEED_NAMES = [
  'seed',
  'brand',
  'brand primary',
  'primary',
  'accent',
  'background brand',
  'bg accent emphasis',
  'accent background',
  'brand background',
  'interactive',
];
const MIDDLE_STEPS = ['', ' 600', ' 500', ' 60', ' 50'];

const wordsOf = (path: string): string[] => kebabCase(path).split(/[-_]/).filter(Boolean);

/** The token whose name says that it plays a part, by parameter. A name must spell the whole of the part. */
export function guessParts(tokens: readonly DesignToken[]): Map<string, DesignToken> {
  const shortFirst = tokens.toSorted((a, b) => a.path.length - b.path.length);
  const guesses = new Map<string, DesignToken>();
  const colors = shortFirst.filter(({ type, value }) => type === 'color' && parseColor(value)?.alpha === 1);
  const gist = ({ path }: DesignToken): string =>
    wordsOf(path)
      .filter((word) => !SILENT_WORDS.test(word))
      .join(' ');
  const byGist = new Map(colors.toReversed().map((token) => [gist(token), token]));
  const seed = MIDDLE_STEPS.flatMap((step) => SEED_NAMES.flatMap((name) => byGist.get(name + step) ?? []))[0];
  if (seed) guesses.set('seedColor', seed);

  const standard = new Map([...STANDARD_PARAMETERS].map(([name, { kind }]) => [name.toLowerCase(), { name, kind }]));
  for (const token of shortFirst) {
    const words = wordsOf(token.path);
    const start = words.findIndex((word) => !SILENT_WORDS.test(word));
    const spelt = words.slice(start).join('');
    const match =
      standard.get(spelt) ??
      standard.get(words.join('')) ??
      (token.type === 'color' ? standard.get(`${spelt}color`) : undefined);
    // One word, such as "warning", does not say whether it is for text or for a fill.
    const isClear =
      match &&
      (words.length - start > 1 || match.name === token.path) &&
      (match.kind === 'color') === (token.type === 'color');
    if (isClear && !guesses.has(match.name)) guesses.set(match.name, token);
  }
  return guesses;
}
