import { byKey } from '../by-key.ts';
import type { Given } from '../input/given.ts';
import { readChoice } from '../input/read-choice.ts';
import { readSize } from '../input/read-size.ts';
import type { DrawingName } from './drawings/index.ts';
import {
  type AdjustableIcon,
  CONTROL,
  type ColorSource,
  DISABLED,
  HEADER,
  HEADER_TEXT,
  HIGHLIGHT,
  icon,
  type NamedIcon,
  SORT,
  TEXT,
  TRIM,
} from './named-icon.ts';

const EDGE = 'generalBackgroundColor';
const LIST: ColorSource[] = [
  { prefer: 'selectListIconColor', otherwise: TEXT },
  { prefer: 'selectListIconBorderColor', otherwise: EDGE },
];
const DISABLED_LIST: ColorSource[] = [
  { prefer: 'selectListDisabledIconColor', otherwise: DISABLED },
  { prefer: 'selectListDisabledIconBorderColor', otherwise: EDGE },
];
const LEVELS = ['top', 'nested'] as const;
const LINE_TYPES = ['solid', 'dotted', 'dashed', 'double'] as const;

const listButton = (name: string, drawing: DrawingName): Record<string, NamedIcon> => ({
  [name]: icon(drawing, ...LIST),
  [`${name}Disabled`]: icon(drawing, ...DISABLED_LIST),
});

/** On a menu's top level it lies on the header's colour, and below that it has that colour. */
const menuMark = (drawing: DrawingName, usual: (typeof LEVELS)[number]): AdjustableIcon => ({
  attributes: ['level'],
  variant(attribute) {
    const level = attribute('level');
    return icon(drawing, (level ? readChoice(level, LEVELS, 'a level') : usual) === 'top' ? HEADER_TEXT : HEADER);
  },
});

const heightOf = (given: Given | undefined, usual: number): number => Math.max(1, given ? readSize(given) : usual);

/** `height` is that of the bar, of which the separator takes a share. */
const barSeparator = (drawing: DrawingName, share: (room: number) => number): AdjustableIcon => ({
  attributes: ['height'],
  variant: (attribute) => ({
    ...icon(drawing, HEADER),
    height: Math.max(1, share(Math.round(heightOf(attribute('height'), 11) * 0.8))),
  }),
});

/** The icons that the components of RichFaces 3 put in their markup. */
export const MARKUP_ICONS = byKey<NamedIcon | AdjustableIcon>({
  'org.richfaces.renderkit.html.iconimages.': {
    CalendarIcon: icon('framedCalendar', HEADER, HIGHLIGHT),
    DisabledCalendarIcon: { ...icon('framedCalendar', HEADER, HIGHLIGHT), greyscale: true },
    DataTableIconSortNone: icon('unsorted', ...SORT),
    PanelMenuIconChevron: menuMark('nearChevronRight', 'top'),
    PanelMenuIconChevronDown: menuMark('chevronDown', 'top'),
    PanelMenuIconChevronLeft: menuMark('chevronLeft', 'top'),
    PanelMenuIconChevronUp: menuMark('chevronUp', 'top'),
    PanelMenuIconDisc: menuMark('disc', 'nested'),
    PanelMenuIconGrid: menuMark('grid', 'nested'),
    PanelMenuIconSpacer: icon('blank'),
    PanelMenuIconTriangle: menuMark('crispTriangleRight', 'top'),
    PanelMenuIconTriangleDown: menuMark('crispTriangleDown', 'top'),
    PanelMenuIconTriangleLeft: menuMark('crispTriangleLeft', 'top'),
    PanelMenuIconTriangleUp: menuMark('crispTriangleUp', 'top'),
  },
  'org.richfaces.renderkit.html.images.': {
    BevelSeparatorImage: {
      attributes: ['height'],
      variant: (attribute) => ({
        ...icon('bevelledLine', HEADER, { prefer: 'overAllBackground', otherwise: '#ffffff' }),
        height: heightOf(attribute('height'), 6),
      }),
    },
    SimpleSeparatorImage: {
      attributes: ['height', 'lineType'],
      variant(attribute) {
        const [type, height] = [attribute('lineType'), attribute('height')];
        // A dashed line is four times as wide as it is tall.
        if (height) readSize(height, 4);
        return {
          ...icon(`${type ? readChoice(type, LINE_TYPES, 'a line type') : 'solid'}Line`, HEADER),
          height: heightOf(height, 6),
        };
      },
    },
    DotSeparatorImage: icon('bead', HEADER, 'headerGradientColor'),
    GridSeparatorImage: barSeparator('grip', (room) => Math.floor((room * 0.8) / 3) * 3),
    LineSeparatorImage: barSeparator('etchedRule', (room) => room),
    SquareSeparatorImage: icon('stud', HEADER, 'headerGradientColor'),
    CancelControlIcon: icon('cross', '#cf3a3a'),
    SaveControlIcon: icon('tick', '#3ba52f'),
    ...listButton('ListShuttleIconCopy', 'stepRight'),
    ...listButton('ListShuttleIconCopyAll', 'toRightEnd'),
    ...listButton('ListShuttleIconRemove', 'stepLeft'),
    ...listButton('ListShuttleIconRemoveAll', 'toLeftEnd'),
    ...listButton('OrderingListIconBottom', 'toBottom'),
    ...listButton('OrderingListIconDown', 'stepDown'),
    ...listButton('OrderingListIconTop', 'toTop'),
    ...listButton('OrderingListIconUp', 'stepUp'),
    ProgressBarBg: icon('stripes', HIGHLIGHT),
    TreeMinusImage: icon('openHandle', TEXT, CONTROL, TRIM),
    TreePlusImage: icon('closedHandle', TEXT, CONTROL, TRIM),
    TriangleIconDown: icon('stepDown', TEXT, EDGE),
    TriangleIconUp: icon('stepUp', TEXT, EDGE),
  },
});
