import { defineBridge } from '../shared/define-bridge.ts';
import { npmLibrary } from '../shared/library.ts';
import { COMMON_PAIRS } from '../shared/pairs.ts';
import { stylesheet } from '../shared/stylesheet.ts';
import { SCOPED_PRESET, SCOPED_PRESET_TYPES } from './scoped-preset.ts';
import { styles } from './styles.ts';
import { TOGGLES } from './toggles.ts';

export const bridge = defineBridge({
  name: 'primeuix',
  title: 'PrimeVue and PrimeNG',
  library: npmLibrary('@primeuix/themes', '1.x || 2.x', ['primevue', 'vue']),
  schemeSelectors: TOGGLES,
  contrastPairs: COMMON_PAIRS,
  files: (defaults) => ({
    'primeuix.css': stylesheet('PrimeVue and PrimeNG', styles, defaults),
    'primeuix.js': SCOPED_PRESET,
    'primeuix.d.ts': SCOPED_PRESET_TYPES,
  }),
  sample: async (project, files) => (await import('./sample.ts')).sample(project, files),
});
