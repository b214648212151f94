// Links and images: what the user gives an address for.
import { type Command, type EditorState, NodeSelection } from 'prosemirror-state';
import { sanitizeHtml } from '../sanitize/index.ts';
import { marks, nodes, schema } from './schema.ts';

export type Addressed = 'link' | 'image';

export interface Address {
  url: string;
  /** What an image shows. */
  description: string;
}

/** The address as it will be stored, if the sanitiser would keep it. `example.org` is taken to be a site. */
export function allowedUrl(kind: Addressed, typed: string): string | undefined {
  const text = typed.trim();
  const isMail = kind === 'link' && /^[^\s@:/]+@[^\s@/]+\.\w+$/.test(text);
  const isSite =
    kind === 'link' ? /^(?:[\w-]+\.)+(?!html?\b|pdf\b)[a-z]{2,}(?::\d+)?(?:[/?#]|$)/i.test(text) : /^www\./i.test(text);
  const url = isMail ? `mailto:${text}` : isSite ? `https://${text}` : text;
  const quoted = url.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return sanitizeHtml(kind === 'link' ? `<a href="${quoted}"></a>` : `<img src="${quoted}">`) ? url : undefined;
}

/** The link that the selection starts in, whole. */
export function linkAt({
  selection: { $from, empty },
}: EditorState): { from: number; to: number; href: string } | undefined {
  const runs: { from: number; to: number; href: string }[] = [];
  $from.parent.forEach((child, offset) => {
    const href: string | undefined = marks.link.isInSet(child.marks)?.attrs.href;
    const [from, last] = [$from.start() + offset, runs.at(-1)];
    if (last && last.to === from && last.href === href) last.to += child.nodeSize;
    else if (href) runs.push({ from, to: from + child.nodeSize, href });
  });
  return runs.find(({ from, to }) => from <= $from.pos && $from.pos < to + Number(empty));
}

function imageAt({ selection }: EditorState): Record<string, string | null> | undefined {
  return selection instanceof NodeSelection && selection.node.type === nodes.image ? selection.node.attrs : undefined;
}

export function addressAt(state: EditorState, kind: Addressed): Address {
  const image = imageAt(state);
  return { url: (kind === 'link' ? linkAt(state)?.href : image?.src) ?? '', description: image?.alt ?? '' };
}

/** With no address, removes the link. With nothing selected, the address is the link's text. */
export const setLink =
  (href: string): Command =>
  (state, dispatch) => {
    const { selection, tr } = state;
    const { from, to } = (selection.empty && linkAt(state)) || selection;
    const mark = marks.link.create({ href });
    if (!href) tr.removeMark(from, to, marks.link);
    else if (from < to) tr.addMark(from, to, mark);
    else tr.replaceSelectionWith(schema.text(href.replace(/^mailto:/, ''), [mark]), false);
    if (tr.docChanged) dispatch?.(tr);
    return tr.docChanged;
  };

export const setImage =
  ({ url: src, description: alt }: Address): Command =>
  (state, dispatch) => {
    dispatch?.(state.tr.replaceSelectionWith(nodes.image.create({ ...imageAt(state), src, alt })).scrollIntoView());
    return true;
  };
