import { defineBridge } from '../shared/define-bridge.ts';
import { COMMON_PAIRS } from '../shared/pairs.ts';
import { stylesheet } from '../shared/stylesheet.ts';
import { buttons } from './buttons.ts';
import { data } from './data.ts';
import { feedback } from './feedback.ts';
import { inputs } from './inputs.ts';
import { library } from './library.ts';
import { menus } from './menus.ts';
import { panels } from './panels.ts';
import { root } from './root.ts';

export const bridge = defineBridge({
  name: 'primefaces',
  title: 'PrimeFaces',
  library,

  contrastPairs: COMMON_PAIRS,
  files: (defaults) => {
    const rules = [...root, ...buttons, ...inputs, ...data, ...menus, ...panels, ...feedback];
    return { 'primefaces.css': stylesheet('PrimeFaces', rules, defaults) };
  },
  sample: async (project, files) => (await import('./sample.ts')).sample(project, files),
});
