import { defineBridge } from '../shared/define-bridge.ts';
import { npmLibrary } from '../shared/library.ts';
import { COMMON_PAIRS, text } from '../shared/pairs.ts';
import { stylesheet } from '../shared/stylesheet.ts';
import { palettes } from './palettes.ts';
import { theme } from './theme.ts';

export const bridge = defineBridge({
  name: 'tailwind',
  title: 'Tailwind CSS',
  library: npmLibrary('tailwindcss', '4.x'),
  schemeSelectors: { light: ['.light'], dark: ['.dark'] },
  contrastPairs: [...COMMON_PAIRS, ...text('brand-50', 'brand-600'), ...text('error-50', 'error-700')],
  files: (defaults) => ({
    'tailwind.css': stylesheet('Tailwind CSS', theme, defaults),
    ...Object.fromEntries(
      palettes.map(([name, css]) => [`tailwind/${name}.css`, stylesheet(`Tailwind's ${name}`, [css], defaults)]),
    ),
  }),
  sample: async (project, files) => (await import('./sample.ts')).sample(project, files),
});
