import { byKey } from '../by-key.ts';
import type { GradientShape } from './description.ts';

/** A height that follows a font size. */
interface FontHeight {
  parameter: string;
  times: number;
}

export interface NamedGradient extends Partial<Pick<GradientShape, 'direction' | 'placement'>> {
  /** Without a ramp, the colour changes over the whole height. */
  size: [width: number, height: number | FontHeight, ramp?: number];
  /** The parameters that give the two colours. */
  colors: [from: string, to: string];
  /** Plain whatever the skin's gradient type. */
  plain?: true;
}

const TEXT: FontHeight = { parameter: 'generalSizeFont', times: 1 };
const BUTTON: FontHeight = { parameter: 'buttonSizeFont', times: 1.7 };

export const NAMED_GRADIENTS = byKey<NamedGradient>({
  'org.richfaces.renderkit.html.': {
    BaseGradient: { size: [30, 50, 20], colors: ['headerBackgroundColor', 'headerGradientColor'] },
    GradientA: { size: [30, 50, 20], colors: ['headerGradientColor', 'headerBackgroundColor'] },
  },
  'org.richfaces.renderkit.html.gradientimages.': {
    ButtonGradientImage: { size: [8, TEXT], colors: ['additionalBackgroundColor', 'trimColor'], plain: true },
    ButtonInverseGradientImage: { size: [8, TEXT], colors: ['trimColor', 'additionalBackgroundColor'], plain: true },
    HeaderGradientImage: { size: [8, TEXT], colors: ['headerGradientColor', 'headerBackgroundColor'], plain: true },
    HeaderInverseGradientImage: {
      size: [8, TEXT],
      colors: ['headerBackgroundColor', 'headerGradientColor'],
      plain: true,
    },
    InputGradientImage: {
      size: [8, TEXT],
      colors: ['additionalBackgroundColor', 'controlBackgroundColor'],
      plain: true,
    },
    MenuGradientImage: { size: [8, TEXT], colors: ['tabBackgroundColor', 'additionalBackgroundColor'], plain: true },
    MenuInverseGradientImage: {
      size: [8, TEXT],
      colors: ['additionalBackgroundColor', 'tabBackgroundColor'],
      plain: true,
    },
    OrderingListButtonGradient: { size: [8, 18, 9], colors: ['generalBackgroundColor', 'tabBackgroundColor'] },
    OrderingListClickedGradient: {
      size: [7, 15, 9],
      colors: ['tabBackgroundColor', 'generalBackgroundColor'],
      placement: 'flipped',
    },
    OrderingListHeaderGradient: { size: [8, 40, 14], colors: ['generalBackgroundColor', 'tabBackgroundColor'] },
    PanelMenuGroupGradient: { size: [10, 40, 14], colors: ['headerGradientColor', 'headerBackgroundColor'] },
    PanelMenuItemGradient: { size: [10, 40, 14], colors: ['controlBackgroundColor', 'generalBackgroundColor'] },
    TabGradientImage: { size: [8, TEXT], colors: ['tabBackgroundColor', 'generalBackgroundColor'], plain: true },
    TabInverseGradientImage: { size: [8, TEXT], colors: ['generalBackgroundColor', 'tabBackgroundColor'], plain: true },
  },
  'org.richfaces.renderkit.html.images.': {
    ButtonBackgroundImage: { size: [1, TEXT], colors: ['headerGradientColor', 'headerBackgroundColor'], plain: true },
    ButtonDisabledBackgroundImage: {
      size: [1, TEXT],
      colors: ['tableSubfooterBackgroundColor', 'tableFooterBackgroundColor'],
      plain: true,
    },
    ComboBoxButtonPressGradient: { size: [7, 15, 9], colors: ['headerBackgroundColor', 'headerGradientColor'] },
    InputBackgroundImage: {
      size: [2000, TEXT],
      colors: ['additionalBackgroundColor', 'controlBackgroundColor'],
      plain: true,
    },
    PageContentGradient: { size: [1, 250, 230], colors: ['headerGradientColor', 'generalBackgroundColor'] },
    PageFooterGradient: {
      size: [1, 100, 50],
      colors: ['panelBorderColor', 'generalBackgroundColor'],
      placement: 'mirrored',
    },
    PageHeaderGradient: { size: [1, 95, 47], colors: ['headerBackgroundColor', 'headerGradientColor'] },
    SliderFieldGradient: { size: [31, 55, 14], colors: ['additionalBackgroundColor', 'controlBackgroundColor'] },
    SliderTrackGradient: { size: [7, 10, 7], colors: ['tabBackgroundColor', 'controlBackgroundColor'] },
    SliderTrackGradientVertical: {
      size: [7, 10, 7],
      colors: ['tabBackgroundColor', 'controlBackgroundColor'],
      direction: 'horizontal',
    },
    SpinnerButtonGradient: { size: [30, 50, 20], colors: ['headerGradientColor', 'headerBackgroundColor'] },
    SpinnerFieldGradient: { size: [30, 50, 12], colors: ['additionalBackgroundColor', 'controlBackgroundColor'] },
    StandardButtonBgImage: { size: [9, BUTTON], colors: ['additionalBackgroundColor', 'trimColor'], plain: true },
    StandardButtonPressedBgImage: {
      size: [9, BUTTON],
      colors: ['trimColor', 'additionalBackgroundColor'],
      plain: true,
    },
    UploadButtonBgGradient: { size: [8, 18, 18], colors: ['additionalBackgroundColor', 'trimColor'] },
    UploadButtonBgLightGradient: { size: [8, 30, 30], colors: ['additionalBackgroundColor', 'headerGradientColor'] },
    UploadButtonPressedBgGradient: { size: [7, 30, 30], colors: ['additionalBackgroundColor', 'trimColor'] },
  },
  'org.richfaces.renderkit.html.images.background.': {
    MenuListBackground: {
      size: [22, 3, 22],
      colors: ['additionalBackgroundColor', 'tabBackgroundColor'],
      direction: 'horizontal',
    },
  },
  'org.richfaces.renderkit.images.': {
    TabGradientA: { size: [10, 40, 14], colors: ['tabBackgroundColor', 'generalBackgroundColor'] },
    TabGradientB: { size: [10, 40, 12], colors: ['generalBackgroundColor', 'tabBackgroundColor'] },
  },
  'org.richfaces.images:': {
    'actLeftTabBg.png': {
      size: [26, 5, 20],
      colors: ['tabBackgroundColor', 'generalBackgroundColor'],
      direction: 'horizontal',
    },
    'actRightTabBg.png': {
      size: [26, 5, 20],
      colors: ['generalBackgroundColor', 'tabBackgroundColor'],
      direction: 'horizontal',
    },
    'actTabBg.png': { size: [5, 26, 20], colors: ['generalBackgroundColor', 'tabBackgroundColor'] },
    'actTabBottomBg.png': { size: [5, 26, 20], colors: ['tabBackgroundColor', 'generalBackgroundColor'] },
    'autocompleteButtonGradient.png': {
      size: [18, 8, 8],
      colors: ['headerGradientColor', 'headerBackgroundColor'],
      plain: true,
    },
    'autocompleteFieldGradient.png': {
      size: [18, 8, 8],
      colors: ['additionalBackgroundColor', 'controlBackgroundColor'],
      plain: true,
    },
    'buttonBackgroundImage.png': {
      size: [1, TEXT],
      colors: ['headerGradientColor', 'headerBackgroundColor'],
      plain: true,
    },
    'buttonDisabledBackgroundImage.png': {
      size: [1, TEXT],
      colors: ['tableSubfooterBackgroundColor', 'tableFooterBackgroundColor'],
      plain: true,
    },
    'buttonHoverBackgroundImage.png': {
      size: [1, TEXT],
      colors: ['headerBackgroundColor', 'headerGradientColor'],
      plain: true,
    },
    'calendarButtonDown.png': { size: [8, 18, 20], colors: ['generalBackgroundColor', 'tabBackgroundColor'] },
    'calendarButtonUp.png': { size: [8, 18, 20], colors: ['generalBackgroundColor', 'tabBackgroundColor'] },
    'colHdrGrad.png': { size: [30, 50, 20], colors: ['tableSubHeaderBackgroundColor', 'tableHeaderBackgroundColor'] },
    'dsBtnGrad.png': { size: [30, 50, 20], colors: ['headerGradientColor', 'headerBackgroundColor'] },
    'dsBtnGradOver.png': { size: [30, 50, 20], colors: ['additionalBackgroundColor', 'tableBackgroundColor'] },
    'dsDigGrad.png': { size: [30, 50, 20], colors: ['additionalBackgroundColor', 'tableBackgroundColor'] },
    'fuBtnDisGrad.png': { size: [1, 18, 20], colors: ['tableSubfooterBackgroundColor', 'tableFooterBackgroundColor'] },
    'fuBtnGrad.png': { size: [1, 18, 20], colors: ['additionalBackgroundColor', 'trimColor'] },
    'gradientA.png': { size: [30, 50, 20], colors: ['headerGradientColor', 'headerBackgroundColor'] },
    'inplaceBtnGrad.png': { size: [8, 18, 20], colors: ['generalBackgroundColor', 'tabBackgroundColor'] },
    'inplaceBtnPressGrad.png': { size: [8, 18, 20], colors: ['tabBackgroundColor', 'generalBackgroundColor'] },
    'inputBackgroundImage.png': {
      size: [2000, TEXT],
      colors: ['additionalBackgroundColor', 'controlBackgroundColor'],
      plain: true,
    },
    'insldrTrackGrad.png': { size: [7, 10, 7], colors: ['tabBackgroundColor', 'controlBackgroundColor'] },
    'menu_item_bg.png': { size: [3, 16, 20], colors: ['additionalBackgroundColor', 'tabBackgroundColor'] },
    'menu_list_bg.png': {
      size: [22, 3, 20],
      colors: ['additionalBackgroundColor', 'tabBackgroundColor'],
      direction: 'horizontal',
    },
    'pmenu_bg.png': { size: [5, 26, 20], colors: ['headerGradientColor', 'headerBackgroundColor'] },
    'pmenu_bg_dis.png': { size: [2, 27, 20], colors: ['additionalBackgroundColor', 'headerGradientColor'] },
    'standardButtonBgImage.png': { size: [30, 9, 9], colors: ['additionalBackgroundColor', 'trimColor'], plain: true },
    'standardButtonPressedBgImage.png': {
      size: [9, BUTTON],
      colors: ['trimColor', 'additionalBackgroundColor'],
      plain: true,
    },
    'tabBg.png': { size: [5, 26, 20], colors: ['tabBackgroundColor', 'generalBackgroundColor'] },
    'tabBottomBg.png': { size: [5, 26, 20], colors: ['generalBackgroundColor', 'tabBackgroundColor'] },
    'tabLineBg.png': { size: [5, 26, 20], colors: ['additionalBackgroundColor', 'generalBackgroundColor'] },
    'tabLineBottomBg.png': { size: [5, 26, 20], colors: ['generalBackgroundColor', 'additionalBackgroundColor'] },
  },
});
