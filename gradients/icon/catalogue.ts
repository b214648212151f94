import { byKey } from '../by-key.ts';
import type { DrawingName } from './drawings/index.ts';

/** A parameter's name or a fixed colour; `prefer` is taken where the skin itself sets it. */
export type ColorSource = string | { prefer: string; otherwise: string };

export interface NamedIcon {
  drawing: DrawingName;
  colors: ColorSource[];
  greyscale?: true;
}

const icon = (drawing: DrawingName, ...colors: ColorSource[]): NamedIcon => ({ drawing, colors });

const TEXT = 'generalTextColor';
const DISABLED = 'tabDisabledTextColor';
const SELECTED = 'tipBorderColor';
const HEADER = 'headerBackgroundColor';
const HEADER_TEXT = 'headerTextColor';
const CONTROL = 'controlBackgroundColor';
const HIGHLIGHT = 'selectControlColor';
const TRIM = 'trimColor';
const COMBO_EDGE: ColorSource = { prefer: 'generalBackgroundColor', otherwise: 'tabBackgroundColor' };
const SORT: ColorSource[] = [
  { prefer: 'dataTableSortIconColor', otherwise: TEXT },
  { prefer: 'dataTableSortIconBorderColor', otherwise: 'generalBackgroundColor' },
];
const EDITOR = [TEXT, 'additionalBackgroundColor', 'panelBorderColor', HIGHLIGHT];

