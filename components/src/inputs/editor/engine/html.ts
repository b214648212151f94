import { DOMParser, DOMSerializer, type Node } from 'prosemirror-model';
import { parseHtml } from '#cdk';
import { sanitizeHtml } from '../sanitize/index.ts';
import { nodes, schema } from './schema.ts';

/** Takes HTML that has been sanitised. */
export function toDocument(html: string): Node {
  return DOMParser.fromSchema(schema).parse(parseHtml(html));
}

/** Empty where there is nothing but empty lines, so that `required` holds. */
export function fromDocument(doc: Node): string {
  let isEmpty = !doc.textContent.trim();
  doc.descendants(({ type }) => {
    isEmpty &&= ![nodes.image, nodes.rule, nodes.table].includes(type);
    return isEmpty;
  });
  if (isEmpty) return '';
  // In a template's document, no image is fetched.
  const holder = document.createElement('template');
  DOMSerializer.fromSchema(schema).serializeFragment(
    doc.content,
    { document: holder.content.ownerDocument },
    holder.content,
  );
  return holder.innerHTML;
}

/** Cleans what is pasted or dropped. What was copied in an editor keeps its colours, and the spaces at its ends. */
export function cleanPasted(html: string, onRemove: (removed: string[]) => void): string {
  const [mark, depths] = /data-pm-slice="(\d+ \d+) \[/.exec(html) ?? [];
  const clean = sanitizeHtml(html, { pasted: !html.includes('data-pm-slice'), onRemove });
  return mark ? clean.replace(/^<\w+/, `$& data-pm-slice="${depths} []"`) : clean;
}
