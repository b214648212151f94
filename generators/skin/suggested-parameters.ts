import { type Skin, STANDARD_PARAMETERS } from '../../skins/index.ts';

const MOST_VISIBLE = [
  'accentBackgroundColor',
  'headerBackgroundColor',
  'headerGradientColor',
  'headerTextColor',
  'generalBackgroundColor',
  'generalTextColor',
  'generalLinkColor',
  'generalFamilyFont',
  'generalSizeFont',
  'panelBorderColor',
  'panelBorderRadius',
];

/** The parameters that a designer changes first, with the values that they have in the base skin. A seed decides the colours. */
export function suggestedParameters(
  base: Skin,
  isSeeded: boolean,
): { name: string; value: string; description: string }[] {
  return MOST_VISIBLE.filter((name) => !isSeeded || STANDARD_PARAMETERS.get(name)?.kind !== 'color').map((name) => ({
    name,
    value: base.get(name)?.replace(/\s+/g, ' ') ?? '',
    description: STANDARD_PARAMETERS.get(name)?.description ?? '',
  }));
}
