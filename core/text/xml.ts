import { SaxesParser } from 'saxes';
import { LIMITS } from '../diagnostics/limits.ts';
import type { Source } from './source.ts';

export interface XmlAttribute {
  value: string;
  /** Where the value starts. */
  offset: number;
}

export interface XmlText {
  text: string;
  offset: number;
}

export interface XmlElement {
  /** With its prefix, as written. */
  name: string;
  attributes: Map<string, XmlAttribute>;
  children: (XmlElement | XmlText)[];
  /** Where its `<` stands. */
  offset: number;
  /** Just past its end tag. */
  end: number;
}

/** With the space and comments before it. The look-ahead keeps a comment from being matched again, longer. */
const DECLARATION = /^\s*(?:(?=(<!--[\s\S]*?-->))\1\s*)*<\?xml\s[^>]*\?>/;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/**
 * Parses XML into a tree that knows where each part stands. No DTD is read, and no entity of one is expanded.
 * `takeChild` gets each element under the root as it ends, and the tree then does not keep it.
 */
export function parseXml(source: Source, takeChild?: (child: XmlElement, root: XmlElement) => void): XmlElement {
  // The text is already decoded, and without its declaration a blank line before that does no harm.
  const text = source.text.replace(DECLARATION, (start) => start.replace(/[^\n]/g, ' '));
  const parser = new SaxesParser();
  const document: XmlElement = { name: '', attributes: new Map(), children: [], offset: 0, end: text.length };
  const open = [document];
  let lastClosed = document;
  let textStart = 0;

  parser.on('opentag', (tag) => {
    const offset = text.lastIndexOf('<', parser.position - 1);
    if (open.length > LIMITS.nesting) throw source.fault(offset, 'Elements are nested too deeply.', 'Flatten them.');
    const attributes = locateAttributes(text.slice(offset, parser.position), offset, tag.attributes);
    const element = { name: tag.name, attributes, children: [], offset, end: offset };
    open.at(-1)?.children.push(element);
    open.push(element);
    textStart = parser.position;
  });
  parser.on('closetag', () => {
    lastClosed = open.pop() ?? document;
    lastClosed.end = textStart = parser.position;
    const [, root, deeper] = open;
    if (!takeChild || !root || deeper) return;
    root.children.length = 0;
    takeChild(lastClosed, root);
  });
  parser.on('comment', () => {
    textStart = parser.position + 1;
  });
  parser.on('text', (content) => open.at(-1)?.children.push({ text: content, offset: textStart }));
  parser.on('cdata', (content) => {
    open.at(-1)?.children.push({ text: content, offset: parser.position - content.length - ']]>'.length });
    textStart = parser.position;
  });
  parser.on('error', (error) => {
    throw notWellFormed(source, text, parser.position, error.message, { open: open.at(-1) ?? document, lastClosed });
  });
  parser.write(text).close();
  return childElements(document)[0] ?? document;
}

export function childElements({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => 'name' in child);
}

/** An element's own text, CDATA included. */
export function textOf({ children }: XmlElement): string {
  return children.map((child) => ('text' in child ? child.text : '')).join('');
}

function locateAttributes(tag: string, offset: number, values: Record<string, string>): Map<string, XmlAttribute> {
  return new Map(
    Array.from(tag.matchAll(ATTRIBUTE), ({ 0: whole, 1: name = '', 2: double, 3: single, index }) => [
      name,
      { value: values[name] ?? '', offset: offset + index + whole.length - 1 - (double ?? single ?? '').length },
    ]),
  );
}

function notWellFormed(
  source: Source,
  text: string,
  position: number,
  saxesMessage: string,
  { open, lastClosed }: Record<'open' | 'lastClosed', XmlElement>,
): Error {
  const cause = saxesMessage.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
  const fault = (offset: number, detail: string, cure: string): Error =>
    source.fault(Math.max(0, offset), `This is not well-formed XML: ${detail}.`, cure);

  if (cause === 'unexpected close tag') {
    const { name, offset } = lastClosed;
    const detail = `this end tag does not match <${name}> on line ${source.locate(offset).line}`;
    return fault(text.lastIndexOf('<', position - 1), detail, `Close that element first, with </${name}> or "/>".`);
  }
  // After a bare ampersand the parser reads on to the next semicolon, however far off that is.
  const ampersand = bareAmpersand(text.slice(0, position));
  if (ampersand >= 0) return fault(ampersand, 'a bare "&"', 'Write "&amp;", or put the text in <![CDATA[ ... ]]>.');
  if (cause.startsWith('unclosed tag'))
    return fault(open.offset, `<${open.name}> is never closed`, `Add </${open.name}>.`);
  if (cause === 'undefined entity') {
    return fault(text.lastIndexOf('&', position - 1), 'an entity that XML does not define', 'Write its text out.');
  }
  if (cause === 'malformed comment') {
    return fault(
      text.lastIndexOf('--', position - 1),
      '"--" inside a comment',
      'Take it out, or end the comment here.',
    );
  }
  if (cause.includes('root element')) return fault(0, 'it has no element', 'Check that this is the right file.');
  return fault(
    position - 1,
    cause,
    'Check the quotes and angle brackets here; write "<" as "&lt;" and "&" as "&amp;".',
  );
}

function bareAmpersand(text: string): number {
  for (const match of text.matchAll(/<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|&(?!#?[\w.:-]+;)/g)) {
    if (match[0] === '&') return match.index;
  }
  return -1;
}
