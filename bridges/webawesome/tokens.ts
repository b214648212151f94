import { block, type Declarations, each, prefixed, rule, SKIN_ROOTS, same, translucent } from '../shared/css.ts';
import { brand, canvas, neutral, skin, smallRadius, type Tone, tonesBy, variable } from '../shared/skin.ts';

const VARIANTS = tonesBy({
  brand: 'brand',
  neutral: 'neutral',
  success: 'success',
  warning: 'warning',
  danger: 'error',
});

/** Web Awesome numbers a tint by its lightness. */
const TINTS = {
  '95': 50,
  '90': 100,
  '80': 200,
  '70': 300,
  '60': 400,
  '50': 600,
  '40': 700,
  '30': 800,
  '20': 900,
  '10': 950,
};

function variant([own, tone]: [string, Tone]): Declarations {
  const text = own === 'neutral' ? skin.text : tone.text;
  return {
    [`--wa-color-${own}`]: tone.fill,
    ...prefixed(`--wa-color-${own}`, {
      ...each(Object.entries(TINTS), ([tint, step]) => ({ [tint]: variable(`${tone.name}-${step}`) })),
      '05': `color-mix(in oklab, ${variable(`${tone.name}-950`)}, black 25%)`,
      'fill-quiet': tone.soft,
      'fill-normal': tone.softHover,
      'fill-loud': tone.fill,
      ...same(tone.softBorder, 'border-quiet', 'border-normal'),
      'border-loud': tone.mark,
      'on-quiet': tone.text,
      'on-normal': text,
      ...same(tone.onFill, 'on-loud', 'on'),
    }),
  };
}

/** Each size as a multiple of the middle one, as in the default theme. */
const FONT_SIZES = {
  '3xs': 0.625,
  '2xs': 0.69,
  xs: 0.79,
  s: 0.89,
  m: 1,
  l: 1.27,
  xl: 1.6,
  '2xl': 2.03,
  '3xl': 2.57,
  '4xl': 3.25,
  '5xl': 4.11,
};

/** Moves a fill away from its text, so that a state never has less contrast than rest. */
const awayFromText = (percent: number): string => `oklch(from currentColor round(1.15 - l) 0 0) ${percent}%`;

export const tokens = [
  rule(
    [...SKIN_ROOTS, '.wa-light', '.wa-dark', '.wa-invert', '[class*="wa-theme-"]'],
    same(skin.scheme, 'color-scheme', '--wa-color-scheme'),
    each(VARIANTS, variant),
    prefixed('--wa-color', {
      'surface-raised': skin.popup,
      'surface-default': skin.page,
      'surface-lowered': skin.surface,
      'surface-border': skin.border,
      'text-normal': skin.text,
      'text-quiet': skin.muted,
      'text-link': brand.text,
      'overlay-modal': skin.backdrop,
      'overlay-inline': translucent(neutral.mark, 12),
      shadow: '#00000024',
      focus: skin.focus,
      'mix-hover': awayFromText(12),
      'mix-active': awayFromText(22),
    }),
    prefixed('--wa-font', {
      'family-body': skin.font,
      'family-heading': skin.headerFont,
      'weight-heading': skin.headerWeight,
      ...each(Object.entries(FONT_SIZES), ([size, factor]) => ({
        [`size-${size}`]: `round(${skin.fontSize} * ${factor} * var(--wa-font-size-scale), 1px)`,
      })),
    }),
    prefixed('--wa', {
      'border-radius-s': smallRadius,
      'border-radius-m': `min(${skin.controlRadius}, ${skin.panelRadius})`,
      'border-radius-l': skin.panelRadius,
      'panel-border-radius': skin.panelRadius,
      'focus-ring-width': '2px',
      'focus-ring': 'var(--wa-focus-ring-style) var(--wa-focus-ring-width) var(--wa-color-focus)',
      'shadow-s': '0 1px 2px var(--wa-color-shadow)',
      ...same(skin.shadow, 'shadow-m', 'shadow-l'),
    }),
    prefixed('--wa-form-control', {
      'background-color': skin.control,
      'border-color': skin.controlBorder,
      'border-radius': skin.controlRadius,
      'activated-color': brand.text,
      'label-color': skin.text,
      'value-color': skin.controlText,
      ...same(skin.muted, 'hint-color', 'placeholder-color'),
    }),
    prefixed('--wa-tooltip', {
      ...same(skin.text, 'background-color', 'border-color'),
      'content-color': skin.page,
      'border-radius': smallRadius,
      'font-size': 'var(--wa-font-size-s)',
    }),
  ),
  // These paint on-loud over the activated colour, which is not the brand's fill where that is too faint for a mark.
  rule(['wa-checkbox', 'wa-pagination', 'wa-option', 'input[type="checkbox"]'], {
    '--wa-color-brand-on-loud': skin.page,
  }),
  rule(['wa-progress-bar', 'wa-progress-ring', 'wa-spinner', 'wa-tab-group', 'progress'], {
    '--wa-color-brand-fill-loud': brand.text,
    '--wa-color-brand-on-loud': skin.page,
  }),
  block(
    '@layer wa-theme-overrides',
    rule(':where([data-skin])', canvas),
    rule(':where(body, [data-skin]:not(html))', { 'font-size': 'var(--wa-font-size-m)' }),
  ),
];
