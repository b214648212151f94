import { brand, neutral, skin, smallRadius, type Tone } from '../shared/skin.ts';
import { COLORS } from './palette.ts';

type Style = Record<string, unknown>;

const root = (style: Style) => ({ styleOverrides: { root: style } });

/** A variant for each of the palette's colours. */
const inEachColor = (props: Style, style: (tone: Tone) => Style) =>
  COLORS.map(([color, tone]) => ({ props: { ...props, color }, style: style(tone) }));

const filled = ({ fill, onFill }: Tone): Style => ({ backgroundColor: fill, color: onFill });
const pressable = (tone: Tone): Style => ({
  ...filled(tone),
  '&:hover, &.Mui-focusVisible': { backgroundColor: tone.fillHover },
});

const button = ({ fill, fillHover, fillActive, onFill, soft, mark }: Tone): Style => ({
  '--variant-containedBg': fill,
  '--variant-containedColor': onFill,
  '--variant-outlinedBorder': mark,
  '@media (hover: hover)': {
    '&:hover': { '--variant-containedBg': fillHover, '--variant-textBg': soft, '--variant-outlinedBg': soft },
  },
  '&:active': { '--variant-containedBg': fillActive },
});

const selectable = root({
  '&.Mui-selected': {
    backgroundColor: brand.soft,
    '&:hover, &.Mui-focusVisible': { backgroundColor: brand.softHover },
  },
});
const popup = { backgroundColor: skin.popup, boxShadow: skin.shadow };

export const components = {
  MuiButtonBase: root({
    fontFamily: 'inherit',
    '&.Mui-focusVisible': { outline: `2px solid ${skin.focus}`, outlineOffset: 2 },
  }),
  MuiButton: {
    defaultProps: { disableElevation: true },
    ...root({ borderRadius: skin.controlRadius, variants: inEachColor({}, button) }),
  },
  MuiButtonGroup: { defaultProps: { disableElevation: true } },
  MuiFab: root({
    variants: [
      {
        props: { color: 'default' },
        style: { backgroundColor: neutral.soft, color: skin.text, '&:hover': { backgroundColor: neutral.softHover } },
      },
      ...inEachColor({}, pressable),
    ],
  }),
  MuiChip: root({
    variants: [
      ...inEachColor({ variant: 'filled' }, filled),
      ...inEachColor({ variant: 'filled', clickable: true }, pressable),
      ...inEachColor({ variant: 'filled' }, ({ onFill }) => ({
        '& .MuiChip-deleteIcon, & .MuiChip-deleteIcon:hover': { color: onFill },
      })),
    ],
  }),
  MuiBadge: { styleOverrides: { badge: { variants: inEachColor({}, filled) } } },
  MuiAppBar: root({ boxShadow: 'none', variants: inEachColor({}, filled) }),
  MuiToggleButton: root({
    variants: inEachColor({}, ({ soft, softHover }) => ({
      '&.Mui-selected': { backgroundColor: soft, '&:hover': { backgroundColor: softHover } },
    })),
  }),
  MuiPaginationItem: root({
    variants: inEachColor({ variant: 'text' }, (tone) => ({ '&.Mui-selected': pressable(tone) })),
  }),
  MuiTab: root({ '&.Mui-focusVisible': { outlineOffset: -2 } }),
  MuiListItemButton: selectable,
  MuiMenuItem: selectable,
  MuiTableRow: selectable,
  MuiTableHead: root({ backgroundColor: skin.surface }),
  MuiInputBase: root({ color: skin.controlText, '& ::placeholder': { color: skin.muted, opacity: 1 } }),
  MuiOutlinedInput: {
    styleOverrides: {
      root: { borderRadius: skin.controlRadius, backgroundColor: skin.control },
      notchedOutline: { borderColor: skin.controlBorder },
    },
  },
  MuiBreadcrumbs: root({
    '& li > .MuiButtonBase-root[aria-label]:only-child:has(svg)': { backgroundColor: neutral.soft, color: skin.muted },
  }),
  MuiSkeleton: { styleOverrides: { text: { borderRadius: smallRadius } } },
  MuiStepIcon: root({ color: skin.muted }),
  MuiRating: root({ color: brand.mark }),
  MuiSlider: { styleOverrides: { valueLabel: { backgroundColor: skin.text, color: skin.page } } },
  MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' }, rounded: { borderRadius: skin.panelRadius } } },
  MuiAlert: root({ borderRadius: skin.panelRadius }),
  MuiPopover: { styleOverrides: { paper: popup } },
  MuiDialog: { styleOverrides: { paper: popup } },
  MuiAutocomplete: { styleOverrides: { paper: popup } },
  MuiBackdrop: root({ variants: [{ props: { invisible: false }, style: { backgroundColor: skin.backdrop } }] }),
  MuiTooltip: { styleOverrides: { tooltip: { color: skin.page, borderRadius: smallRadius } } },
  MuiCssBaseline: {
    styleOverrides: { ':where([data-skin])': { color: skin.text, backgroundColor: skin.page, fontFamily: skin.font } },
  },
};
