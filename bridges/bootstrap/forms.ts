import { rule, translucent } from '../shared/css.ts';
import { brand, neutral, scaledFont, skin, smallRadius, tone, variable } from '../shared/skin.ts';
import { bs, focusRing } from './names.ts';

const FIELDS = ['.form-control', '.form-select'];
const dot = (color: string, radius: number): string =>
  `radial-gradient(circle closest-side, ${color} ${radius - 6}%, transparent ${radius + 6}%)`;

const fields = [
  rule(FIELDS, { color: skin.controlText, 'background-color': skin.control, 'border-color': skin.controlBorder }),
  rule([...FIELDS, '.input-group-text'], { 'font-size': skin.fontSize }),
  ...Object.entries({ sm: 0.875, lg: 1.25 }).map(([size, factor]) =>
    rule(
      [...FIELDS.map((field) => `${field}-${size}`), `.input-group-${size} > :is(${FIELDS}, .input-group-text, .btn)`],
      {
        'font-size': scaledFont(factor),
      },
    ),
  ),
  rule('textarea.form-control', { 'border-radius': `min(${skin.controlRadius}, ${skin.panelRadius})` }),
  rule('.input-group-text', { 'border-color': skin.controlBorder }),
  rule(
    FIELDS.map((field) => `${field}:focus`),
    {
      color: skin.controlText,
      'background-color': skin.control,
      'border-color': skin.focus,
      'box-shadow': `0 0 0 1px ${skin.focus}, 0 0 0 0.25rem ${translucent(skin.focus, 20)}`,
    },
  ),
  rule(
    FIELDS.map((field) => `${field}:disabled`),
    { color: skin.muted, 'border-color': skin.border },
  ),
  rule(['.form-select', '[data-bs-theme] .form-select'], bs('form-select', { 'bg-img': variable('icon-chevron') })),
  rule(['.form-floating > label', '.form-floating > :is(.form-control, .form-select) ~ label'], {
    color: `${skin.muted} !important`,
  }),
];

const checks = [
  rule('.form-check-input', bs('form-check', { bg: skin.control }), { 'border-color': skin.controlBorder }),
  rule('.form-check-input:where([type="checkbox"]:not(.form-switch *))[type]', { 'border-radius': smallRadius }),
  rule('.form-check-input:focus', { 'border-color': skin.focus, 'box-shadow': focusRing }),
  rule(['.form-check-input:checked', '.form-check-input[type="checkbox"]:indeterminate'], {
    'background-color': brand.mark,
    'border-color': brand.mark,
  }),
  rule('.form-check-input:checked[type="checkbox"]', bs('form-check', { 'bg-image': variable('icon-tick') })),
  rule('.form-check-input:checked[type="radio"]', bs('form-check', { 'bg-image': dot(skin.page, 48) })),
  rule(
    '.form-check-input[type="checkbox"]:indeterminate',
    bs('form-check', { 'bg-image': `linear-gradient(${skin.page}, ${skin.page})` }),
    { 'background-size': '55% 2px' },
  ),
  // A gradient has no shape of its own to contain, and the knob slides by its position.
  rule('.form-switch .form-check-input', { 'background-size': 'calc(1em - 2px) 100%' }),
  rule(
    [
      '.form-switch .form-check-input:not(:checked)',
      '[data-bs-theme] .form-switch .form-check-input:not(:checked):not(:focus)',
    ],
    bs('form-switch', { bg: dot(skin.controlBorder, 74) }),
  ),
  rule('.form-switch .form-check-input:checked', bs('form-switch', { bg: dot(skin.page, 74) })),
];

// A rule with another browser's pseudo-element is dropped whole, so each has its own.
const ranges = [
  ['::-webkit-slider-thumb', '::-webkit-slider-runnable-track'],
  ['::-moz-range-thumb', '::-moz-range-track'],
].flatMap(([thumb, track]) => [
  rule(`.form-range${thumb}`, { 'background-color': brand.mark }),
  rule(`.form-range${thumb}:active`, { 'background-color': brand.textHover }),
  rule(`.form-range:focus${thumb}`, { 'box-shadow': focusRing }),
  rule(`.form-range:disabled${thumb}`, { 'background-color': skin.disabled }),
  rule(`.form-range${track}`, { 'background-color': neutral.softHover }),
]);

const validation = Object.entries({ valid: tone('success'), invalid: tone('error') }).flatMap(([state, colors]) => {
  const inState = (control: string, rest = ''): string[] => [
    `.was-validated ${control}:${state}${rest}`,
    `${control}.is-${state}${rest}`,
  ];
  const icon = variable(`icon-${state}`);
  return [
    rule(inState('.form-control'), { 'background-image': icon }),
    rule(
      [':not([multiple]):not([size])', ':not([multiple])[size="1"]'].flatMap((rest) => inState('.form-select', rest)),
      bs('form-select', { 'bg-icon': icon }),
    ),
    // Bootstrap's rules for these have the specificity of those above for a field with the focus, and come earlier.
    rule(
      [...FIELDS, '.form-check-input'].flatMap((control) => inState(control)),
      { 'border-color': colors.mark },
    ),
    rule(
      FIELDS.flatMap((field) => inState(field, ':focus')),
      { 'box-shadow': `0 0 0 1px ${colors.mark}, 0 0 0 0.25rem ${translucent(colors.mark, 20)}` },
    ),
    rule(`.${state}-tooltip`, { color: colors.onFill, 'background-color': colors.fill }),
  ];
});

export const forms = [...fields, ...checks, ...ranges, ...validation];
