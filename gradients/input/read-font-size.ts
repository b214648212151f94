import type { Given } from './given.ts';
import { readSize } from './read-size.ts';
import { toPixels } from './to-pixels.ts';

const MEDIUM = 16;
/** As browsers show them. */
const KEYWORDS = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    smaller: 13,
    large: 18,
    larger: 19,
    'x-large': 24,
    'xx-large': 32,
    'xxx-large': 48,
  }),
);
const DEPENDS_ON_PAGE =
  /^(?:medium|inherit|initial|unset|revert|[\d.]+(?:r?(?:ex|ch|lh)|[sld]?v\w+|cq\w+)|(?:calc|clamp|min|max|var)\(.*\))$/;

/** Like `readSize`, for any CSS font size. What is relative to the page is taken on a page of 16px text. */
export function readFontSize(value: Given, times: number): number {
  const css = value.text
    .toLowerCase()
    .replace(/! ?important$/, '')
    .trim();
  const pixels = /^[\d.]*\d%$/.test(css)
    ? (Number.parseFloat(css) / 100) * MEDIUM
    : (toPixels(css) ?? KEYWORDS.get(css) ?? (DEPENDS_ON_PAGE.test(css) ? MEDIUM : undefined));
  return readSize(value, times, pixels);
}
