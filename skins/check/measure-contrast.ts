import { BadImageInput, type GradientTypes, parseColor, type Rgba, toHex } from '../../gradients/index.ts';
import { BLACK, contrastRatio, over, WHITE } from '../colors/contrast.ts';
import { gradientColors } from '../colors/gradient-colors.ts';
import { nearestPassing } from '../colors/nearest-passing.ts';
import { CONTRAST_PAIRS, type ContrastPair } from '../standard/contrast-pairs.ts';
import { STANDARD_GRADIENTS } from '../standard/gradient-variables.ts';

/** A skin's final values by parameter name. A Map will do. */
export interface ParameterValues {
  get(name: string): string | undefined;
}

export interface ContrastResult extends ContrastPair {
  foregroundColor: string;
  /** On a gradient, the colour where the contrast is worst. */
  backgroundColor: string;
  /** Rounded down to two decimals. */
  ratio: number;
  passes: boolean;
  /**
   * For a pair that fails, the nearest foreground of the same hue that passes: on all its backgrounds if one can, else
   * on this one. Absent when the background is a gradient that no colour can be read on.
   */
  suggestion?: string;
  /** Whether the suggestion passes on all the foreground's backgrounds. */
  suggestionFitsAll?: boolean;
}

interface Measurable<Pair = ContrastPair> {
  pair: Pair;
  color: Rgba;
  behind: Rgba[];
}

/**
 * The contrast of each standard pair. Pairs with a colour that is unset, or that only a browser knows, are left out.
 *
 * @example
 * ```ts
 * import { measureContrast } from 'skinsmith';
 *
 * const values = new Map([['generalTextColor', '#777'], ['generalBackgroundColor', '#fff']]);
 * for (const { foreground, ratio, passes } of measureContrast(values)) console.log(foreground, ratio, passes);
 * ```
 */
export function measureContrast(values: ParameterValues, gradientTypes?: GradientTypes): ContrastResult[] {
  return measurePairs(values, CONTRAST_PAIRS, gradientTypes);
}

export function measurePairs<Pair extends ContrastPair>(
  values: ParameterValues,
  wanted: readonly Pair[],
  gradientTypes: GradientTypes | undefined,
): (Pair & ContrastResult)[] {
  const pairs = measurablePairs(values, wanted, gradientTypes);
  const forAllPairs = new Map<string, Rgba | undefined>();
  const suggest = (failing: Measurable): Rgba | undefined => {
    const { foreground } = failing.pair;
    const siblings = pairs.filter(({ pair }) => pair.foreground === foreground);
    if (!forAllPairs.has(foreground)) forAllPairs.set(foreground, nearestFor(failing.color, siblings));
    return forAllPairs.get(foreground) ?? nearestFor(failing.color, [failing]);
  };
  return pairs.map((measurable) => {
    const { pair, color, behind } = measurable;
    const ratios = behind.map((background) => contrastRatio(color, [background]));
    const ratio = Math.min(...ratios);
    const passes = ratio >= pair.minimum;
    const suggestion = passes ? undefined : suggest(measurable);
    return {
      ...pair,
      foregroundColor: toHex(color),
      backgroundColor: toHex(behind[ratios.indexOf(ratio)] ?? WHITE),
      ratio: Math.floor(ratio * 100 + 1e-9) / 100,
      passes,
      ...(suggestion && {
        suggestion: toHex(suggestion),
        suggestionFitsAll: suggestion === forAllPairs.get(pair.foreground),
      }),
    };
  });
}

function nearestFor(color: Rgba, pairs: Measurable[]): Rgba | undefined {
  return nearestPassing(color, (candidate) =>
    pairs.every(({ pair, behind }) => contrastRatio(candidate, behind) >= pair.minimum),
  );
}

export function colorIn(values: ParameterValues, name: string): Rgba | undefined {
  return parseColor(values.get(name)?.replace(/(?<![;\s])[;\s]+$/, '') ?? '');
}

function measurablePairs<Pair extends ContrastPair>(
  values: ParameterValues,
  wanted: readonly Pair[],
  gradientTypes: GradientTypes | undefined,
): Measurable<Pair>[] {
  const colorOf = (name: string): Rgba | undefined => colorIn(values, name);
  const canvas = values.get('colorScheme') === 'dark' ? BLACK : WHITE;
  const page = over(colorOf('generalBackgroundColor') ?? canvas, canvas);
  const along = (from: Rgba, to: Rgba): Rgba[] => {
    try {
      return gradientColors(from, to, values.get('gradientType'), gradientTypes);
    } catch (error) {
      // An unknown gradientType is a fault of its own.
      if (error instanceof BadImageInput) return [];
      throw error;
    }
  };
  return wanted.flatMap((pair) => {
    const [color, flat] = [colorOf(pair.foreground), colorOf(pair.background)];
    if (!color || !flat) return [];
    const gradient = pair.gradient ? along(colorOf(STANDARD_GRADIENTS[pair.gradient].from) ?? flat, flat) : [];
    // What is translucent is taken to lie on the page.
    return { pair, color, behind: [flat, ...gradient].map((background) => over(background, page)) };
  });
}
