import { ramp } from '../shared/skin.ts';
import { themeOf } from './theme.ts';

const HUES = 'red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink rose';
const GREYS = 'slate gray zinc neutral stone';

/** For each of Tailwind's palettes, a sheet that hands it to the skin: pages that say `bg-indigo-600` need no edit. */
export const palettes: [name: string, css: string][] = [
  ...HUES.split(' ').map((name): [string, string] => [name, themeOf(ramp(`--color-${name}`, 'brand'))]),
  ...GREYS.split(' ').map((name): [string, string] => [name, themeOf(ramp(`--color-${name}`, 'neutral'))]),
];
