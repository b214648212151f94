// What the HTML parser makes of a template's fixed text, for code that has no parser to go through.
import { type DefaultTreeAdapterTypes as Html, parseFragment } from 'parse5';

/** Between tags. */
export function decodeText(text: string): string {
  const [node] = parseFragment(text.replaceAll('<', '&lt;')).childNodes;
  return (node as Html.TextNode | undefined)?.value ?? '';
}

export function decodeAttribute(text: string): string {
  const [holder] = parseFragment(`<a b="${text.replaceAll('"', '&quot;')}">`).childNodes;
  return (holder as Html.Element).attrs[0]?.value ?? '';
}

export function decodeComment(text: string): string {
  return (parseFragment(text).childNodes[0] as Html.CommentNode).data;
}

export type Foreign = 'svg' | 'math';

/** SVG and MathML spell some names with capitals, however they were typed. */
export function decodeTagName(name: string, foreign: Foreign | undefined): string {
  return (foreign && parseIn(foreign, `<${name}>`)?.tagName) || name.toLowerCase();
}

export function decodeAttributeName(name: string, foreign: Foreign | undefined): { name: string; namespace?: string } {
  const [parsed] = (foreign && parseIn(foreign, `<g ${name}>`)?.attrs) || [];
  return parsed?.namespace ? { ...parsed, name: name.toLowerCase() } : { name: parsed?.name ?? name.toLowerCase() };
}

function parseIn(foreign: Foreign, markup: string): Html.Element | undefined {
  const [holder] = parseFragment(`<${foreign}>${markup}`).childNodes;
  return (holder as Html.Element).childNodes[0] as Html.Element | undefined;
}
