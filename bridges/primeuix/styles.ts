import { prefixed, rule, SKIN_ROOTS } from '../shared/css.ts';
import { canvas, skin } from '../shared/skin.ts';
import { components } from './components.ts';
import { semantic } from './semantic.ts';
import { ANY_TOGGLE } from './toggles.ts';

export const styles = [
  // The library adds its own variables at run time, after every linked sheet, so these must outrank :root.dark.
  rule(
    [...SKIN_ROOTS.map((selector) => selector.repeat(3)), `:root:root :is(${ANY_TOGGLE})`],
    { 'color-scheme': skin.scheme },
    prefixed('--p', { ...semantic, ...components }),
  ),
  // The components inherit their typeface, and leave the page's colours to the page.
  rule(':where(body, [data-skin])', canvas),
  rule(':where(button[class^="p-"])', { 'font-family': 'inherit' }),
];
