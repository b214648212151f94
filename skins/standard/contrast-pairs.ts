import { STANDARD_GRADIENTS, type StandardGradient } from './gradient-variables.ts';

/** Two parameters that components and controls may put together. */
export interface ContrastPair {
  foreground: string;
  /** For a gradient, its end colour. */
  background: string;
  /** Set when the foreground may also lie anywhere on this gradient. */
  gradient?: StandardGradient;
  /** The ratio that WCAG 2.2 AA asks for: 4.5 for text, 3 for borders, marks and focus rings. */
  minimum: number;
}

export const TEXT_CONTRAST = 4.5;
export const MARK_CONTRAST = 3;

const SURFACES = [
  'generalBackgroundColor',
  'additionalBackgroundColor',
  'popupBackgroundColor',
  'tableBackgroundColor',
  'hoverBackgroundColor',
  'selectedBackgroundColor',
];
const FOOTERS = ['tableFooterBackgroundColor', 'tableSubfooterBackgroundColor'];
const TABLE_HEADERS = ['tableHeaderBackgroundColor', 'tableSubHeaderBackgroundColor'];
const UNDER_BODY_TEXT = [
  ...SURFACES,
  ...FOOTERS,
  'tab',
  'input',
  'editBackgroundColor',
  'calendarWeekBackgroundColor',
  'calendarHolidaysBackgroundColor',
  'tableSubHeaderBackgroundColor',
];
const MESSAGES = ['info', 'success', 'warning', 'error'];

/** Backgrounds by foreground. A background is a parameter, or the name of a standard gradient. */
type Backgrounds = Record<string, string[]>;

const TEXT: Backgrounds = {
  generalTextColor: [
    ...UNDER_BODY_TEXT,
    'trimColor',
    'editorBackgroundColor',
    ...MESSAGES.map((message) => `${message}BackgroundColor`),
  ],
  mutedTextColor: UNDER_BODY_TEXT,
  generalLinkColor: [...SURFACES, ...FOOTERS],
  hoverLinkColor: [...SURFACES, ...FOOTERS],
  visitedLinkColor: [...SURFACES, ...FOOTERS],
  ...Object.fromEntries(MESSAGES.map((message) => [`${message}Color`, [...SURFACES, `${message}BackgroundColor`]])),
  headerTextColor: ['header'],
  buttonTextColor: ['button'],
  controlTextColor: [
    'input',
    'editBackgroundColor',
    'popupBackgroundColor',
    'hoverBackgroundColor',
    'selectedBackgroundColor',
  ],
  accentTextColor: ['accentBackgroundColor'],
  tableHeaderTextColor: TABLE_HEADERS,
  calendarHolidaysTextColor: ['calendarHolidaysBackgroundColor', ...SURFACES],
  calendarCurrentTextColor: ['calendarCurrentBackgroundColor'],
  calendarSpecTextColor: ['calendarSpecBackgroundColor'],
  tipTextColor: ['tipBackgroundColor'],
  editorMainTextColor: ['editorMainBackgroundColor'],
};

const MARKS: Backgrounds = {
  focusColor: [...SURFACES, 'tab', 'input', ...TABLE_HEADERS],
  controlBorderColor: [...SURFACES, 'controlBackgroundColor'],
  selectControlColor: [...SURFACES, 'controlBackgroundColor', 'trimColor'],
  inputNumberSliderBarHandlerBackgroundColor: [...SURFACES, 'controlBackgroundColor', 'trimColor'],
  tabActiveBorderColor: ['generalBackgroundColor'],
};

const isGradient = (name: string): name is StandardGradient => name in STANDARD_GRADIENTS;

function pairsOf(table: Backgrounds, minimum: number): ContrastPair[] {
  return Object.entries(table).flatMap(([foreground, backgrounds]) =>
    backgrounds.map((name) =>
      isGradient(name)
        ? { foreground, background: STANDARD_GRADIENTS[name].to, gradient: name, minimum }
        : { foreground, background: name, minimum },
    ),
  );
}

/** Every pair that a derived skin promises, and that `skin check` measures. */
export const CONTRAST_PAIRS: readonly ContrastPair[] = [
  ...pairsOf(TEXT, TEXT_CONTRAST),
  ...pairsOf(MARKS, MARK_CONTRAST),
];