export const NAMED_ICONS = byKey<NamedIcon>({
  'org.richfaces.renderkit.html.iconimages.': {
    CalendarSeparator: icon('dottedRule', HEADER_TEXT),
    DataTableIconSortAsc: icon('edgedUp', ...SORT),
    DataTableIconSortDesc: icon('edgedDown', ...SORT),
    ScrollableDataTableIconSplit: icon('twoToneRule', HEADER, HEADER_TEXT),
  },
  'org.richfaces.renderkit.html.images.': {
    ComboBoxArrowImage: icon('edgedDown', TEXT, COMBO_EDGE),
    ComboBoxArrowImageDisable: icon('edgedDown', DISABLED, COMBO_EDGE),
    EditIcon: icon('corner', '#ff0000'),
    EditorAdvancedThemeIcons: icon('editorButtonsAndLists', ...EDITOR),
    EditorSimpleThemeIcons: icon('editorButtons', ...EDITOR),
    InputErrorIcon: icon('exclamation', 'warningColor'),
    MenuNodeImage: icon('roomySubmenu', TEXT, DISABLED),
    ProgressBarAnimatedBg: icon('movingStripes', HIGHLIGHT),
    SliderArrowImage: icon('tallSliderDown', TEXT),
    SliderArrowImageLeft: icon('tallSliderLeft', TEXT),
    SliderArrowImageRight: icon('tallSliderRight', TEXT),
    SliderArrowImageTop: icon('tallSliderUp', TEXT),
    SliderArrowSelectedImage: icon('tallSliderDown', SELECTED),
    SliderArrowSelectedImageLeft: icon('tallSliderLeft', SELECTED),
    SliderArrowSelectedImageRight: icon('tallSliderRight', SELECTED),
    SliderArrowSelectedImageTop: icon('tallSliderUp', SELECTED),
    SpinnerButtonDown: icon('smallEdgedDown', TEXT, CONTROL),
    SpinnerButtonUp: icon('smallEdgedUp', TEXT, CONTROL),
    TreeLineCollapsedImage: icon('collapsedBranch', TRIM),
    TreeLineExpandedImage: icon('expandedBranch', TRIM),
    TreeLineImage: icon('trunkDot', TRIM),
    TreeLineLastImage: icon('lastBranch', TRIM),
    TreeLineNodeImage: icon('branch', TRIM),
  },
  'org.richfaces.renderkit.images.': {
    TabStripeImage: icon('tabStripe', 'panelBorderColor'),
  },
  'org.richfaces.images:': {
    'calendarIcon.png': icon('calendar', HEADER, HIGHLIGHT),
    'calendarSeparator.png': icon('dottedRule', HEADER_TEXT),
    'chevron.png': icon('chevronRight', HEADER_TEXT),
    'chevronDisabled.png': icon('chevronRight', DISABLED),
    'chevronDown.png': icon('chevronDown', HEADER_TEXT),
    'chevronDownDisabled.png': icon('chevronDown', DISABLED),
    'chevronLeft.png': icon('chevronLeft', HEADER_TEXT),
    'chevronLeftDisabled.png': icon('chevronLeft', DISABLED),
    'chevronUp.png': icon('chevronUp', HEADER_TEXT),
    'chevronUpDisabled.png': icon('chevronUp', DISABLED),
    'comboDisabledDownButton.png': icon('edgedDown', 'tableBorderColor', '#ffffff'),
    'comboDownButton.png': icon('edgedDown', TEXT, '#ffffff'),
    'disabledCalendarIcon.png': { ...icon('calendar', HEADER, HIGHLIGHT), greyscale: true },
    'disc.png': icon('disc', HEADER_TEXT),
    'discDisabled.png': icon('disc', DISABLED),
    'dotSeparatorImage.gif': icon('dot', HEADER),
    'grid.png': icon('grid', HEADER_TEXT),
    'gridDisabled.png': icon('grid', DISABLED),
    'gridSeparatorImage.gif': icon('grip', HEADER),
    'inputErrorIcon.png': icon('exclamation', 'warningColor'),
    'inputNumberSliderBarHandleBg.gif': icon('stripes', 'inputNumberSliderBarHandlerBackgroundColor'),
    'last.png': icon('trunkEnd', TRIM),
    'line.png': icon('trunk', TRIM),
    'lineSeparatorImage.gif': icon('etchedRule', HEADER),
    'menuNodeImage.png': icon('submenu', TEXT, DISABLED),
    'minus.png': icon('minus', TEXT, CONTROL, TRIM),
    'pbAniBg.gif': icon('movingStripes', HIGHLIGHT),
    'plus.png': icon('plus', TEXT, CONTROL, TRIM),
    'sliderArrowBottom.png': icon('sliderDown', TEXT),
    'sliderArrowLeft.png': icon('sliderLeft', TEXT),
    'sliderArrowRight.png': icon('sliderRight', TEXT),
    'sliderDisabledArrowBottom.png': icon('sliderDown', DISABLED),
    'sliderDisabledArrowLeft.png': icon('sliderLeft', DISABLED),
    'sliderDisabledArrowRight.png': icon('sliderRight', DISABLED),
    'sliderSelectedArrowBottom.png': icon('sliderDown', SELECTED),
    'sliderSelectedArrowLeft.png': icon('sliderLeft', SELECTED),
    'sliderSelectedArrowRight.png': icon('sliderRight', SELECTED),
    'spinnerArrowBottom.png': icon('spinnerDown', TEXT),
    'spinnerArrowTop.png': icon('spinnerUp', TEXT),
    'spinnerDisabledArrowBottom.png': icon('spinnerDown', DISABLED),
    'spinnerDisabledArrowTop.png': icon('spinnerUp', DISABLED),
    'squareSeparatorImage.gif': icon('stud', HEADER, 'headerGradientColor'),
    'triangle.png': icon('triangleRight', HEADER_TEXT),
    'triangleDisabled.png': icon('triangleRight', DISABLED),
    'triangleDown.png': icon('triangleDown', HEADER_TEXT),
    'triangleDownDisabled.png': icon('triangleDown', DISABLED),
    'triangleLeft.png': icon('triangleLeft', HEADER_TEXT),
    'triangleLeftDisabled.png': icon('triangleLeft', DISABLED),
    'triangleUp.png': icon('triangleUp', HEADER_TEXT),
    'triangleUpDisabled.png': icon('triangleUp', DISABLED),
  },
});
