import { rule } from '../shared/css.ts';
import { skin, variable } from '../shared/skin.ts';
import { THEME_COLORS } from './names.ts';

const faded = (name: string, opacity: string): string =>
  `rgba(${variable(`${name}-rgb`)}, var(--bs-${opacity}-opacity, 1)) !important`;

const link = (name: string) => ({
  color: faded(name, 'link'),
  'text-decoration-color': faded(name, 'link-underline'),
});

const FIXED_TEXT = '.text-white, .text-white-50, .text-light, .text-dark, .text-black';

/** One theme colour is both text and fill in Bootstrap. A skin has a colour for each, and a third for text on the fill. */
export const utilities = [
  ...THEME_COLORS.flatMap(([own, { name, onFill }]) => {
    const filled = `.bg-${own}:not([class*="bg-opacity-"])`;
    return [
      rule(`.text-${own}`, { color: faded(`${name}-text`, 'text') }),
      rule(`.link-${own}`, link(`${name}-text`)),
      rule(`.link-${own}:is(:hover, :focus)`, link(`${name}-text-hover`)),
      rule(`:where(${filled})`, { color: onFill }),
      rule(`.text-bg-${own}`, { 'background-color': faded(`${name}-fill`, 'bg') }),
      rule(
        [
          `.text-bg-${own}`,
          `${filled}:is(${FIXED_TEXT}, .badge, .progress-bar)`,
          `${filled} :is(.text-white, .text-white-50):not([class*="bg-"])`,
        ],
        { color: `${onFill} !important` },
      ),
    ];
  }),
  // Pages use these for "the page" and "text", so they follow a dark skin. Light text and dark fills stay as they are.
  rule('.bg-white', { 'background-color': faded('general-background', 'bg') }),
  rule('.text-dark', { color: faded('general-text', 'text') }),
  rule(['.link-dark', '.link-dark:is(:hover, :focus)'], link('general-text')),
  rule('.text-bg-light', { color: `${skin.text} !important` }),
  rule(['.text-light', '.link-light'], { color: `${variable('neutral-50')} !important` }),
];
