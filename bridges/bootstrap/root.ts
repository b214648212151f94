import { each, rule, SKIN_ROOTS, translucent } from '../shared/css.ts';
import { brand, canvas, neutral, skin, tone, variable } from '../shared/skin.ts';
import { bs, THEME_COLORS } from './names.ts';

const channels = (name: string): string => variable(`${name}-rgb`);

/** Bootstrap's global variables. */
export const root = [
  rule(
    [...SKIN_ROOTS, '[data-bs-theme]'],
    { 'color-scheme': skin.scheme },
    each(THEME_COLORS, ([own, { name, fill, text, soft, softBorder }]) => ({
      [`--bs-${own}`]: fill,
      ...bs(own, {
        rgb: channels(`${name}-fill`),
        'text-emphasis': text,
        'bg-subtle': soft,
        'border-subtle': softBorder,
      }),
    })),
    each(['light', 'dark'], (own) =>
      bs(own, {
        'text-emphasis': skin.text,
        'bg-subtle': own === 'light' ? skin.surface : neutral.softHover,
        'border-subtle': neutral.softBorder,
      }),
    ),
    bs('', {
      light: skin.surface,
      'light-rgb': channels('additional-background'),
      'font-sans-serif': skin.font,
      'body-font-family': skin.font,
      'body-font-size': skin.fontSize,
      'body-color': skin.text,
      'body-color-rgb': channels('general-text'),
      'body-bg': skin.page,
      'body-bg-rgb': channels('general-background'),
      'emphasis-color': skin.text,
      'emphasis-color-rgb': channels('general-text'),
      'secondary-color': skin.muted,
      'secondary-color-rgb': channels('neutral-text'),
      'secondary-bg': neutral.soft,
      'secondary-bg-rgb': channels('neutral-soft'),
      'tertiary-color': skin.muted,
      'tertiary-color-rgb': channels('neutral-text'),
      'tertiary-bg': skin.surface,
      'tertiary-bg-rgb': channels('additional-background'),
      'link-color': brand.text,
      'link-color-rgb': channels('brand-text'),
      'link-hover-color': brand.textHover,
      'link-hover-color-rgb': channels('brand-text-hover'),
      'code-color': brand.text,
      'highlight-color': skin.text,
      'highlight-bg': tone('warning').softHover,
      'border-color': skin.border,
      'border-color-translucent': skin.border,
      'border-radius': skin.controlRadius,
      'border-radius-sm': `calc(${skin.controlRadius} * 0.75)`,
      'border-radius-lg': skin.panelRadius,
      'border-radius-xl': `calc(${skin.panelRadius} * 1.6)`,
      'border-radius-xxl': `calc(${skin.panelRadius} * 3.2)`,
      'box-shadow': skin.shadow,
      'focus-ring-color': translucent(skin.focus, 75),
      'form-valid-color': tone('success').text,
      'form-valid-border-color': tone('success').mark,
      'form-invalid-color': tone('error').text,
      'form-invalid-border-color': tone('error').mark,
    }),
  ),
  rule(':where([data-skin])', canvas),
  rule(':where([data-skin]:not(html))', { 'font-size': skin.fontSize }),
  rule(':where(h1, h2, h3, h4, h5, h6, .h1, .h2, .h3, .h4, .h5, .h6)', { 'font-family': skin.headerFont }),
  rule(['mark', '.mark'], { color: skin.text }),
  rule('.blockquote-footer', { color: skin.muted }),
];
