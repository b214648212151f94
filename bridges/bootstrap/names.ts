import { type Declarations, prefixed } from '../shared/css.ts';
import { skin, tonesBy } from '../shared/skin.ts';

export const THEME_COLORS = tonesBy({
  primary: 'brand',
  secondary: 'secondary',
  success: 'success',
  info: 'info',
  warning: 'warning',
  danger: 'error',
});

/** Bootstrap's variables, all of them or those of one component. */
export const bs = (component: string, declarations: Declarations): Declarations =>
  prefixed(component ? `--bs-${component}` : '--bs', declarations);

/** Solid and set off from the control: Bootstrap's own faint halo has too little contrast. */
export const focusRing = `0 0 0 2px ${skin.page}, 0 0 0 4px ${skin.focus}`;
export const insetFocusRing = `inset 0 0 0 2px ${skin.focus}`;
