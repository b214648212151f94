import { type Rgba, toHex } from '../../gradients/index.ts';
import { type Families, PAGE } from './families.ts';

/** A colour that may still be moved to meet its contrast, or the text of any other value. */
export type Draft = Record<string, Rgba | string>;

const FONTS = 'system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';
export const STATUS_HUES = { info: 250, success: 152, warning: 62, error: 25 };

/** Stays readable when a child skin changes the background. */
const readableOn = (background: string, preferred: string): string =>
  `#{readable(richSkin.${background}, ${preferred})}`;

/** The modern look: quiet surfaces, flat fills, and the brand colour on what can be pressed or is chosen. */
export function modernValues(families: Families): Draft {
  const { dark, accent, onAccent, accentEdge, mark, link, neutral, tint, status } = families;
  const messages = Object.entries(STATUS_HUES).flatMap(([name, hue]) => [
    [`${name}Color`, status(hue).text],
    [`${name}BackgroundColor`, status(hue).background],
  ]);
  return {
    generalTextColor: neutral(0.24, 0.94),
    mutedTextColor: neutral(0.5, 0.74),
    generalSizeFont: '14px',
    generalFamilyFont: FONTS,
    generalLineHeight: '1.5',
    generalLinkColor: link(),
    hoverLinkColor: link(0.08),
    visitedLinkColor: link(0.04, 20),

    headerBackgroundColor: families.header,
    headerGradientColor: '&headerBackgroundColor',
    headerTextColor: readableOn('headerBackgroundColor', 'richSkin.generalTextColor'),
    headerWeightFont: '600',
    headerSizeFont: '&generalSizeFont',
    headerFamilyFont: '&generalFamilyFont',

    colorScheme: dark ? 'dark' : 'light',
    generalBackgroundColor: neutral(...PAGE),
    additionalBackgroundColor: neutral(0.982, 0.235),
    generalSpacing: '8px',
    panelBorderColor: neutral(0.905, 0.335),
    panelBorderRadius: '10px',
    subBorderColor: '&generalBackgroundColor',
    trimColor: neutral(0.93, 0.315),
    popupBackgroundColor: neutral(1, 0.255),
    popupShadow: dark ? '0 12px 32px #00000080, 0 2px 6px #00000066' : '0 12px 32px #0000001f, 0 2px 6px #00000012',
    backdropColor: dark ? '#000000a6' : '#00000066',
    shadowBackgroundColor: '#000000',
    shadowOpacity: '1',

    accentBackgroundColor: accent,
    accentTextColor: readableOn('accentBackgroundColor', `'${toHex(onAccent)}'`),
    selectedBackgroundColor: tint(0.948, 0.31),
    hoverBackgroundColor: neutral(0.963, 0.29),
    focusColor: families.looksLikeError ? '&generalTextColor' : link(),
    selectControlColor: mark,

    controlTextColor: '&generalTextColor',
    controlBackgroundColor: neutral(1, 0.225),
    controlBorderColor: neutral(0.66, 0.54),
    controlBorderRadius: '6px',
    editBackgroundColor: '&hoverBackgroundColor',
    inputNumberSliderBarHandlerBackgroundColor: '&selectControlColor',

    buttonBackgroundColor: '&accentBackgroundColor',
    buttonGradientColor: '&buttonBackgroundColor',
    buttonTextColor: readableOn('buttonBackgroundColor', 'richSkin.accentTextColor'),
    buttonBorderColor: accentEdge === accent ? '&buttonBackgroundColor' : accentEdge,
    buttonSizeFont: '&generalSizeFont',
    buttonFamilyFont: '&generalFamilyFont',

    tabBackgroundColor: '&additionalBackgroundColor',
    tabActiveBorderColor: '&selectControlColor',
    tabDisabledTextColor: neutral(0.7, 0.52),
    tabSizeFont: '&generalSizeFont',
    tabFamilyFont: '&generalFamilyFont',

    tableBackgroundColor: '&generalBackgroundColor',
    tableHeaderBackgroundColor: neutral(0.968, 0.26),
    tableHeaderTextColor: neutral(0.36, 0.86),
    tableSubHeaderBackgroundColor: '&additionalBackgroundColor',
    tableFooterBackgroundColor: '&additionalBackgroundColor',
    tableSubfooterBackgroundColor: '&additionalBackgroundColor',
    tableBorderColor: '&panelBorderColor',
    tableBorderWidth: '1px',

    calendarWeekBackgroundColor: '&additionalBackgroundColor',
    calendarHolidaysBackgroundColor: '&additionalBackgroundColor',
    calendarHolidaysTextColor: '&mutedTextColor',
    calendarCurrentBackgroundColor: '&selectedBackgroundColor',
    calendarCurrentTextColor: '&generalLinkColor',
    calendarSpecBackgroundColor: '&hoverBackgroundColor',
    calendarSpecTextColor: '&generalTextColor',

    // RichFaces sheets write generalTextColor on a tip, so a tip cannot be the page's opposite.
    tipBackgroundColor: neutral(0.975, 0.32),
    tipTextColor: '&generalTextColor',
    tipBorderColor: neutral(0.86, 0.42),
    ...Object.fromEntries(messages),

    editorBackgroundColor: '&additionalBackgroundColor',
    editorMainBackgroundColor: '&tableHeaderBackgroundColor',
    editorMainTextColor: '&generalTextColor',
  };
}
