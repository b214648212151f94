const TABLE = 'M2.5 3.5h11v9h-11zM2.5 6.5h11M2.5 9.5h11M8 3.5v9';
const ROW = 'M2.5 2.5h11v4h-11zM8 2.5v4M5.5 11.5h5';
const COLUMN = 'M2.5 2.5h4v11h-4zM2.5 8h4M9 8h5';

/** Each tool's icon, as a path in a box of 16 by 16. */
const ICONS = {
  format: '',
  bold: 'M4.5 3h4a2.4 2.4 0 010 4.8h-4zM4.5 7.8H9A2.6 2.6 0 019 13H4.5z',
  italic: 'M7 3h5M4 13h5M9.5 3l-3 10',
  underline: 'M4.5 2.5V7a3.5 3.5 0 007 0V2.5M3.5 13.5h9',
  strike: 'M2.5 8h11M11 4.5C10 2 5 2.5 5 5.3M5 11.5c1 2.5 6 2 6-.8',
  subscript: 'M2.5 3.5l6 7M8.5 3.5l-6 7M11 10.5c.5-1.5 3-1 2.3.7L11 13.5h3',
  superscript: 'M2.5 6l6 7M8.5 6l-6 7M11 3.5c.5-1.5 3-1 2.3.7L11 6.5h3',
  code: 'M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5',
  color: 'M4.5 10.5L8 2l3.5 8.5M5.7 7.8h4.6M3 14h10',
  clear: 'M3 3h9M7.5 3l-2 10M10 9.5l3.5 3.5M13.5 9.5L10 13',
  'bullet-list': 'M6 4h7.5M6 8h7.5M6 12h7.5M2.5 4h.4M2.5 8h.4M2.5 12h.4',
  'numbered-list': 'M7.5 4h6M7.5 8h6M7.5 12h6M2.3 3.3l1.2-.8v4M2 10c.5-1.3 2.8-.8 2.2.8L2 13.2h2.7',
  outdent: 'M2.5 3h11M8 6.3h5.5M8 9.7h5.5M2.5 13h11M4.7 6l-2 2 2 2',
  indent: 'M2.5 3h11M8 6.3h5.5M8 9.7h5.5M2.5 13h11M2.7 6l2 2-2 2',
  quote: 'M6.5 8H3V4h3.5v4c0 2-.8 3.3-2.5 4M13 8H9.5V4H13v4c0 2-.8 3.3-2.5 4',
  'align-left': 'M2.5 3h11M2.5 6.3h7M2.5 9.7h11M2.5 13h7',
  'align-center': 'M2.5 3h11M4.5 6.3h7M2.5 9.7h11M4.5 13h7',
  'align-right': 'M2.5 3h11M6.5 6.3h7M2.5 9.7h11M6.5 13h7',
  justify: 'M2.5 3h11M2.5 6.3h11M2.5 9.7h11M2.5 13h11',
  link: 'M6.5 5H4.7a3 3 0 000 6h1.8M9.5 5h1.8a3 3 0 010 6H9.5M5.5 8h5',
  unlink: 'M6 3.5H4.2a2.7 2.7 0 000 5.4H6M9.5 3.5h1.8a2.7 2.7 0 012.5 3.7M5.3 6.2h5M9.5 9.5l4 4M13.5 9.5l-4 4',
  image: 'M2.5 3h11v10h-11zM2.5 11.5L6 8l4.5 5M10.3 6.2h.3',
  rule: 'M2 8h12',
  table: TABLE,
  'add-row': `${ROW}M8 9v5`,
  'add-column': `${COLUMN}M11.5 5.5v5`,
  'remove-row': ROW,
  'remove-column': COLUMN,
  undo: 'M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 010 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3',
  source: 'M4.5 5l-3 3 3 3M11.5 5l3 3-3 3M9.2 3.5l-2.4 9',
};

export type ToolName = keyof typeof ICONS;

export interface Tool {
  name: ToolName;
  icon: string;
  /** For `aria-keyshortcuts`. */
  keys: string | undefined;
}

const KEYS: Partial<Record<ToolName, string>> = {
  bold: 'B',
  italic: 'I',
  underline: 'U',
  link: 'K',
  undo: 'Z',
  redo: 'Y',
};

const SETS = new Map([
  ['none', ''],
  ['simple', 'bold italic underline strike | bullet-list numbered-list | link | undo redo'],
  [
    'advanced',
    `format | bold italic underline strike | subscript superscript code color clear | bullet-list numbered-list outdent indent quote |
     align-left align-center align-right justify | link unlink image rule table | undo redo | source`,
  ],
]);

/** They take the place of `table` while the caret is in one. */
const IN_TABLE: ToolName[] = ['add-row', 'add-column', 'remove-row', 'remove-column'];

const isTool = (name: string): name is ToolName => Object.hasOwn(ICONS, name);

const namesIn = (toolbar: string): string[][] =>
  (SETS.get(toolbar.trim()) ?? toolbar).split('|').map((group) => group.match(/[^\s,]+/g) ?? []);

/** The groups of tools that a `toolbar` property names. */
export function toolGroups(toolbar: string, isInTable: boolean): Tool[][] {
  const groups = namesIn(toolbar).map((names) => names.filter(isTool));
  const listed = new Set<ToolName>();
  const isFirst = (name: ToolName): boolean => !listed.has(name) && Boolean(listed.add(name));
  return groups
    .map((names) => names.flatMap((name) => (name === 'table' && isInTable ? IN_TABLE : [name])).filter(isFirst))
    .filter((names) => names.length)
    .map((names) => names.map((name) => ({ name, icon: ICONS[name], keys: KEYS[name] && `Control+${KEYS[name]}` })));
}

/** Says what is wrong with a `toolbar` property, if anything is. */
export function toolbarFault(toolbar: string): string | undefined {
  const unknown = namesIn(toolbar)
    .flat()
    .find((name) => !isTool(name));
  const cure = `Use ${[...SETS.keys()].join(', ')}, or some of: ${Object.keys(ICONS).join(' ')}.`;
  return unknown && `The editor's toolbar has no button "${unknown}". ${cure}`;
}
