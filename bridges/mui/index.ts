import { defineBridge } from '../shared/define-bridge.ts';
import { npmLibrary } from '../shared/library.ts';
import { COMMON_PAIRS } from '../shared/pairs.ts';
import { withFallbacks } from '../shared/stylesheet.ts';
import { THEME_TYPES, themeOptions } from './theme.ts';

export const bridge = defineBridge({
  name: 'mui',
  title: 'MUI',
  library: npmLibrary('@mui/material', '7.3.x || 9.x', ['react', 'react-dom', '@emotion/react', '@emotion/styled']),
  schemeSelectors: { light: ['[data-mui-color-scheme="light"]'], dark: ['[data-mui-color-scheme="dark"]'] },
  contrastPairs: COMMON_PAIRS,
  files: (defaults) => {
    const json = JSON.stringify(
      themeOptions,
      (_, value) => (typeof value === 'string' ? withFallbacks(value, defaults) : value),
      2,
    );
    return { 'mui.js': `export const skinTheme = ${json};\n`, 'mui.d.ts': THEME_TYPES };
  },
  sample: async (project, files) => (await import('./sample.ts')).sample(project, files),
});
