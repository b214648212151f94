import { type ContrastPair, MARK_CONTRAST, TEXT_CONTRAST } from './contrast-pairs.ts';
import { CHART_COLORS, PALETTE_SURFACES, TONES } from './palette-parameters.ts';

const pairs = (foreground: string, backgrounds: string[], minimum: number): ContrastPair[] =>
  [...new Set(backgrounds)].map((background) => ({ foreground, background, minimum }));

/** Every pair that the palette promises. */
export function palettePairs(): ContrastPair[] {
  const ofTones = TONES.flatMap((tone) => {
    const named = (...roles: string[]): string[] => roles.map((role) => `${tone}${role}Color`);
    const underText = [...PALETTE_SURFACES, ...named('Soft', 'SoftHover'), 'neutralSoftColor'];
    return [
      ...pairs(`${tone}OnFillColor`, named('Fill', 'FillHover', 'FillActive'), TEXT_CONTRAST),
      ...pairs('generalTextColor', named('Soft', 'SoftHover'), TEXT_CONTRAST),
      ...named('Text', 'TextHover').flatMap((text) => pairs(text, underText, TEXT_CONTRAST)),
      ...pairs(`${tone}MarkColor`, PALETTE_SURFACES, MARK_CONTRAST),
    ];
  });
  const series = Array.from({ length: CHART_COLORS }, (_, index) => `chart-${index + 1}`);
  return [...ofTones, ...series.flatMap((name) => pairs(name, ['generalBackgroundColor'], MARK_CONTRAST))];
}
