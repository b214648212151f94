// A node or a mark for everything in the sanitiser's allow-list. All HTML passes the sanitiser before it comes here.
import {
  type Attrs,
  type MarkSpec,
  type MarkType,
  type NodeSpec,
  type NodeType,
  Schema,
  type TagParseRule,
} from 'prosemirror-model';
import { bulletList, listItem, orderedList } from 'prosemirror-schema-list';
import { tableNodes } from 'prosemirror-tables';

const optional = (names: string[]): NodeSpec['attrs'] =>
  Object.fromEntries(names.map((name) => [name, { default: null }]));

const withAttributes = (tag: string, names: string[]): TagParseRule => ({
  tag,
  getAttrs: (dom) => Object.fromEntries(names.map((name) => [name, dom.getAttribute(name)])),
});

/** Not `dom.style`, which a Content Security Policy may have left empty. */
const styleOf = (dom: HTMLElement, name: string): string | null =>
  new RegExp(`(?:^|; )${name}: ([^;]+)`).exec(dom.getAttribute('style') ?? '')?.[1] ?? null;

const blockRule = (tag: string, attrs?: Attrs): TagParseRule => ({
  tag,
  getAttrs: (dom) => ({ ...attrs, align: styleOf(dom, 'text-align'), dir: dom.getAttribute('dir') }),
});

const blockAttributes = ({ align, dir }: Attrs): Attrs => ({ dir, style: align && `text-align: ${align};` });

const tagMark = (tag: string, spec?: MarkSpec): MarkSpec => ({ parseDOM: [{ tag }], toDOM: () => [tag, 0], ...spec });

const colorMark = (property: string): MarkSpec => ({
  attrs: { color: {} },
  parseDOM: [
    {
      tag: 'span',
      consuming: false,
      getAttrs: (dom) => (styleOf(dom, property) ? { color: styleOf(dom, property) } : false),
    },
  ],
  toDOM: ({ attrs }) => ['span', { style: `${property}: ${attrs.color};` }, 0],
});

const IMAGE = ['src', 'alt', 'title', 'width', 'height'];
const LINK = ['href', 'title'];

const NODES = {
  doc: { content: 'block+' },
  paragraph: {
    group: 'block',
    content: 'inline*',
    attrs: optional(['align', 'dir']),
    parseDOM: [blockRule('p')],
    toDOM: ({ attrs }) => ['p', blockAttributes(attrs), 0],
  },
  heading: {
    group: 'block',
    content: 'inline*',
    defining: true,
    attrs: { level: { default: 1 }, ...optional(['align', 'dir']) },
    parseDOM: [1, 2, 3, 4, 5, 6].map((level) => blockRule(`h${level}`, { level })),
    toDOM: ({ attrs }) => [`h${attrs.level}`, blockAttributes(attrs), 0],
  },
  quote: {
    group: 'block',
    content: 'block+',
    defining: true,
    parseDOM: [{ tag: 'blockquote' }],
    toDOM: () => ['blockquote', 0],
  },
  preformatted: {
    group: 'block',
    content: 'text*',
    code: true,
    defining: true,
    parseDOM: [{ tag: 'pre', preserveWhitespace: 'full' }],
    toDOM: () => ['pre', 0],
  },
  rule: { group: 'block', parseDOM: [{ tag: 'hr' }], toDOM: () => ['hr'] },
  bulletList: { ...bulletList, group: 'block', content: 'item+' },
  numberedList: { ...orderedList, group: 'block', content: 'item+' },
  item: { ...listItem, content: '(paragraph | heading) block*' },
  ...tableNodes({ tableGroup: 'block', cellContent: 'block+', cellAttributes: {} }),
  text: { group: 'inline' },
  image: {
    group: 'inline',
    inline: true,
    draggable: true,
    attrs: optional(IMAGE),
    parseDOM: [withAttributes('img[src]', IMAGE)],
    toDOM: ({ attrs }) => ['img', attrs],
  },
  lineBreak: {
    group: 'inline',
    inline: true,
    selectable: false,
    linebreakReplacement: true,
    parseDOM: [{ tag: 'br' }],
    toDOM: () => ['br'],
  },
} satisfies Record<string, NodeSpec>;

const MARKS = {
  link: {
    attrs: optional(LINK),
    inclusive: false,
    parseDOM: [withAttributes('a[href]', LINK)],
    toDOM: ({ attrs }) => ['a', attrs, 0],
  },
  color: colorMark('color'),
  highlight: colorMark('background-color'),
  bold: tagMark('strong'),
  italic: tagMark('em'),
  underline: tagMark('u'),
  strike: tagMark('s'),
  subscript: tagMark('sub', { excludes: 'subscript superscript' }),
  superscript: tagMark('sup', { excludes: 'subscript superscript' }),
  code: tagMark('code'),
} satisfies Record<string, MarkSpec>;

export const schema = new Schema({ nodes: NODES, marks: MARKS });
export const nodes = schema.nodes as Record<keyof typeof NODES, NodeType>;
export const marks = schema.marks as Record<keyof typeof MARKS, MarkType>;
