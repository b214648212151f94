// Says in allowed elements what other editors say in their own ways. Safety is the allow-list's job, not this file's.
import type { Element, ElementContent } from 'hast';
import { ALIGNMENT, PLAIN_COLOR, STRIPPED, TEXT_BLOCKS } from './allow-list.ts';
import { element, isBlank, isElement, stylesOf, textOf } from './tree.ts';
import { withWordLists } from './word-lists.ts';

const SYNONYMS = new Map(
  Object.entries({ b: 'strong', i: 'em', strike: 's', del: 's', ins: 'u', tt: 'code', font: 'span' }),
);
/** Blocks that are not allowed. Their lines must not run together. */
const BOXES = [
  ...['div', 'center', 'section', 'article', 'header', 'footer', 'main', 'aside', 'nav', 'address', 'form'],
  ...['figure', 'figcaption', 'dl', 'dt', 'dd', 'details', 'summary', 'fieldset', 'legend', 'caption'],
];
const BLOCKS = [...TEXT_BLOCKS, 'blockquote', 'pre', 'ul', 'ol', 'li', 'hr', 'table'];
const MARKS: [tag: string, property: string, value: RegExp][] = [
  ['strong', 'font-weight', /^(?:bold|[6-9]00)/],
  ['em', 'font-style', /^italic/],
  ['u', 'text-decoration', /underline/],
  ['s', 'text-decoration', /line-through/],
  ['sub', 'vertical-align', /^sub/],
  ['sup', 'vertical-align', /^super/],
];

/** What is `pasted` also loses its colours and the empty paragraphs that stood for spacing. */
export function normalize(nodes: ElementContent[], pasted: boolean): ElementContent[] {
  return withWordLists(nodes).flatMap((node) =>
    isElement(node) && !STRIPPED.includes(node.tagName) ? normalizeElement(node, pasted) : [node],
  );
}

function normalizeElement(node: Element, pasted: boolean): ElementContent[] {
  const styles = stylesOf(node);
  const tag = SYNONYMS.get(node.tagName) ?? node.tagName;
  const { style: _style, align, color, ...properties } = node.properties;
  const captions = tag === 'table' ? node.children.filter((child) => isElement(child, 'caption')) : [];
  const children = normalize(
    node.children.filter((child) => !captions.includes(child as Element)),
    pasted,
  );
  const alignment = styles.get('text-align') ?? String(align ?? (tag === 'center' ? tag : '')).toLowerCase();
  const aligned = ALIGNMENT.test(alignment) ? { style: `text-align: ${alignment};` } : {};

  if (BOXES.includes(tag)) return inParagraphs(children, { dir: properties.dir, ...aligned });
  if (TEXT_BLOCKS.includes(tag)) {
    const block = element(tag, children, { ...properties, ...aligned });
    return pasted && !textOf(block).trim() && !hasImage(block) ? [] : [block];
  }
  // Google Docs wraps all that it copies in a <b> that is not bold.
  if (tag === 'strong' && /^(?:normal|400)/.test(styles.get('font-weight') ?? '')) return children;
  if (tag === 'span') {
    const colors = {
      color: styles.get('color') ?? String(color ?? '').toLowerCase(),
      'background-color': styles.get('background-color') ?? '',
    };
    const style = Object.entries(pasted ? {} : colors).flatMap(([name, value]) =>
      PLAIN_COLOR.test(value) ? `${name}: ${value};` : [],
    );
    const marks = MARKS.filter(([, property, value]) => value.test(styles.get(property) ?? ''));
    const marked = marks.reduce((inner, [mark]) => [element(mark, inner)], children);
    return style.length ? [element('span', marked, { style: style.join(' ') })] : marked;
  }
  for (const name of ['href', 'src']) if (name in properties) properties[name] = tidyUrl(String(properties[name]));
  return [...normalize(captions, pasted), element(tag, children, properties)];
}

const hasImage = (node: ElementContent): boolean =>
  isElement(node) && (node.tagName === 'img' || node.children.some(hasImage));

const isBlock = (node: ElementContent): boolean =>
  isElement(node) && (BLOCKS.includes(node.tagName) || node.children.some(isBlock));

/** The allow-list knows schemes in lower case only. */
const tidyUrl = (url: string): string => url.trim().replace(/^[a-z]+:/i, (scheme) => scheme.toLowerCase());

/** Wraps each run of text between blocks. */
function inParagraphs(nodes: ElementContent[], properties: Element['properties']): ElementContent[] {
  const result: ElementContent[] = [];
  let paragraph: Element | undefined;
  for (const node of nodes) {
    if (isBlock(node)) {
      paragraph = undefined;
      result.push(node);
    } else if (paragraph) paragraph.children.push(node);
    else if (!isBlank(node)) {
      paragraph = element('p', [node], { ...properties });
      result.push(paragraph);
    }
  }
  return result;
}

/** Text with line breaks and no tags, as typed into the textarea: a blank line starts a paragraph. */
export function fromPlainText(text: string): ElementContent[] {
  const paragraphs = text.trim().split(/\n\s*\n/);
  const lines = (paragraph: string): ElementContent[] =>
    paragraph.split('\n').flatMap((value, index) => [...(index ? [element('br', [])] : []), { type: 'text', value }]);
  return paragraphs.filter(Boolean).map((paragraph) => element('p', lines(paragraph)));
}
