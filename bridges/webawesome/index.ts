import { defineBridge } from '../shared/define-bridge.ts';
import { npmLibrary } from '../shared/library.ts';
import { COMMON_PAIRS } from '../shared/pairs.ts';
import { stylesheet } from '../shared/stylesheet.ts';
import { tokens } from './tokens.ts';

export const bridge = defineBridge({
  name: 'webawesome',
  title: 'Web Awesome',
  library: npmLibrary('@awesome.me/webawesome', '3.x'),
  schemeSelectors: { light: ['.wa-light'], dark: ['.wa-dark'] },
  contrastPairs: COMMON_PAIRS,
  files: (defaults) => ({ 'webawesome.css': stylesheet('Web Awesome', tokens, defaults) }),
  sample: async (project, files) => (await import('./sample.ts')).sample(project, files),
});
