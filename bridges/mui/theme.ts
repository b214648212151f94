import { SKIN_ROOTS } from '../shared/css.ts';
import { scaledFont, skin } from '../shared/skin.ts';
import { components } from './components.ts';
import { palette } from './palette.ts';

const heading = { fontFamily: skin.headerFont, fontWeight: skin.headerWeight };
const scheme = {
  palette,
  opacity: { inputPlaceholder: 1, inputUnderline: 0.6, switchTrack: 0.38, switchTrackDisabled: 0.12 },
};

/** The options for `createTheme`. */
export const themeOptions = {
  cssVariables: {
    // MUI then mixes colours in the browser, which it must, since they are variables.
    nativeColor: true,
    rootSelector: SKIN_ROOTS.join(', '),
    colorSchemeSelector: 'data-mui-color-scheme',
    disableCssColorScheme: true,
  },
  colorSchemes: { light: scheme, dark: scheme },
  shape: { borderRadius: `min(${skin.controlRadius}, ${skin.panelRadius})` },
  typography: {
    fontFamily: skin.font,
    ...Object.fromEntries(['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((level) => [level, heading])),
    body1: { fontSize: skin.fontSize },
    body2: { fontSize: scaledFont(0.93) },
    button: { fontFamily: skin.buttonFont, fontSize: skin.fontSize, textTransform: 'none' },
  },
  components,
};

export const THEME_TYPES = `import type { createTheme } from '@mui/material/styles';

/**
 * A theme whose colours, corners and typefaces are the skin's variables, so that one theme serves every skin.
 *
 * @example
 * const theme = createTheme(skinTheme);
 */
export declare const skinTheme: NonNullable<Parameters<typeof createTheme>[0]>;
`;
