import { kebabCase } from '../../core/index.ts';
import { paletteParameters } from './palette-parameters.ts';

export type ParameterKind =
  'color' | 'length' | 'number' | 'fontSize' | 'fontFamily' | 'fontWeight' | 'lineHeight' | 'shadow' | 'colorScheme';

export interface StandardParameter {
  kind: ParameterKind;
  description: string;
  /** The heading that it stands under in skin files and documents. */
  group: string;
}

const GROUPS: Record<string, Record<string, [ParameterKind, description: string]>> = {
  Text: {
    generalTextColor: ['color', 'Body text'],
    mutedTextColor: ['color', 'Secondary text: hints, placeholders, days of other months'],
    generalSizeFont: ['fontSize', 'Size of body text'],
    generalFamilyFont: ['fontFamily', 'Typeface of body text'],
    generalLineHeight: ['lineHeight', 'Line height of body text'],
    generalLinkColor: ['color', 'Links'],
    hoverLinkColor: ['color', 'A link under the pointer'],
    visitedLinkColor: ['color', 'Visited links'],
  },
  Headers: {
    headerBackgroundColor: ['color', 'Panel headers and toolbars; the end of the header gradient'],
    headerGradientColor: ['color', 'The start of the header gradient'],
    headerTextColor: ['color', 'Text, icons and focus rings on a header'],
    headerWeightFont: ['fontWeight', 'Weight of header text'],
    headerSizeFont: ['fontSize', 'Size of header text'],
    headerFamilyFont: ['fontFamily', 'Typeface of header text'],
  },
  'Surfaces and borders': {
    colorScheme: ['colorScheme', 'Whether the browser draws scroll bars and native controls light or dark'],
    generalBackgroundColor: ['color', 'The page and panel bodies; the start of the tab gradient'],
    additionalBackgroundColor: ['color', 'A second surface: footers, striped rows; the start of the input gradient'],
    generalSpacing: ['length', 'The unit of padding and gaps'],
    panelBorderColor: ['color', 'Borders of panels, tabs and popups; dividers'],
    panelBorderRadius: ['length', 'Corners of panels, tables and popups'],
    subBorderColor: ['color', 'The light edge of a bevel'],
    trimColor: ['color', 'Quiet fills: slider and progress tracks, separators'],
    popupBackgroundColor: ['color', 'Menus, suggestion lists, popup calendars and dialogs'],
    popupShadow: ['shadow', 'The box-shadow of whatever floats above the page'],
    backdropColor: ['color', 'The translucent layer behind a modal dialog'],
    shadowBackgroundColor: ['color', 'Shadows in RichFaces sheets'],
    shadowOpacity: ['number', 'Strength of shadows in RichFaces sheets'],
  },
  States: {
    accentBackgroundColor: ['color', 'A strong highlight: the active option, the current page, the chosen date'],
    accentTextColor: ['color', 'Text and icons on the strong highlight'],
    selectedBackgroundColor: ['color', 'A soft highlight under ordinary text: selected rows and nodes, drop targets'],
    hoverBackgroundColor: ['color', 'A row, item or day under the pointer'],
    focusColor: ['color', 'Focus rings'],
    selectControlColor: ['color', 'Marks that carry no text: progress and slider fills, stars, ticks'],
  },
  Controls: {
    controlTextColor: ['color', 'Text in inputs'],
    controlBackgroundColor: ['color', 'Inputs; the end of the input gradient'],
    controlBorderColor: ['color', 'Borders of inputs'],
    controlBorderRadius: ['length', 'Corners of inputs, buttons, tabs and list items'],
    editBackgroundColor: ['color', 'Text that can be edited in place'],
    inputNumberSliderBarHandlerBackgroundColor: ['color', 'The handle of a slider'],
  },
  Buttons: {
    buttonBackgroundColor: ['color', 'Buttons; the end of the button gradient'],
    buttonGradientColor: ['color', 'The start of the button gradient'],
    buttonTextColor: ['color', 'Text and icons on a button'],
    buttonBorderColor: ['color', 'Borders of buttons'],
    buttonSizeFont: ['fontSize', 'Size of button text'],
    buttonFamilyFont: ['fontFamily', 'Typeface of button text'],
  },
  Tabs: {
    tabBackgroundColor: ['color', 'Inactive tabs; the end of the tab gradient'],
    tabActiveBorderColor: ['color', 'The edge that marks the active tab'],
    tabDisabledTextColor: ['color', 'Text of a disabled tab, item or control'],
    tabSizeFont: ['fontSize', 'Size of tab labels'],
    tabFamilyFont: ['fontFamily', 'Typeface of tab labels'],
  },
  Tables: {
    tableBackgroundColor: ['color', 'Table rows'],
    tableHeaderBackgroundColor: ['color', 'Column headings'],
    tableHeaderTextColor: ['color', 'Their text'],
    tableSubHeaderBackgroundColor: ['color', 'Headings of sub-tables and of groups of rows'],
    tableFooterBackgroundColor: ['color', 'Table footers'],
    tableSubfooterBackgroundColor: ['color', 'Column footers'],
    tableBorderColor: ['color', 'Lines between cells'],
    tableBorderWidth: ['length', 'Width of the lines between cells'],
  },
  Calendar: {
    calendarWeekBackgroundColor: ['color', 'Week numbers'],
    calendarHolidaysBackgroundColor: ['color', 'Weekends and holidays'],
    calendarHolidaysTextColor: ['color', 'Text of weekends and holidays'],
    calendarCurrentBackgroundColor: ['color', 'Today'],
    calendarCurrentTextColor: ['color', 'Text of today'],
    calendarSpecBackgroundColor: ['color', 'Marked days'],
    calendarSpecTextColor: ['color', 'Text of marked days'],
  },
  'Tips and messages': {
    tipBackgroundColor: ['color', 'Tooltips'],
    tipTextColor: ['color', 'Text of tooltips'],
    tipBorderColor: ['color', 'Borders of tooltips'],
    infoColor: ['color', 'Text and icon of a note'],
    infoBackgroundColor: ['color', 'Behind a note'],
    successColor: ['color', 'Text and icon of a success message'],
    successBackgroundColor: ['color', 'Behind a success message'],
    warningColor: ['color', 'Text and icon of a warning'],
    warningBackgroundColor: ['color', 'Behind a warning'],
    errorColor: ['color', 'Text and icon of an error; the border of an invalid input'],
    errorBackgroundColor: ['color', 'Behind an error'],
  },
  Editor: {
    editorBackgroundColor: ['color', 'The RichFaces text editor'],
    editorMainBackgroundColor: ['color', 'Toolbars of the editor'],
    editorMainTextColor: ['color', 'Text on the toolbars of the editor'],
  },
};

