import type { Output } from '../../skins/index.ts';
import { TONE_NAMES, type ToneName } from './skin.ts';

type Pairs = NonNullable<Output['contrastPairs']>[number][];

const SURFACES = ['general', 'additional', 'popup', 'table', 'hover', 'selected'].map(
  (name) => `${name}BackgroundColor`,
);

const pairs =
  (minimum: number) =>
  (foreground: string, ...backgrounds: string[]): Pairs =>
    backgrounds.map((background) => ({ foreground, background, minimum }));
export const text = pairs(4.5);
const mark = pairs(3);

function pairsOfTone(tone: ToneName): Pairs {
  const washes = [`${tone}SoftColor`, `${tone}SoftHoverColor`];
  return [
    ...text(`${tone}OnFillColor`, `${tone}FillColor`, `${tone}FillHoverColor`, `${tone}FillActiveColor`),
    ...text(`${tone}TextColor`, ...SURFACES, ...washes),
    ...text('generalTextColor', ...washes),
    ...mark(`${tone}MarkColor`, 'generalBackgroundColor', 'controlBackgroundColor'),
  ];
}

/** What every bridge puts together. The page's colour on a text colour has the ratio of the reverse, which is here. */
export const COMMON_PAIRS: Pairs = [
  ...TONE_NAMES.flatMap(pairsOfTone),
  ...text('brandTextHoverColor', ...SURFACES),
  ...text('neutralTextColor', 'controlBackgroundColor'),
];
