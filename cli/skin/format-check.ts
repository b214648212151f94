import type { SkinCheck } from '../../skins/index.ts';
import { count } from '../terminal.ts';

type CheckedSkin = SkinCheck['skins'][number];

const NAMED_COLORS = 3;

/** A line for each skin, and what no skin was measured for. */
export function formatCheck(skins: CheckedSkin[], declared: SkinCheck['declared']): string {
  const sources = Object.entries(declared).map(([by, pairs]) => `${pairs} of ${by === 'settings' ? 'your own' : by}`);
  const closing = [
    ...(sources.length ? [`Among the pairs are ${sources.join(', ')}.`] : []),
    'Not measured: colours that your own sheets and pages put together, and text on images.',
    'To have such a pair measured, list it under "contrastPairs" in package.json.',
  ];
  return [...skins.flatMap((skin) => [summarise(skin), ...leftOut(skin)]), ...(skins.length ? closing : [])].join('\n');
}

function summarise({ name, contrast, measured }: CheckedSkin): string {
  const failing = contrast.filter(({ passes }) => !passes);
  const inherited = failing.filter((pair) => pair.inherited).length;
  const note = inherited ? ` (${inherited} that do not are inherited from its base skin)` : '';
  return `${name}: ${measured - failing.length} of ${count(measured, 'colour pair')} meet WCAG 2.2 AA${note}`;
}

function leftOut({ unmeasured, unmeasuredTokens }: CheckedSkin): string[] {
  const reasons = [...new Set(unmeasured.map(({ reason }) => reason))].map((reason) => {
    const colors = unmeasured.filter((color) => color.reason === reason);
    const pairs = colors.reduce((sum, color) => sum + color.pairs, 0);
    const names = [...new Set(colors.map(({ color }) => color))];
    const more = names.length > NAMED_COLORS ? ` and ${names.length - NAMED_COLORS} more` : '';
    return `${count(pairs, 'pair')} with a colour that ${reason}: ${names.slice(0, NAMED_COLORS).join(', ')}${more}`;
  });
  const tokens = unmeasuredTokens ? [`${count(unmeasuredTokens, 'colour token')}, in no pair`] : [];
  return [...reasons, ...tokens].map((what) => `  not measured: ${what}`);
}
