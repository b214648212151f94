import { locate, type Position, type Report } from '../../core/index.ts';
import type { GradientTypes } from '../../gradients/index.ts';
import type { Scheme } from '../parameters/sides.ts';
import type { Skin } from '../parameters/skin.ts';
import type { Entry } from '../parameters/skin-file.ts';
import { STANDARD_GRADIENTS } from '../standard/gradient-variables.ts';
import { type ContrastResult, measurePairs } from './measure-contrast.ts';
import { NamedColors } from './named-colors.ts';
import { linesBehind } from './references.ts';
import type { WantedPair } from './wanted-pairs.ts';

export interface CheckedPair extends ContrastResult, WantedPair {
  /** The pair is as a base skin from outside the project has it, so it gives no warning even when it fails. */
  inherited: boolean;
  /** In a light and dark pair of skins, the side that was measured. */
  scheme?: Scheme;
}

export interface ContrastSubject {
  colors: NamedColors;
  /** What the skin rests on from outside the project. */
  base: Skin;
  pairs: readonly WantedPair[];
  scheme: Scheme | undefined;
  gradientTypes: GradientTypes | undefined;
}

/** Measures a skin, and warns of failing pairs that differ from those of its base or that the settings name. */
export function checkContrast(subject: ContrastSubject, report: Report): CheckedPair[] {
  const { colors, scheme } = subject;
  const base = new NamedColors(subject.base);
  const isChanged = (name: string): boolean => colors.get(name)?.toLowerCase() !== base.get(name)?.toLowerCase();
  // One line often spoils a foreground on many backgrounds, and deserves one warning for it.
  const failures = new Map<string, { at: Position | undefined; results: CheckedPair[] }>();

  const pairs = measurePairs(colors, subject.pairs, subject.gradientTypes).map((result): CheckedPair => {
    const { foreground, background, gradient, declaredBy } = result;
    const names = [foreground, background, ...(gradient ? [STANDARD_GRADIENTS[gradient].from, 'gradientType'] : [])];
    const changed = declaredBy.includes('settings') ? names : names.filter(isChanged);
    const pair = Object.assign(result, { inherited: !changed.length }, scheme && { scheme });
    if (!result.passes && changed.length) {
      const at = causeOf(changed, colors);
      const key = `${foreground} ${at?.source.file} ${at?.offset}`;
      failures.set(key, { at, results: [...(failures.get(key)?.results ?? []), pair] });
    }
    return pair;
  });

  for (const { at, results } of failures.values()) {
    const [worst, ...others] = results.toSorted((a, b) => a.ratio - b.ratio);
    if (!worst) continue;
    const message = `${whereIn(colors.skin, scheme)}${describe(worst, others.length)}${usersOf(results)}`;
    report.warn(message, cureFor(worst, colors), locate(at));
  }
  return pairs;
}

/** The line nearest to the skin that has a say in these colours. */
function causeOf(names: string[], colors: NamedColors): Position | undefined {
  const { skin } = colors;
  const depth = (entry: Entry): number => skin.chain.findIndex(({ entries }) => entries.get(entry.key) === entry);
  const parameters = names.flatMap((name) => colors.parameter(name) ?? []);
  const token = names.map((name) => (colors.parameter(name) ? undefined : colors.token(name))).find(Boolean);
  const [line] = linesBehind(skin, parameters).toSorted((a, b) => depth(a) - depth(b));
  return token?.at ?? line?.valueAt ?? skin.entry(parameters[0] ?? '')?.valueAt;
}

/** A line of a base, or a token, may serve many skins and fail in only some. */
function whereIn({ name, chain, tokens }: Skin, scheme: Scheme | undefined): string {
  if (scheme) return `On the ${scheme} side of ${name}, `;
  return tokens.size || chain.some(({ kind }) => kind === 'derived') ? `In ${name}, ` : '';
}

function usersOf(pairs: CheckedPair[]): string {
  const users = new Set(pairs.flatMap(({ declaredBy }) => declaredBy));
  const outputs = [...users].filter((name) => !['standard', 'palette', 'settings'].includes(name));
  return outputs.length ? ` This shows in ${outputs.join(', ')}.` : '';
}

function describe(result: ContrastResult, others: number): string {
  const { foreground, foregroundColor, background, backgroundColor, gradient, ratio, minimum } = result;
  const behind = gradient
    ? `${background} and its gradient (at worst ${backgroundColor})`
    : `${background} (${backgroundColor})`;
  const more = others ? ` It fails on ${others} more background${others === 1 ? '' : 's'}.` : '';
  return `${foreground} (${foregroundColor}) on ${behind} has a contrast of ${ratio}:1, and needs ${minimum}:1.${more}`;
}

function cureFor(result: ContrastResult, colors: NamedColors): string {
  const { foreground, background, gradient, suggestion, suggestionFitsAll } = result;
  if (!suggestion && !gradient) return `No colour has that much contrast on ${background}: change the background.`;
  if (!colors.parameter(foreground)) return `The nearest colour that passes is ${suggestion}.`;
  if (suggestionFitsAll) return `The nearest colour that passes is ${foreground}=${suggestion}.`;
  if (suggestion || !gradient) {
    return `${foreground}=${suggestion} passes here, but no colour passes on all its backgrounds: make those more alike.`;
  }
  const { from } = STANDARD_GRADIENTS[gradient];
  return `No colour can be read on all of this gradient. Bring ${from} closer to ${background}, with gradientType=plain.`;
}
