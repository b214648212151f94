// The components' tokens that a preset takes from a ramp, differently for light and dark. Here the skin decides.
import { type Declarations, each, prefixed, same, translucent } from '../shared/css.ts';
import { brand, neutral, skin, type Tone, tone, tonesBy } from '../shared/skin.ts';

const quiet: Tone = {
  ...neutral,
  fill: neutral.soft,
  fillHover: neutral.softHover,
  fillActive: neutral.softHover,
  onFill: skin.text,
};
const contrast: Tone = {
  ...neutral,
  fill: skin.text,
  fillHover: skin.muted,
  fillActive: skin.muted,
  onFill: skin.page,
  text: skin.text,
  mark: skin.text,
};
const COMMON: [string, Tone][] = [
  ['secondary', quiet],
  ['contrast', contrast],
  ...tonesBy({ info: 'info', success: 'success', warn: 'warning' }),
];
const SEVERITIES = [...COMMON, ...tonesBy({ primary: 'brand', danger: 'error' })];
const MESSAGES = [...COMMON, ...tonesBy({ error: 'error' })];

/** The quiet and the contrasting severity have one look, whether the others are solid or washed. */
const washOf = (own: string, { soft, softHover, softBorder, text, fill, fillHover, onFill }: Tone) =>
  own === 'contrast'
    ? { background: fill, hover: fillHover, border: fill, color: onFill }
    : { background: soft, hover: softHover, border: softBorder, color: text };

const flatButton = ({ soft, softHover, text }: Tone): Declarations => ({
  'hover-background': soft,
  'active-background': softHover,
  color: text,
});

const button = prefixed('button', {
  ...each([...SEVERITIES, ...tonesBy({ help: 'secondary' })], ([own, colors]) => ({
    ...prefixed(own, {
      ...same(colors.fill, 'background', 'border-color'),
      ...same(colors.fillHover, 'hover-background', 'hover-border-color'),
      ...same(colors.fillActive, 'active-background', 'active-border-color'),
      ...same(colors.onFill, 'color', 'hover-color', 'active-color'),
      'focus-ring-color': skin.focus,
      'focus-ring-shadow': 'none',
    }),
    ...prefixed(`outlined-${own}`, { ...flatButton(colors), 'border-color': colors.mark }),
    ...prefixed(`text-${own}`, flatButton(colors)),
  })),
  ...prefixed('outlined-plain', { ...flatButton(contrast), 'border-color': skin.border }),
  ...prefixed('text-plain', flatButton(contrast)),
  ...prefixed('link', { color: brand.text, ...same(brand.textHover, 'hover-color', 'active-color') }),
});

const labels = each(SEVERITIES, ([own, colors]) => {
  const { background, color } = washOf(own, colors);
  return {
    ...prefixed(`badge-${own}`, { background: colors.fill, color: colors.onFill }),
    ...prefixed(`tag-${own}`, { background, color }),
  };
});

const messages = each(MESSAGES, ([own, colors]) => {
  const { background, hover, border, color } = washOf(own, colors);
  const box = { background, color, 'border-color': border, shadow: 'none' };
  const close = prefixed('close-button', {
    'hover-background': hover,
    'focus-ring-color': color,
    'focus-ring-shadow': 'none',
  });
  return {
    ...prefixed(`inlinemessage-${own}`, box),
    ...prefixed(`message-${own}`, {
      ...box,
      ...close,
      ...same(colors.text, 'outlined-color', 'outlined-border-color', 'simple-color'),
    }),
    ...prefixed(`toast-${own}`, {
      ...box,
      ...close,
      shadow: skin.shadow,
      'detail-color': own === 'contrast' ? color : skin.text,
    }),
  };
});

const addOn = {
  background: neutral.soft,
  ...same(neutral.softHover, 'hover-background', 'active-background'),
  color: skin.muted,
  ...same(skin.text, 'hover-color', 'active-color'),
};
const indicator = { background: skin.border, 'hover-background': neutral.mark, 'active-background': brand.mark };

