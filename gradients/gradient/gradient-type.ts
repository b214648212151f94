import type { HsvChange } from '../color/adjust-hsv.ts';
import type { Given } from '../input/given.ts';
import { readChoice } from '../input/read-choice.ts';

/** One end of a ramp: one of the gradient's two colours, perhaps changed. */
export interface Shade extends HsvChange {
  color: 'from' | 'to';
}

/** White laid over the first half of the ramp: its opacity, from 0 to 1, at the ramp's start and at its middle. */
export type Veil = readonly [start: number, middle: number];

/** How a gradient's two colours become a ramp. Plain data, so it can be written in JSON. */
export interface GradientType {
  start: Shade;
  end: Shade;
  veil?: Veil | undefined;
}

export type GradientTypes = Readonly<Record<string, GradientType>>;

const GLOSS: Veil = [165 / 255, 51 / 255];
const PLAIN: GradientType = { start: { color: 'from' }, end: { color: 'to' } };
const BUILT_IN: GradientTypes = {
  plain: PLAIN,
  plastic: { start: { color: 'to', saturation: 0.75, value: 0.25, lift: 0.75 }, end: { color: 'to' }, veil: GLOSS },
  glass: { start: { color: 'to' }, end: { color: 'to', saturation: 0.5, value: 0.2, lift: 0.8 }, veil: GLOSS },
};

/** The user's names come first, so that their type hides a built-in one. */
export function gradientTypeNames(own: GradientTypes = {}): string[] {
  return [...new Set([...Object.keys(own), ...Object.keys(BUILT_IN)])];
}

/** The type that a value names; plain when there is no value. */
export function readGradientType(value: Given | undefined, own: GradientTypes = {}): GradientType {
  const name = value ? readChoice(value, gradientTypeNames(own), 'a gradient type') : 'plain';
  return own[name] ?? BUILT_IN[name] ?? PLAIN;
}
