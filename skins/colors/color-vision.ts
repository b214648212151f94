import { clamp, type Rgba } from '../../gradients/index.ts';
import { linear, linearToOklab, type Triple } from './oklab.ts';

/** A colour in OKLab for each kind of vision, one after the other. */
export type Appearance = Float64Array;

/** On linear light: full vision, then protanopia, deuteranopia and tritanopia (Machado, Oliveira and Fernandes, 2009). */
// biome-ignore format: a matrix to a line
const VISIONS: [Triple, Triple, Triple][] = [
  [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
  [[0.152286, 1.052583, -0.204868], [0.114503, 0.786281, 0.099216], [-0.003882, -0.048116, 1.051998]],
  [[0.367322, 0.860646, -0.227968], [0.280085, 0.672501, 0.047413], [-0.01182, 0.04294, 0.968881]],
  [[1.255528, -0.076749, -0.178779], [-0.078411, 0.930809, 0.147602], [0.004733, 0.691367, 0.3039]],
];

export function appearanceOf({ r, g, b }: Rgba): Appearance {
  const seen = ([red, green, blue]: Triple): number => clamp(red * linear(r) + green * linear(g) + blue * linear(b));
  return Float64Array.from(VISIONS.flatMap(([red, green, blue]) => linearToOklab(seen(red), seen(green), seen(blue))));
}

/** The square of the distance between two colours, for the vision in which they are nearest. */
export function leastDifference(first: Appearance, second: Appearance): number {
  let least = Number.POSITIVE_INFINITY;
  for (let index = 0; index < first.length; index += 3) {
    const l = (first[index] as number) - (second[index] as number);
    const a = (first[index + 1] as number) - (second[index + 1] as number);
    const b = (first[index + 2] as number) - (second[index + 2] as number);
    least = Math.min(least, l * l + a * a + b * b);
  }
  return least;
}
