import { block, type Declarations, each, prefixed, rule, SKIN_ROOTS } from '../shared/css.ts';
import { brand, canvas, ramp, skin, TONE_NAMES, type ToneName, tone, variable } from '../shared/skin.ts';

/** shadcn/ui's variables, under its own names. */
const SHADCN: Declarations = {
  background: skin.page,
  foreground: skin.text,
  card: skin.page,
  'card-foreground': skin.text,
  popover: skin.popup,
  'popover-foreground': skin.text,
  primary: brand.fill,
  'primary-foreground': brand.onFill,
  secondary: tone('secondary').soft,
  'secondary-foreground': tone('secondary').text,
  muted: tone('neutral').soft,
  'muted-foreground': skin.muted,
  accent: skin.hover,
  'accent-foreground': skin.text,
  // Its button writes text-white on this, whatever the scheme.
  destructive: variable('error-700'),
  'destructive-foreground': '#ffffff',
  border: skin.border,
  input: skin.controlBorder,
  ring: skin.focus,
  ...each([1, 2, 3, 4, 5, 6, 7, 8], (series) => ({ [`chart-${series}`]: variable(`chart-${series}`) })),
  sidebar: skin.surface,
  ...prefixed('sidebar', {
    foreground: skin.text,
    primary: brand.fill,
    'primary-foreground': brand.onFill,
    accent: skin.selected,
    'accent-foreground': skin.text,
    border: skin.border,
    ring: skin.focus,
  }),
};

/** Tailwind looks in `--text-color-*` before `--color-*`, so `bg-brand` is the fill and `text-brand` is readable. */
function toneColors(name: ToneName): Declarations {
  const { fill, fillHover, fillActive, onFill, soft, softHover, softBorder, text, mark } = tone(name);
  return {
    [`--color-${name}`]: fill,
    [`--text-color-${name}`]: text,
    ...prefixed(`--color-${name}`, {
      hover: fillHover,
      active: fillActive,
      foreground: onFill,
      soft,
      'soft-hover': softHover,
      'soft-border': softBorder,
      mark,
    }),
    ...ramp(`--color-${name}`, name),
  };
}

const controlRadius = (factor: number): string => `calc(${skin.controlRadius} * ${factor})`;
const panelRadius = (factor: number): string => `calc(${skin.panelRadius} * ${factor})`;

/** `inline` puts the skin's variable itself into each utility, which is how a utility follows a scoped skin. */
export const themeOf = (declarations: Declarations): string => rule('@theme inline', declarations);

export const theme = [
  themeOf({
    ...each(Object.keys(SHADCN), (name) => ({ [`--color-${name}`]: `var(--${name})` })),
    '--text-color-primary': brand.text,
    '--text-color-destructive': tone('error').text,
    '--border-color-destructive': tone('error').mark,
    // Tailwind has a neutral of its own, and shadcn/ui a secondary.
    ...each(
      TONE_NAMES.filter((name) => name !== 'neutral' && name !== 'secondary'),
      toneColors,
    ),
    ...ramp('--color-primary', 'brand'),
    ...ramp('--color-secondary', 'secondary'),
    ...prefixed('--color', { header: skin.header, 'header-foreground': skin.headerText }),
    ...prefixed('--font', { sans: skin.font, heading: skin.headerFont }),
    ...prefixed('--radius', {
      xs: `min(${skin.controlRadius}, 2px)`,
      sm: `min(${skin.controlRadius}, 4px)`,
      md: skin.controlRadius,
      lg: `min(${controlRadius(1.33)}, ${skin.panelRadius})`,
      xl: skin.panelRadius,
      '2xl': panelRadius(1.5),
      '3xl': panelRadius(2.25),
    }),
    '--shadow-popup': skin.shadow,
  }),
  // Doubled, to outrank the :root and .dark that shadcn/ui writes further down the same file.
  rule(
    [...SKIN_ROOTS, '.dark', '.light'].map((selector) => selector.repeat(2)),
    each(Object.entries(SHADCN), ([name, value]) => ({ [`--${name}`]: value })),
    // Its controls take four fifths of this.
    { '--radius': controlRadius(1.25) },
  ),
  block('@layer base', rule(':where(body, [data-skin])', canvas)),
  // shadcn/ui fades a fill under the pointer, which would take its text below AA.
  block(
    '@layer utilities',
    block(
      '@media (hover: hover)',
      rule(
        [90, 80].map((percent) => `[class~="hover:bg-primary/${percent}"][class]:hover`),
        { 'background-color': brand.fillHover },
      ),
    ),
  ),
];
