import { locate, type Position, type Resource } from '../../core/index.ts';
import type { Statement } from './ecss-statements.ts';
import { unescapeCss } from './find-references.ts';
import { decodeUrl, isRelativeUrl } from './literal-css.ts';
import type { ReaderContext } from './reader.ts';
import { shift, type Template, type TemplateNode, text } from './template.ts';

const IMPORT = /^(\s*)@import\s*(?:url\(\s*(?!\s)(["']?)(.*?)\2(?<!\s)\s*\)|(["'])(.*?)\4(?!\s*\]))(.*)$/is;
const RESOURCE = /^#\{\s*resource\s*\[\s*\\?(["'])(.*?)\\?\1\s*\]\s*\}$/;
const CONDITIONS = /^\s*(layer\b(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?(.*)$/is;

/**
 * The sheet that an `@import` names, if we have it. Imports of other URLs are left to the browser, and those in that
 * sheet are added to `links`, since they only count ahead of all rules.
 */
export function inlineImport({ tokens }: Statement, context: ReaderContext, links: Template): Template | undefined {
  const [first] = tokens;
  if (!first || !/^\s*@import/i.test(first.raw)) return undefined;
  const typed = tokens.map(({ type, raw }) => (type === 'comment' ? ' ' : raw)).join('');
  const [, space = '', , url, , quoted, conditions = ''] = IMPORT.exec(typed) ?? [];
  const at = shift(first.at, space.length);
  const resource = findImport(url ?? quoted ?? '', at, context);
  if (!resource) return undefined;

  const [, layer, layerName = '', supports, media = ''] = CONDITIONS.exec(conditions) ?? [];
  const blocks = [
    layer && `@layer ${layerName}`,
    supports && `@supports ${supports}`,
    media.trim() && `@media ${media.trim()}`,
  ];
  const opening = blocks.map((block) => (block ? `${block} {\n` : '')).join('');
  const closing = '\n}'.repeat(blocks.filter(Boolean).length);
  const nodes = context.importSheet(resource, at).flatMap((node) => (node.kind === 'import' ? node.children : node));
  for (const node of nodes.filter(isLink)) {
    if (!opening) links.push(node);
    else
      context.report.warn(
        'This import is lost, since its sheet is imported under a condition.',
        'Move it to the main sheet.',
        locate(node.linkAt),
      );
  }
  const children = nodes.filter((node) => !isLink(node));
  return [text(space + opening, at), { kind: 'import', children }, text(closing, at)];
}

const isLink = (node: TemplateNode): node is Extract<TemplateNode, { kind: 'import' }> =>
  node.kind === 'import' && node.linkAt !== undefined;

function findImport(url: string, at: Position, { finder, path, sheet }: ReaderContext): Resource | undefined {
  const name = RESOURCE.exec(url)?.[2];
  if (name !== undefined) return finder.requireFile(name, at);
  if (url.startsWith('resource:')) return finder.requireFile(url, at);
  const find = (name: string): Resource | undefined =>
    path.findBeside(sheet, decodeUrl(name)) ?? path.find(decodeUrl(name));
  return isRelativeUrl(url) ? (find(unescapeCss(url)) ?? find(url)) : undefined;
}
