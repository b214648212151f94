import { type Declarations, rule, same } from '../shared/css.ts';
import { neutral, scaledFont, skin, type Tone, variable } from '../shared/skin.ts';
import { masked } from './icons.ts';
import { bs, focusRing, THEME_COLORS } from './names.ts';

type Fills = Pick<Tone, 'fill' | 'fillHover' | 'fillActive' | 'onFill'>;

const solid = ({ fill, fillHover, fillActive, onFill }: Fills): Declarations =>
  bs('btn', {
    ...same(onFill, 'color', 'hover-color', 'active-color', 'disabled-color'),
    ...same(fill, 'bg', 'border-color', 'disabled-bg', 'disabled-border-color'),
    ...same(fillHover, 'hover-bg', 'hover-border-color'),
    ...same(fillActive, 'active-bg', 'active-border-color'),
  });

const outline = ({ fill, onFill, text, mark }: Pick<Tone, 'fill' | 'onFill' | 'text' | 'mark'>): Declarations =>
  bs('btn', {
    ...same(text, 'color', 'disabled-color'),
    ...same(mark, 'border-color', 'disabled-border-color'),
    ...same(onFill, 'hover-color', 'active-color'),
    ...same(fill, 'hover-bg', 'hover-border-color', 'active-bg', 'active-border-color'),
  });

const light = { fill: neutral.soft, fillHover: neutral.softHover, fillActive: neutral.softHover, onFill: skin.text };
const inverse = { fill: skin.text, fillHover: skin.muted, fillActive: skin.muted, onFill: skin.page };

export const buttons = [
  rule(
    '.btn',
    bs('btn', { 'font-family': skin.buttonFont, 'font-size': skin.fontSize, 'focus-box-shadow': focusRing }),
  ),
  rule(['.btn-sm', '.btn-group-sm > .btn'], bs('btn', { 'font-size': scaledFont(0.875) })),
  rule(
    ['.btn-lg', '.btn-group-lg > .btn'],
    bs('btn', { 'font-size': scaledFont(1.25), 'border-radius': `calc(${skin.controlRadius} * 1.33)` }),
  ),
  ...THEME_COLORS.flatMap(([own, tone]) => [
    rule([`.btn-${own}`, `.btn-outline-${own}`], bs('btn', { 'focus-shadow-rgb': variable(`${tone.name}-text-rgb`) })),
    rule(`.btn-${own}`, solid(tone)),
    rule(`.btn-outline-${own}`, outline(tone)),
  ]),
  rule('.btn-light', solid(light)),
  rule('.btn-dark', solid(inverse)),
  rule('.btn-outline-dark', outline({ ...inverse, text: skin.text, mark: skin.text })),
  rule('.btn-link', bs('btn', { 'disabled-color': skin.disabled, 'focus-shadow-rgb': variable('brand-text-rgb') })),
  // The cross takes the colour of the text around it, and Bootstrap's filter for dark mode would invert that.
  rule('.btn-close', bs('btn-close', { opacity: '0.7', 'hover-opacity': '1', 'focus-shadow': focusRing }), {
    position: 'relative',
    color: 'inherit',
    background: 'none',
    filter: 'none',
    'border-radius': skin.controlRadius,
  }),
  rule(
    '.btn-close::before',
    { content: '""', position: 'absolute', inset: '0' },
    masked('cross', 'currentColor', '0.9em'),
  ),
];