const inputs = {
  ...prefixed('autocomplete-dropdown', addOn),
  ...prefixed('datepicker-dropdown', addOn),
  ...prefixed('inputnumber-button', { ...addOn, background: 'transparent' }),
  ...prefixed('autocomplete-chip', { 'focus-background': neutral.softHover, 'focus-color': skin.text }),
  ...prefixed('inputchips-chip', { 'focus-background': neutral.softHover, color: skin.text }),
  ...prefixed('datepicker-today', { background: neutral.softHover, color: skin.text }),
  ...prefixed('datepicker-date-selected', { background: brand.fill, color: brand.onFill }),
  ...prefixed('colorpicker-panel', { background: skin.popup, 'border-color': skin.border }),
  'listbox-option-striped-background': skin.surface,
  ...prefixed('password-strength', {
    'weak-background': tone('error').mark,
    'medium-background': tone('warning').mark,
    'strong-background': tone('success').mark,
  }),
  'slider-handle-background': brand.text,
  'slider-handle-hover-background': brand.textHover,
  ...same(skin.page, 'slider-handle-content-background', 'slider-handle-content-hover-background'),
  ...prefixed('togglebutton', {
    ...same(
      neutral.soft,
      'background',
      'checked-background',
      'hover-background',
      'border-color',
      'checked-border-color',
    ),
    ...same(skin.muted, 'color', 'icon-color'),
    ...same(skin.text, 'hover-color', 'icon-hover-color'),
    'content-checked-background': brand.fill,
    ...same(brand.onFill, 'checked-color', 'icon-checked-color'),
  }),
  ...prefixed('toggleswitch', {
    background: neutral.mark,
    'hover-background': skin.muted,
    'disabled-background': neutral.softHover,
    'checked-background': brand.text,
    'checked-hover-background': brand.textHover,
    ...prefixed('handle', {
      ...same(skin.page, 'background', 'hover-background', 'checked-background', 'checked-hover-background'),
      'disabled-background': skin.disabled,
      ...same(skin.muted, 'color', 'hover-color'),
      ...same(brand.text, 'checked-color', 'checked-hover-color'),
    }),
  }),
};

const others = {
  ...prefixed('chip', { background: neutral.soft, ...same(skin.text, 'color', 'icon-color', 'remove-icon-color') }),
  ...prefixed('card', { shadow: `0 0 0 1px ${skin.border}` }),
  ...each(['datatable', 'treetable'], (table) =>
    prefixed(table, {
      'border-color': skin.tableBorder,
      'body-cell-selected-border-color': brand.softBorder,
      ...same(
        skin.surface,
        'header-background',
        'header-cell-background',
        'footer-background',
        'footer-cell-background',
      ),
      'header-cell-hover-background': skin.hover,
    }),
  ),
  'datatable-row-striped-background': skin.surface,
  ...prefixed('carousel-indicator', indicator),
  ...prefixed('galleria-indicator-button', indicator),
  ...prefixed('galleria-thumbnail-nav-button', {
    'hover-background': skin.hover,
    color: skin.muted,
    'hover-color': skin.text,
  }),
  ...prefixed('progressspinner-color', same(brand.mark, 'one', 'two', 'three', 'four')),
  'ripple-background': translucent(skin.text, 12),
  'scrollpanel-bar-background': neutral.softHover,
  ...prefixed('skeleton', { background: neutral.softHover, 'animation-background': translucent(skin.page, 40) }),
  ...prefixed('tooltip', { background: skin.text, color: skin.page }),
};

/** Aura takes these from the common tokens, but Lara, Nora or Material from the ramp. */
const ofOtherPresets = {
  ...same(skin.page, 'accordion-header-background', 'accordion-header-active-background', 'fieldset-legend-background'),
  ...same(
    skin.hover,
    'accordion-header-hover-background',
    'accordion-header-active-hover-background',
    'fieldset-legend-hover-background',
  ),
  ...each(['tabs-tab', 'tabmenu-item'], (tab) =>
    prefixed(tab, same('transparent', 'background', 'hover-background', 'active-background')),
  ),
  ...each(['tabs', 'tabview'], (tabs) => ({
    [`${tabs}-nav-button-shadow`]: `0 0 10px 50px ${translucent(skin.page, 60)}`,
  })),
  ...same('transparent', 'panel-header-background', 'fileupload-header-background'),
  ...each(
    [
      'dataview-header',
      'editor-toolbar',
      'galleria-thumbnails-content',
      'inputgroup-addon',
      'megamenu',
      'menubar',
      'toolbar',
    ],
    (part) => ({ [`${part}-background`]: skin.surface }),
  ),
  ...each(['knob-range', 'metergroup-meters', 'password-meter', 'progressbar', 'slider-track'], (track) => ({
    [`${track}-background`]: neutral.softHover,
  })),
  ...same(
    skin.border,
    'toolbar-border-color',
    'timeline-event-marker-border-color',
    'stepper-step-number-border-color',
  ),
  ...prefixed('stepper-step-number', { background: skin.page, color: skin.muted }),
  'splitter-handle-background': neutral.softBorder,
  'chip-remove-icon-focus-ring-shadow': 'none',
  'toast-blur': '0',
};

export const components: Declarations = { ...button, ...labels, ...messages, ...inputs, ...others, ...ofOtherPresets };
