import { type Declarations, each, prefixed, same } from '../shared/css.ts';
import { brand, neutral, ramp, skin, smallRadius, tone } from '../shared/skin.ts';

const error = tone('error');
const overlay = { background: skin.popup, 'border-color': skin.border, color: skin.text, shadow: skin.shadow };
const listRadius = `min(${skin.controlRadius}, ${skin.panelRadius})`;

/** The tokens that all components draw on, without the prefix. */
export const semantic: Declarations = {
  ...ramp('primary', 'brand'),
  'surface-0': '#ffffff',
  ...ramp('surface', 'neutral'),
  ...prefixed('border-radius', {
    xs: `min(${skin.controlRadius}, 2px)`,
    sm: smallRadius,
    md: listRadius,
    ...same(skin.panelRadius, 'lg', 'xl'),
  }),
  // The presets use this one colour as text and as a fill, so it is the one that suits both. Buttons get the true fill.
  ...prefixed('primary', {
    color: brand.text,
    'contrast-color': skin.page,
    ...same(brand.textHover, 'hover-color', 'active-color'),
  }),
  ...prefixed('focus-ring', { color: skin.focus, width: '2px', style: 'solid', shadow: 'none' }),
  ...prefixed('highlight', {
    background: brand.soft,
    'focus-background': brand.softHover,
    ...same(brand.text, 'color', 'focus-color'),
  }),
  ...prefixed('mask', { background: skin.backdrop, color: 'var(--p-surface-200)' }),
  ...prefixed('text', {
    ...same(skin.text, 'color', 'hover-color', 'hover-muted-color'),
    'muted-color': skin.muted,
  }),
  ...prefixed('content', {
    background: skin.page,
    'hover-background': skin.hover,
    'border-color': skin.border,
    'border-radius': listRadius,
    ...same(skin.text, 'color', 'hover-color'),
  }),
  ...prefixed('form-field', {
    background: skin.control,
    'disabled-background': neutral.soft,
    ...same(skin.surface, 'filled-background', 'filled-hover-background', 'filled-focus-background'),
    'border-color': skin.controlBorder,
    'hover-border-color': skin.muted,
    'focus-border-color': skin.focus,
    'invalid-border-color': error.mark,
    'border-radius': skin.controlRadius,
    color: skin.controlText,
    ...same(skin.muted, 'disabled-color', 'placeholder-color', 'icon-color'),
    ...same(skin.muted, 'float-label-color', 'float-label-active-color'),
    'float-label-focus-color': brand.text,
    ...same(error.text, 'invalid-placeholder-color', 'float-label-invalid-color'),
    shadow: 'none',
    ...prefixed('focus-ring', { width: '1px', style: 'solid', color: skin.focus, offset: '0', shadow: 'none' }),
  }),
  ...each(['select', 'popover', 'modal'], (kind) =>
    prefixed(`overlay-${kind}`, { ...overlay, 'border-radius': kind === 'select' ? listRadius : skin.panelRadius }),
  ),
  'overlay-navigation-shadow': skin.shadow,
  ...prefixed('list-option', {
    'focus-background': skin.hover,
    'selected-background': brand.soft,
    'selected-focus-background': brand.softHover,
    ...same(skin.text, 'color', 'focus-color'),
    ...same(brand.text, 'selected-color', 'selected-focus-color'),
    ...same(skin.muted, 'icon-color', 'icon-focus-color', 'group-color'),
    'group-background': 'transparent',
    'border-radius': smallRadius,
  }),
  ...prefixed('navigation', {
    ...same(skin.hover, 'item-focus-background', 'item-active-background'),
    ...same(skin.text, 'item-color', 'item-focus-color', 'item-active-color'),
    ...each(['item-icon', 'submenu-icon'], (icon) =>
      prefixed(icon, same(skin.muted, 'color', 'focus-color', 'active-color')),
    ),
    'submenu-label-color': skin.muted,
    'submenu-label-background': 'transparent',
    'item-border-radius': smallRadius,
  }),
};