/** The parameters that DEFAULT sets, and that components and controls may rely on. */
export const STANDARD_PARAMETERS: ReadonlyMap<string, StandardParameter> = new Map(
  Object.entries(GROUPS).flatMap(([group, parameters]) =>
    Object.entries(parameters).map(([name, [kind, description]]) => [name, { kind, description, group }] as const),
  ),
);

/** The colours that the others are derived from, with what each is for. */
export const SEEDS: ReadonlyMap<string, string> = new Map([
  ['seedColor', 'The brand colour, from which every other is derived'],
  ['secondarySeedColor', 'A second brand colour, for the secondary tone of the palette'],
]);

/** The standard parameters, the seeds and the palette. */
export const builtInParameterNames = (): string[] => [
  ...STANDARD_PARAMETERS.keys(),
  ...SEEDS.keys(),
  ...paletteParameters().keys(),
];

export const isBuiltInParameter = (name: string): boolean =>
  STANDARD_PARAMETERS.has(name) || SEEDS.has(name) || paletteParameters().has(name);

/** Endings that leave no doubt about a parameter's kind. The first that fits decides. */
const ENDINGS: [RegExp, ParameterKind][] = [
  [/(^|-)colou?r$/, 'color'],
  [/(^|-)(size-font|font-size)$/, 'fontSize'],
  [/(^|-)(family-font|font-family)$/, 'fontFamily'],
  [/(^|-)(weight-font|font-weight)$/, 'fontWeight'],
  [/(^|-)line-height$/, 'lineHeight'],
  [/(^|-)(radius|width|height|spacing|padding|margin|gap)$/, 'length'],
  [/(^|-)opacity$/, 'number'],
  [/(^|-)box-shadow$/, 'shadow'],
];

/** What a parameter holds: for a standard one by the table, for any other by the ending of its name. */
export function kindOf(name: string): ParameterKind | undefined {
  const standard = STANDARD_PARAMETERS.get(name);
  if (standard) return standard.kind;
  if (paletteParameters().has(name)) return 'color';
  const words = kebabCase(name).replaceAll('_', '-');
  return ENDINGS.find(([ending]) => ending.test(words))?.[1];
}
