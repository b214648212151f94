import { prefixed, rule, SKIN_ROOTS, same } from '../shared/css.ts';
import { brand, canvas, ramp, skin } from '../shared/skin.ts';
import { any, edge, FOCUS, fill, hovered, paint, ring } from './paint.ts';

const ICON_BUTTONS = `${any(`carousel-prev carousel-next row-toggler rowgroup-toggler-icon tree-toggler treetable-toggler
  datepicker-prev datepicker-next picker-up picker-down selectcheckboxmenu-close log-button dialog-titlebar-icon
  sidebar-close panel-titlebar-icon paginator-first paginator-prev paginator-next paginator-last paginator-page
  tabs-navscroller-btn`)}, .ui-row-editor > a, .ui-treetable .ui-row-editor .ui-icon, .timeline-navigation`;

/** The theme's few variables, which PrimeFlex and applications read, and what all components share. */
export const root = [
  rule(SKIN_ROOTS, {
    'color-scheme': skin.scheme,
    ...prefixed('--surface', {
      ...same(skin.page, 'a', 'section', 'card'),
      ...same(skin.surface, 'b', 'ground'),
      ...same(skin.hover, 'c', 'hover'),
      ...same(skin.border, 'd', 'border'),
      ...same(skin.popup, 'e', 'f', 'overlay'),
      0: skin.page,
      // PrimeFlex expects these to run from the page to the text, in a dark theme too.
      ...Object.fromEntries(
        Object.entries({ 50: 3, 100: 6, 200: 11, 300: 18, 400: 34, 500: 62, 600: 70, 700: 78, 800: 89, 900: 100 }).map(
          ([step, share]) => [step, `color-mix(in oklab, ${skin.text} ${share}%, ${skin.page})`],
        ),
      ),
    }),
    ...ramp('--primary', 'brand'),
    ...ramp('--p-primary', 'brand'),
    ...same(brand.text, '--primary-color', '--p-primary-color'),
    ...same(skin.page, '--primary-color-text', '--p-primary-contrast-color'),
    '--text-color': skin.text,
    '--text-color-secondary': skin.muted,
    '--ground-background': skin.surface,
    '--font-family': skin.font,
    '--border-radius': skin.controlRadius,
    '--maskbg': skin.backdrop,
    '--focus-ring': ring['box-shadow'],
  }),
  rule(':where(body, [data-skin])', canvas),
  paint(1, '.ui-widget', { 'font-family': skin.font, 'font-size': skin.fontSize }),
  paint(1, '.ui-widget-overlay', { 'background-color': skin.backdrop }),
  paint(1, any('link commandlink'), { color: brand.text }),
  paint(2, `${any('link commandlink')}:is(:hover, :active)`, { color: brand.textHover }),
  paint(6, ICON_BUTTONS, { color: skin.muted }),
  paint(6, `${any('panel-titlebar accordion-header')} .ui-panel-titlebar-icon`, { color: 'inherit' }),
  paint(7, `:is(${ICON_BUTTONS}):is(:hover, .ui-state-hover)`, hovered),
  paint(7, `:is(${ICON_BUTTONS})${FOCUS}`, ring),
  paint(7, '.ui-paginator-page.ui-state-active', fill(brand.fill, brand.onFill), edge(brand.fill)),
];
