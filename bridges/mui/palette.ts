import { each, same, translucent } from '../shared/css.ts';
import { brand, neutral, skin, type Tone, tonesBy, variable } from '../shared/skin.ts';

export const STATUSES = tonesBy({ error: 'error', warning: 'warning', info: 'info', success: 'success' });
export const COLORS = [...tonesBy({ primary: 'brand', secondary: 'secondary' }), ...STATUSES];

/** MUI uses `main` as text and as a fill, so it is the colour that suits both. Solid parts get the true fill later. */
const color = ({ text, textHover, mark }: Tone) => ({
  main: text,
  light: mark,
  dark: textHover,
  contrastText: skin.page,
});

/** Breadcrumbs works with 200 and 600 in JavaScript, and would throw on a variable, so those stay MUI's own. */
const grey = each([50, 100, 300, 400, 500, 700, 800, 900], (step) => ({ [step]: variable(`neutral-${step}`) }));

/** One palette serves both of MUI's schemes: the skin's variables already differ between them. */
export const palette = {
  ...Object.fromEntries(COLORS.map(([own, tone]) => [own, color(tone)])),
  grey: { ...grey, ...each([100, 200, 400, 700], (step) => ({ [`A${step}`]: variable(`neutral-${step}`) })) },
  common: { background: skin.page, onBackground: skin.text },
  text: { primary: skin.text, secondary: skin.muted, disabled: skin.disabled, icon: skin.muted },
  background: { default: skin.page, paper: skin.popup },
  divider: skin.border,
  action: {
    active: skin.muted,
    hover: skin.hover,
    selected: neutral.soft,
    focus: neutral.softHover,
    disabled: skin.disabled,
    disabledBackground: neutral.soft,
    hoverOpacity: 0.06,
    selectedOpacity: 0.1,
  },
  Alert: each(STATUSES, ([own, { text, soft, fill, onFill }]) => ({
    ...same(text, `${own}Color`, `${own}IconColor`),
    [`${own}StandardBg`]: soft,
    [`${own}FilledBg`]: fill,
    [`${own}FilledColor`]: onFill,
  })),
  AppBar: { defaultBg: skin.surface, darkBg: skin.surface, darkColor: skin.text },
  Avatar: { defaultBg: skin.muted },
  Button: { inheritContainedBg: neutral.soft, inheritContainedHoverBg: neutral.softHover },
  Chip: { defaultBorder: skin.controlBorder, defaultAvatarColor: skin.page, defaultIconColor: skin.muted },
  FilledInput: { bg: neutral.soft, hoverBg: skin.hover, disabledBg: neutral.soft },
  Input: { autofillWebkitBoxShadow: `0 0 0 100px ${brand.soft} inset` },
  LinearProgress: each(COLORS, ([own, { softHover }]) => ({ [`${own}Bg`]: softHover })),
  Skeleton: { bg: translucent(skin.text, 11) },
  Slider: each(COLORS, ([own, { softBorder }]) => ({ [`${own}Track`]: softBorder })),
  SnackbarContent: { bg: skin.text, color: skin.page },
  SpeedDialAction: { fabHoverBg: skin.hover },
  StepConnector: { border: skin.controlBorder },
  StepContent: { border: skin.controlBorder },
  Switch: {
    defaultColor: neutral.mark,
    defaultDisabledColor: skin.disabled,
    ...each(COLORS, ([own, { softBorder }]) => ({ [`${own}DisabledColor`]: softBorder })),
  },
  TableCell: { border: skin.tableBorder },
  Tooltip: { bg: skin.text },
};
