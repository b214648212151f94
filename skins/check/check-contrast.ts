import { locate, Report } from '../../core/index.ts';
import type { GradientTypes } from '../../gradients/index.ts';
import type { Skin } from '../parameters/skin.ts';
import type { Entry } from '../parameters/skin-file.ts';
import { STANDARD_GRADIENTS } from '../standard/gradient-variables.ts';
import { type ContrastResult, measureContrast } from './measure-contrast.ts';
import { linesBehind } from './references.ts';

export interface CheckedPair extends ContrastResult {
  /** The pair is as a base skin from outside the project has it, so it gives no warning even when it fails. */
  inherited: boolean;
}

/** Measures a skin, and warns of failing pairs that differ from those of `base`, which it rests on. */
export function checkContrast(
  skin: Skin,
  base: Skin,
  gradientTypes: GradientTypes | undefined,
  report: Report,
): CheckedPair[] {
  // A value with a fault counts as unset here; the build reports it.
  const valueIn = (from: Skin, name: string): string | undefined => new Report().attempt(() => from.get(name));
  const isChanged = (name: string): boolean =>
    valueIn(skin, name)?.toLowerCase() !== valueIn(base, name)?.toLowerCase();
  const depth = (entry: Entry): number => skin.chain.findIndex(({ source }) => source === entry.keyAt.source);
  // One line often spoils a foreground on many backgrounds, and deserves one warning for it.
  const failures = new Map<string, { line: Entry | undefined; results: ContrastResult[] }>();

  const pairs = measureContrast({ get: (name) => valueIn(skin, name) }, gradientTypes).map((result) => {
    const { foreground, background, gradient } = result;
    const changed = [
      foreground,
      background,
      ...(gradient ? [STANDARD_GRADIENTS[gradient].from, 'gradientType'] : []),
    ].filter(isChanged);
    if (!result.passes && changed.length) {
      const [line] = linesBehind(skin, changed).toSorted((a, b) => depth(a) - depth(b));
      const key = `${foreground} ${line?.key}`;
      failures.set(key, { line, results: [...(failures.get(key)?.results ?? []), result] });
    }
    return { ...result, inherited: !changed.length };
  });

  for (const { line, results } of failures.values()) {
    const [worst, ...others] = results.toSorted((a, b) => a.ratio - b.ratio);
    if (worst) report.warn(describe(worst, others.length), cureFor(worst), locate(line?.valueAt));
  }
  return pairs;
}

function describe(result: ContrastResult, others: number): string {
  const { foreground, foregroundColor, background, backgroundColor, gradient, ratio, minimum } = result;
  const behind = gradient
    ? `${background} and its gradient (at worst ${backgroundColor})`
    : `${background} (${backgroundColor})`;
  const more = others ? ` It fails on ${others} more background${others === 1 ? '' : 's'}.` : '';
  return `${foreground} (${foregroundColor}) on ${behind} has a contrast of ${ratio}:1, and needs ${minimum}:1.${more}`;
}

function cureFor({ foreground, background, gradient, suggestion, suggestionFitsAll }: ContrastResult): string {
  if (suggestionFitsAll) return `The nearest colour that passes is ${foreground}=${suggestion}.`;
  if (suggestion || !gradient) {
    return `${foreground}=${suggestion} passes here, but no colour passes on all its backgrounds: make those more alike.`;
  }
  const { from } = STANDARD_GRADIENTS[gradient];
  return `No colour can be read on all of this gradient. Bring ${from} closer to ${background}, with gradientType=plain.`;
}
