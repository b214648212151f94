import type { Rgba } from '../../gradients/index.ts';
import { blackOrWhiteOn, contrastRatio, over, WHITE } from '../colors/contrast.ts';
import { fromOklch, mixInOklab, toOklch } from '../colors/oklch.ts';
import { TEXT_CONTRAST } from '../standard/contrast-pairs.ts';

/** A function's arguments: its colours, of which it may take one or two, and its amount. */
interface Arguments<Color> {
  first: Color;
  second: Color | undefined;
  amount: number;
}

export interface ColorFunction {
  /** How it is called. Each AMOUNT is a number and each other word a colour; brackets mark what may be left out. */
  usage: string;
  compute(args: Arguments<Rgba>): Rgba;
  /** The same as CSS, for colours that only the browser knows. */
  live(args: Arguments<string>): string;
}

const shiftLightness = (name: string, sign: 1 | -1): ColorFunction => ({
  usage: `${name}(COLOR, AMOUNT)`,
  compute({ first, amount }) {
    const color = toOklch(first);
    return amount ? fromOklch({ ...color, l: color.l + sign * amount }, first.alpha) : first;
  },
  live: ({ first, amount }) => `oklch(from ${first} calc(l ${sign > 0 ? '+' : '-'} ${amount}) c h)`,
});

// Black and white have equal contrast on a luminance (y) of 0.1791. The limits are white's x, y and z.
const LIVE_BLACK_OR_WHITE = [0.9505, 1, 1.089].map((white) => `clamp(0, (0.1791 - y) * 1e6, ${white})`).join(' ');

export const COLOR_FUNCTIONS: ReadonlyMap<string, ColorFunction> = new Map(
  Object.entries<ColorFunction>({
    mix: {
      usage: 'mix(COLOR, OTHER, [AMOUNT])',
      compute: ({ first, second = first, amount }) => mixInOklab(first, second, amount),
      live: ({ first, second, amount }) => `color-mix(in oklab, ${first}, ${second} ${+(amount * 100).toFixed(4)}%)`,
    },
    lighten: shiftLightness('lighten', 1),
    darken: shiftLightness('darken', -1),
    alpha: {
      usage: 'alpha(COLOR, AMOUNT)',
      compute: ({ first, amount }) => ({ ...first, alpha: amount }),
      live: ({ first, amount }) => `rgb(from ${first} r g b / ${amount})`,
    },
    readable: {
      usage: 'readable(BACKGROUND, [PREFERRED])',
      compute({ first, second }) {
        const background = over(first, WHITE);
        const passes = (text: Rgba): boolean => contrastRatio(text, [background]) >= TEXT_CONTRAST;
        return second && passes(second) ? second : blackOrWhiteOn(background);
      },
      live: ({ first }) => `color(from ${first} xyz-d65 ${LIVE_BLACK_OR_WHITE} / 1)`,
    },
  }),
);
