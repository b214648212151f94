import { rule, same, translucent } from '../shared/css.ts';
import { brand, neutral, scaledFont, skin, variable } from '../shared/skin.ts';
import { masked } from './icons.ts';
import { bs, focusRing, insetFocusRing, THEME_COLORS } from './names.ts';

const panel = { 'border-radius': skin.panelRadius, 'inner-border-radius': `max(0px, ${skin.panelRadius} - 1px)` };
const active = { 'active-color': brand.onFill, 'active-bg': brand.fill, 'active-border-color': brand.fill };

const navigation = [
  rule('.nav-link:focus-visible', { 'box-shadow': `0 0 0 2px ${skin.focus}` }),
  rule('.nav', bs('nav-link', { 'disabled-color': skin.disabled })),
  rule('.nav-pills', bs('nav-pills-link', active)),
  rule(
    ['.navbar:where(:not(.navbar-dark))', '.navbar[data-bs-theme]:where([class*="bg-body"], .bg-light, .bg-white)'],
    bs('navbar', {
      color: skin.muted,
      ...same(skin.text, 'hover-color', 'active-color', 'brand-color', 'brand-hover-color'),
      'disabled-color': skin.disabled,
      'toggler-border-color': skin.border,
    }),
  ),
  ...THEME_COLORS.flatMap(([own, { onFill }]) => {
    const bar = `.navbar:is(.bg-${own}, .text-bg-${own})`;
    return [
      rule(
        bar,
        bs('navbar', {
          ...same(onFill, 'color', 'hover-color', 'active-color', 'brand-color', 'brand-hover-color'),
          ...same(translucent(onFill, 45), 'disabled-color', 'toggler-border-color'),
        }),
      ),
      // Dimmed links would lose their contrast, so a line marks the current one.
      rule(`${bar} .nav-link:is(.active, :hover)`, {
        'text-decoration': 'underline',
        'text-underline-offset': '0.4em',
      }),
      rule(`${bar} .nav-link:focus-visible`, { 'box-shadow': `0 0 0 2px ${onFill}` }),
    ];
  }),
  rule('.navbar-toggler-icon', masked('bars', 'var(--bs-navbar-color)', '100%', 1.2)),
  rule(
    '.pagination',
    bs('pagination', {
      ...active,
      'font-size': skin.fontSize,
      'hover-bg': skin.hover,
      'focus-bg': skin.hover,
      'focus-box-shadow': focusRing,
      'disabled-color': skin.disabled,
      'disabled-bg': skin.surface,
    }),
  ),
  rule('.pagination-sm', bs('pagination', { 'font-size': scaledFont(0.875) })),
  rule('.pagination-lg', bs('pagination', { 'font-size': scaledFont(1.25) })),
];

const panels = [
  rule('.card', bs('card', { ...panel, 'cap-bg': skin.surface })),
  // The header's colour may be anything, so all text on it takes the one colour that is known to suit it.
  rule('.card:where(:not([class*="bg-"])) > .card-header:where(:not([class*="bg-"]))', {
    color: skin.headerText,
    'background-color': skin.header,
    'font-family': skin.headerFont,
    'font-weight': skin.headerWeight,
    ...same(skin.headerText, '--bs-secondary-color', '--bs-link-color', '--bs-link-hover-color'),
  }),
  rule('.card-header a:where(:not([class]))', { color: 'inherit' }),
  rule('.alert', bs('alert', panel)),
  rule(
    '.accordion',
    bs('accordion', {
      ...panel,
      'active-color': brand.text,
      'btn-focus-box-shadow': insetFocusRing,
      'btn-focus-border-color': skin.focus,
    }),
  ),
  rule(
    ['.accordion', '[data-bs-theme] .accordion-button::after'],
    bs('accordion-btn', same('none', 'icon', 'active-icon')),
  ),
  rule('.accordion-button', { 'font-size': skin.fontSize }),
  rule(
    ['.accordion-button::after', '.accordion-button:not(.collapsed)::after'],
    masked('chevron', 'currentColor', '80%', 1.5),
  ),
  rule(
    '.list-group',
    bs('list-group', {
      ...active,
      'border-radius': skin.panelRadius,
      'action-color': skin.text,
      'action-hover-bg': skin.hover,
      'disabled-color': skin.disabled,
    }),
  ),
  ...THEME_COLORS.map(([own, { softHover, text }]) =>
    rule(
      `.list-group-item-${own}`,
      bs('list-group', {
        ...same(softHover, 'action-hover-bg', 'action-active-bg'),
        'active-color': skin.page,
        'active-bg': text,
      }),
    ),
  ),
  rule('.badge', bs('badge', { 'font-size': '0.8em' })),
  rule(
    ['.progress', '.progress-stacked'],
    bs('progress', { bg: neutral.softHover, 'bar-color': skin.page, 'bar-bg': brand.text }),
  ),
];

const tables = [
  rule(
    '.table',
    bs('table', {
      bg: skin.table,
      'border-color': skin.tableBorder,
      'striped-bg': skin.surface,
      'hover-bg': skin.hover,
      'active-bg': skin.selected,
    }),
  ),
  ...[...THEME_COLORS, ['light', neutral] as const].map(([own, { soft, softHover, softBorder }]) =>
    rule(
      `.table-${own}`,
      bs('table', {
        ...same(skin.text, 'color', 'striped-color', 'hover-color', 'active-color'),
        ...same(softHover, 'striped-bg', 'hover-bg', 'active-bg'),
        bg: soft,
        'border-color': softBorder,
      }),
    ),
  ),
  rule(
    '.table-dark',
    bs('table', {
      bg: variable('neutral-900'),
      ...same(variable('neutral-800'), 'striped-bg', 'hover-bg', 'active-bg'),
      'border-color': variable('neutral-700'),
    }),
  ),
];

const overlays = [
  rule('.dropdown-menu', bs('dropdown', { 'font-size': skin.fontSize, ...panel }), { 'box-shadow': skin.shadow }),
  rule(['.dropdown-menu', '.dropdown-menu-dark'], bs('dropdown-link', active)),
  rule(
    '.dropdown-menu:where(:not(.dropdown-menu-dark))',
    bs('dropdown', {
      bg: skin.popup,
      'header-color': skin.muted,
      'link-hover-bg': skin.hover,
      'link-disabled-color': skin.disabled,
    }),
  ),
  rule('.modal', bs('modal', { bg: skin.popup })),
  rule('.modal-content', { 'box-shadow': skin.shadow }),
  rule('.modal-backdrop', bs('backdrop', { bg: skin.backdrop, opacity: '1' })),
  rule('.offcanvas-backdrop', { 'background-color': skin.backdrop }),
  rule('.offcanvas-backdrop.show', { opacity: '1' }),
  rule('.toast', bs('toast', { bg: skin.popup, 'header-bg': skin.popup, 'border-radius': skin.panelRadius })),
  rule('.popover', bs('popover', { bg: skin.popup, 'header-bg': skin.header, 'header-color': skin.headerText })),
  rule('.tooltip', bs('tooltip', { opacity: '1' })),
];

export const components = [...navigation, ...panels, ...tables, ...overlays];
