import { defineBridge } from '../shared/define-bridge.ts';
import { npmLibrary } from '../shared/library.ts';
import { COMMON_PAIRS } from '../shared/pairs.ts';
import { stylesheet } from '../shared/stylesheet.ts';
import { buttons } from './buttons.ts';
import { components } from './components.ts';
import { forcedColors } from './forced-colors.ts';
import { forms } from './forms.ts';
import { iconVariables } from './icons.ts';
import { root } from './root.ts';
import { stockParts } from './stock-parts.ts';
import { utilities } from './utilities.ts';

export const bridge = defineBridge({
  name: 'bootstrap',
  title: 'Bootstrap',
  library: npmLibrary('bootstrap', '5.3.x'),
  schemeSelectors: { light: ['[data-bs-theme="light"]'], dark: ['[data-bs-theme="dark"]'] },
  contrastPairs: COMMON_PAIRS,
  variables: iconVariables,
  files: (defaults) => {
    const icons = Object.entries(iconVariables({ get: () => undefined }));
    const rules = [...root, ...buttons, ...forms, ...components, ...utilities, ...stockParts, forcedColors];
    return { 'bootstrap.css': stylesheet('Bootstrap', rules, new Map([...icons, ...defaults])) };
  },
  sample: async (project, files) => (await import('./sample.ts')).sample(project, files),
});
