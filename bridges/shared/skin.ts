// The skin's variables that bridges are written against.
import { type Declarations, each } from './css.ts';

export const variable = (name: string): string => `var(--skin-${name})`;
const color = (name: string): string => variable(`${name}-color`);

export const skin = {
  scheme: variable('color-scheme'),
  page: color('general-background'),
  surface: color('additional-background'),
  popup: color('popup-background'),
  table: color('table-background'),
  hover: color('hover-background'),
  selected: color('selected-background'),
  backdrop: color('backdrop'),
  text: color('general-text'),
  muted: color('neutral-text'),
  disabled: color('tab-disabled-text'),
  header: color('header-background'),
  headerText: color('header-text'),
  control: color('control-background'),
  controlText: color('control-text'),
  controlBorder: color('neutral-mark'),
  border: color('panel-border'),
  tableBorder: color('table-border'),
  track: color('trim'),
  focus: color('focus'),
  tip: color('tip-background'),
  tipText: color('tip-text'),
  tipBorder: color('tip-border'),
  controlRadius: variable('control-border-radius'),
  panelRadius: variable('panel-border-radius'),
  shadow: variable('popup-shadow'),
  font: variable('general-family-font'),
  fontSize: variable('general-size-font'),
  lineHeight: variable('general-line-height'),
  headerFont: variable('header-family-font'),
  headerWeight: variable('header-weight-font'),
  buttonFont: variable('button-family-font'),
};

/** For a check box or a list item, which a pill's radius would turn into something else. */
export const smallRadius = `min(${skin.controlRadius}, 4px)`;

export const scaledFont = (factor: number): string => `calc(${skin.fontSize} * ${factor})`;

export const TONE_NAMES = ['brand', 'secondary', 'neutral', 'info', 'success', 'warning', 'error'] as const;
export type ToneName = (typeof TONE_NAMES)[number];

export function tone(name: ToneName) {
  return {
    name,
    fill: color(`${name}-fill`),
    fillHover: color(`${name}-fill-hover`),
    fillActive: color(`${name}-fill-active`),
    onFill: color(`${name}-on-fill`),
    soft: color(`${name}-soft`),
    softHover: color(`${name}-soft-hover`),
    softBorder: color(`${name}-soft-border`),
    text: color(`${name}-text`),
    textHover: color(`${name}-text-hover`),
    mark: color(`${name}-mark`),
  };
}
export type Tone = ReturnType<typeof tone>;

export const brand = tone('brand');
export const neutral = tone('neutral');

/** A library's own names for the tones, each with its tone. */
export const tonesBy = (names: Record<string, ToneName>): [string, Tone][] =>
  Object.entries(names).map(([own, name]) => [own, tone(name)]);

const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];

/** `PREFIX-50` to `PREFIX-950`, from a tone's ramp. */
export const ramp = (prefix: string, name: ToneName): Declarations =>
  each(STEPS, (step) => ({ [`${prefix}-${step}`]: variable(`${name}-${step}`) }));

/** Text and a background are inherited as values, so an element with a skin of its own has to set them again. */
export const canvas: Declarations = {
  color: skin.text,
  'background-color': skin.page,
  'font-family': skin.font,
};
