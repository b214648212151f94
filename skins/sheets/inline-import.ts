import type { Position, Resource } from '../../core/index.ts';
import type { Statement } from './ecss-statements.ts';
import { decodeUrl, isRelativeUrl } from './literal-css.ts';
import type { ReaderContext } from './reader.ts';
import { shift, type Template, text } from './template.ts';

const IMPORT = /^(\s*)@import\s*(?:url\(\s*(?!\s)(["']?)(.*?)\2(?<!\s)\s*\)|(["'])(.*?)\4(?!\s*\]))(.*)$/is;
const RESOURCE = /^#\{\s*resource\s*\[\s*\\?(["'])(.*?)\\?\1\s*\]\s*\}$/;
const CONDITIONS = /^\s*(layer\b(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?(.*)$/is;

/** The sheet that an `@import` names, if we have it. Imports of other URLs are left to the browser. */
export function inlineImport({ tokens }: Statement, context: ReaderContext): Template | undefined {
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
  return [text(space + opening, at), ...context.importSheet(resource, at), text(closing, at)];
}

function findImport(url: string, at: Position, { finder, path, sheet }: ReaderContext): Resource | undefined {
  const name = RESOURCE.exec(url)?.[2];
  if (name !== undefined) return finder.requireFile(name, at);
  if (url.startsWith('resource:')) return finder.requireFile(url, at);
  return isRelativeUrl(url) ? (path.findBeside(sheet, decodeUrl(url)) ?? path.find(decodeUrl(url))) : undefined;
}
