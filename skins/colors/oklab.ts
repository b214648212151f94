import { clamp, type Rgba } from '../../gradients/index.ts';

// Björn Ottosson's matrices, written out: a skin needs thousands of conversions, and culori's make several objects
// each. A test holds the results to culori's.

export type Triple = [number, number, number];

const decode = (share: number): number => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
const encode = (light: number): number => (light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : light * 12.92);
let decoded: Float64Array | undefined;

/** An sRGB channel from 0 to 255 as linear light from 0 to 1. */
export function linear(channel: number): number {
  decoded ??= Float64Array.from({ length: 256 }, (_, byte) => decode(byte / 255));
  return Number.isInteger(channel) ? (decoded[channel] as number) : decode(channel / 255);
}

/** The colour of some linear light, clipped to sRGB. */
export function fromLinear([r, g, b]: Triple, alpha: number): Rgba {
  const byte = (light: number): number => Math.round(clamp(encode(light)) * 255);
  return { r: byte(r), g: byte(g), b: byte(b), alpha };
}

export function linearToOklab(r: number, g: number, b: number): Triple {
  const long = Math.cbrt(0.412221469470763 * r + 0.5363325372617348 * g + 0.0514459932675022 * b);
  const medium = Math.cbrt(0.2119034958178252 * r + 0.6806995506452344 * g + 0.1073969535369406 * b);
  const short = Math.cbrt(0.0883024591900564 * r + 0.2817188391361215 * g + 0.6299787016738222 * b);
  return [
    0.210454268309314 * long + 0.7936177747023054 * medium - 0.0040720430116193 * short,
    1.9779985324311684 * long - 2.4285922420485799 * medium + 0.450593709617411 * short,
    0.0259040424655478 * long + 0.7827717124575296 * medium - 0.8086757549230774 * short,
  ];
}

const cube = (value: number): number => value * value * value;

export function oklabToLinear(l: number, a: number, b: number): Triple {
  const long = cube(l + 0.3963377773761749 * a + 0.2158037573099136 * b);
  const medium = cube(l - 0.1055613458156586 * a - 0.0638541728258133 * b);
  const short = cube(l - 0.0894841775298119 * a - 1.2914855480194092 * b);
  return [
    4.0767416360759574 * long - 3.3077115392580616 * medium + 0.2309699031821044 * short,
    -1.2684379732850317 * long + 2.6097573492876887 * medium - 0.3413193760026573 * short,
    -0.0041960761386756 * long - 0.7034186179359362 * medium + 1.7076146940746117 * short,
  ];
}
