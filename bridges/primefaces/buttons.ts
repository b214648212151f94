import { prefixed } from '../shared/css.ts';
import { brand, neutral, skin, type Tone, tonesBy } from '../shared/skin.ts';
import { any, controlCorners, edge, FOCUS, fill, HOVER, hovered, paint, ring, solid } from './paint.ts';

export const SEVERITIES = tonesBy({
  secondary: 'secondary',
  help: 'secondary',
  success: 'success',
  info: 'info',
  warning: 'warning',
  danger: 'error',
});

const PARTS = ['fill', 'fillHover', 'fillActive', 'onFill', 'soft', 'softHover', 'text', 'mark'] as const;
const own = (part: (typeof PARTS)[number]): string => `var(--ui-button-${part})`;
const colorsOf = (tone: Tone) => prefixed('--ui-button', Object.fromEntries(PARTS.map((part) => [part, tone[part]])));

const withSeverity = (classes: string): string =>
  `.ui-button${classes}, ${any('splitbutton menubutton')}${classes} > .ui-button`;

const CALENDAR = `${any('datepicker-buttonpane datepicker-buttonbar')} button`;
const OTHERS = `.fc-toolbar .fc-button, .ui-overlaypanel-close, .ui-speeddial-action,
  .keypad-popup :is(.keypad-shift, .keypad-spacebar, .keypad-enter, .keypad-clear, .keypad-back, .keypad-close)`;
const PRESSED = ':is(.ui-state-active, .ui-state-down, .fc-button-active, :active)';
const ENABLED = ':not(.ui-state-disabled, :disabled)';
const TOGGLES = `:is(.ui-selectbooleanbutton, ${any('selectonebutton selectmanybutton')} > .ui-button)`;
const UNFILLED = `:is(.ui-button, ${CALENDAR})${any('button-outlined button-flat')}`;

const filled = (weight: number, selectors: string, stateWeight = weight + 1): string[] => [
  paint(weight, selectors, fill(own('fill'), own('onFill')), edge(own('fill'))),
  paint(
    stateWeight,
    `:is(${selectors})${HOVER}${ENABLED}`,
    fill(own('fillHover'), own('onFill')),
    edge(own('fillHover')),
  ),
  paint(stateWeight, `:is(${selectors})${PRESSED}`, fill(own('fillActive'), own('onFill')), edge(own('fillActive'))),
];

export const buttons = [
  paint(0, `.ui-button, ${OTHERS}`, colorsOf(brand)),
  paint(0, CALENDAR, colorsOf(neutral)),
  ...SEVERITIES.map(([name, tone]) => paint(0, withSeverity(`.ui-button-${name}`), colorsOf(tone))),
  paint(0, '.ui-button-plain', colorsOf(neutral)),
  paint(1, '.ui-button', controlCorners, { 'font-family': skin.buttonFont }),
  paint(2, CALENDAR, controlCorners),
  ...filled(1, '.ui-button'),
  ...filled(3, withSeverity(any(SEVERITIES.map(([name]) => `button-${name}`).join(' '))), 5),
  paint(2, '.keypad-popup button', fill(skin.control, skin.controlText), edge(skin.controlBorder)),
  paint(3, '.keypad-popup button:is(.ui-state-hover, .ui-state-active)', hovered, edge(skin.controlBorder)),
  ...filled(3, `${OTHERS}, ${CALENDAR}`, 5),
  paint(6, UNFILLED, fill('transparent', own('text')), edge('transparent')),
  paint(6, `${UNFILLED}.ui-button-outlined`, edge(own('mark'))),
  paint(6, `${UNFILLED}${HOVER}${ENABLED}`, { 'background-color': own('soft') }),
  paint(6, `${UNFILLED}${PRESSED}`, { 'background-color': own('softHover') }),
  paint(5, `:is(.ui-button, .ui-speeddial-button, ${OTHERS}, ${CALENDAR})${FOCUS}`, {
    'box-shadow': `0 0 0 2px ${skin.page}, 0 0 0 4px ${skin.focus}`,
  }),

  paint(3, TOGGLES, fill(skin.control, skin.controlText), edge(skin.controlBorder)),
  paint(3, `${TOGGLES}${HOVER}${ENABLED}`, hovered),
  paint(5, `${TOGGLES}.ui-state-active`, solid, edge(brand.mark)),
  paint(5, `${TOGGLES}.ui-state-active${HOVER}${ENABLED}`, { 'background-color': brand.fillHover }),
  paint(5, `${TOGGLES}${FOCUS}`, ring),
  paint(6, `${TOGGLES} .ui-icon`, { color: 'inherit' }),
];
