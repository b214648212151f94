import { prefixed, rule } from '../shared/css.ts';
import { canvas, skin } from '../shared/skin.ts';
import { components } from './components.ts';
import { semantic } from './semantic.ts';

export const TOGGLES = { light: ['.p-light', '.app-light'], dark: ['.p-dark', '.app-dark'] };

export const styles = [
  // The library adds its own variables at run time, after every linked sheet, so these must outrank :root.dark.
  rule(
    [
      ':root:root:root',
      '[data-skin][data-skin][data-skin]',
      `:root:root :is(${[...TOGGLES.light, ...TOGGLES.dark].join(', ')})`,
    ],
    { 'color-scheme': skin.scheme },
    prefixed('--p', { ...semantic, ...components }),
  ),
  // The components inherit their typeface, and leave the page's colours to the page.
  rule(':where(body, [data-skin])', canvas),
  rule(':where(button[class^="p-"])', { 'font-family': 'inherit' }),
];
