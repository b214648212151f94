import { parseColor } from '../../gradients/index.ts';
import type { ParameterKind } from './parameters.ts';

/** Colours that only a browser can work out. */
const LATE_COLOR =
  /\b(?:var|env|calc|color-mix|light-dark|contrast-color)\(|\(\s*from\s|^(?:currentcolor|inherit|initial|unset|revert(?:-layer)?|accentcolor(?:text)?|(?:active|link|visited|gray)text|button(?:border|face|text)|(?:canvas|field|highlight|mark|selecteditem)(?:text)?)$/i;

export function isCssColor(value: string): boolean {
  const color = value.replace(/(?<!\s)\s*!\s*important$/i, '');
  return parseColor(color) !== undefined || LATE_COLOR.test(color);
}

const NUMBER = String.raw`[+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?`;
const UNIT = 'px|pt|pc|in|cm|mm|q|%|r?(?:em|ex|ch|cap|ic|lh)|(?:[sld]?v|cq)(?:w|h|i|b|min|max)';
const IS_NUMBER = new RegExp(`^${NUMBER}$`);
const IS_LENGTH = new RegExp(String.raw`^(?:[+-]?0*\.?0+|${NUMBER}(?:${UNIT})|(?:calc|min|max|clamp|round)\(.+\))$`);
const FITS_ANY_KIND = /^(inherit|initial|unset|revert|revert-layer)$|\b(var|env)\(/;
const FONT_NAME = /^("[^"]*"|'[^']*'|-?[\p{L}_\\][\p{L}\d_\\ -]*)$/u;

const wordsOf = (css: string): string[] => css.match(/(?:\((?:[^()]|\([^()]*\))*\)|[^\s(])+/g) ?? [];
const itemsOf = (css: string): string[] => css.split(/,(?![^(]*\))/).map((item) => item.trim());

function isShadow(layer: string): boolean {
  const words = wordsOf(layer).filter((word) => word !== 'inset');
  const others = words.filter((word) => !IS_LENGTH.test(word));
  const lengths = words.length - others.length;
  return lengths >= 2 && lengths <= 4 && others.length <= 1 && others.every(isCssColor);
}

/** Each test is given the value in lower case. */
const KINDS: Record<ParameterKind, { noun: string; example: string; fits(css: string): boolean }> = {
  color: { noun: 'a colour', example: '#336699', fits: isCssColor },
  length: {
    noun: 'a length',
    example: '4px',
    fits: (css) =>
      wordsOf(css).every(
        (word) => IS_LENGTH.test(word) || /^(\/|auto|none|normal|thin|medium|thick|(min|max|fit)-content)$/.test(word),
      ),
  },
  number: { noun: 'a number', example: '0.5', fits: (css) => IS_NUMBER.test(css.replace(/%$/, '')) },
  fontSize: {
    noun: 'a font size',
    example: '14px',
    fits: (css) =>
      /^((x{1,3}-)?(small|large)|medium|smaller|larger)$/.test(css) || (IS_LENGTH.test(css) && css[0] !== '-'),
  },
  fontFamily: {
    noun: 'a list of fonts',
    example: '"Open Sans", Arial, sans-serif',
    fits: (css) =>
      itemsOf(css.replace(/"[^"]*"|'[^']*'/g, '""')).every((name) => FONT_NAME.test(name) && !/ \d/.test(name)),
  },
  fontWeight: {
    noun: 'a font weight',
    example: 'bold or 600',
    fits: (css) => /^(normal|bold|bolder|lighter)$/.test(css) || (Number(css) >= 1 && Number(css) <= 1000),
  },
  lineHeight: {
    noun: 'a line height',
    example: '1.5',
    fits: (css) => css === 'normal' || IS_NUMBER.test(css) || IS_LENGTH.test(css),
  },
  shadow: {
    noun: 'a shadow',
    example: '0 2px 8px #00000033',
    fits: (css) => css === 'none' || itemsOf(css).every(isShadow),
  },
  colorScheme: {
    noun: 'a colour scheme',
    example: 'light or dark',
    fits: (css) => /^(normal|(only )?(light|dark)( only)?|light dark|dark light)$/.test(css),
  },
};

export function fitsKind(kind: ParameterKind, css: string): boolean {
  const value = css.toLowerCase().replace(/\s*!important$/, '');
  return FITS_ANY_KIND.test(value) || KINDS[kind].fits(value);
}

function cureFor(kind: ParameterKind, css: string): string {
  if (/\s[#!]\s/.test(css)) return 'A comment needs a line of its own.';
  const repairs = [`${css}px`, `#${css}`, css.replace(/\s+/g, ''), css.replace(/^["']|["']$/g, '')];
  const meant = repairs.find((repair) => fitsKind(kind, repair));
  return meant ? `Did you mean ${meant}?` : `Write a value such as ${KINDS[kind].example}.`;
}

/** What to say of a parameter whose value is not of its kind. */
export function misfit(name: string, kind: ParameterKind, css: string): [message: string, cure: string] {
  return [`${name} must be ${KINDS[kind].noun}, and "${css}" is not one.`, cureFor(kind, css)];
}
