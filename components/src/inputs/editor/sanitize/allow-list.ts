import type { Schema } from 'hast-util-sanitize';

const COUNT = /^[1-9]\d{0,3}$/;
const DIRECTION = ['dir', 'ltr', 'rtl', 'auto'] as const;
const COLOR = String.raw`(?:#[\da-f]{3,8}|[a-z]+|(?:rgb|hsl)a?\([\d., %/]+\))`;

export const ALIGNMENT = /^(?:left|right|center|justify|start|end)$/;
export const PLAIN_COLOR = new RegExp(`^${COLOR}$`);
export const TEXT_BLOCKS = ['p', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'];

/** These go with all that is in them. Any other element that is not allowed leaves its content behind. */
export const STRIPPED = [
  ...['script', 'style', 'template', 'title', 'noscript', 'noembed', 'noframes', 'xml'],
  ...['iframe', 'object', 'embed', 'video', 'audio', 'canvas', 'svg', 'math', 'select', 'textarea'],
];

/** All that may stay. The editor's schema has a node or a mark for each, so that editing loses nothing more. */
export const ALLOW_LIST: Schema = {
  tagNames: [
    ...TEXT_BLOCKS,
    ...['blockquote', 'pre', 'ul', 'ol', 'li', 'hr', 'br', 'table', 'thead', 'tbody', 'tfoot', 'tr', 'th', 'td'],
    ...['strong', 'em', 'u', 's', 'sub', 'sup', 'code', 'span', 'a', 'img'],
  ],
  attributes: {
    ...Object.fromEntries(TEXT_BLOCKS.map((tag) => [tag, [[...DIRECTION], ['style', /^text-align: [a-z]+;$/]]])),
    span: [['style', new RegExp(`^(?:background-)?color: ${COLOR};(?: background-color: ${COLOR};)?$`)]],
    a: ['href', 'title'],
    img: [
      ['src', /^(?!data:)|^data:image\/(?:png|jpeg|gif|webp|avif);base64,/],
      'alt',
      'title',
      ['width', COUNT],
      ['height', COUNT],
    ],
    ol: [['start', /^\d{1,9}$/]],
    td: [
      ['colSpan', /^[1-9]\d?$/],
      ['rowSpan', /^[1-9]\d?$/],
    ],
    th: [
      ['colSpan', /^[1-9]\d?$/],
      ['rowSpan', /^[1-9]\d?$/],
    ],
    '*': [],
  },
  protocols: { href: ['http', 'https', 'mailto', 'tel'], src: ['http', 'https', 'data'] },
  ancestors: Object.fromEntries(['thead', 'tbody', 'tfoot', 'tr', 'th', 'td'].map((tag) => [tag, ['table']])),
  required: {},
  strip: STRIPPED,
  allowComments: false,
  allowDoctypes: false,
};
