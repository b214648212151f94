import { locate, type Position } from '../../core/index.ts';
import type { Interpolation } from '../expressions/syntax.ts';
import type { ReaderContext } from './reader.ts';
import { shift, type Template, type TemplateNode, text } from './template.ts';

const REFERENCE =
  /\/\*[\s\S]*?(?:\*\/|$)|(url\(\s*(?!\s)["']?)([^"'()?#\n]+)(?=[?#)]|["'\n]\s*\))|var\(\s*(--skin-[\w-]+)\s*\)|"[^"\n]*"|'[^'\n]*'/gi;

/** CSS as typed, in which URLs of files beside the sheet and skin variables are picked out. */
export function literalCss(css: string, at: Position, context: ReaderContext): Template {
  const template: Template = [];
  let done = 0;
  const pickOut = (start: number, length: number, node: TemplateNode): void => {
    template.push(text(css.slice(done, start), shift(at, done)), node);
    done = start + length;
  };
  for (const { 0: whole, 1: opening = '', 2: typed, 3: name, index } of /url\(|var\(/i.test(css)
    ? css.matchAll(REFERENCE)
    : []) {
    const start = index + opening.length;
    const url = typed?.trimEnd();
    if (name) pickOut(index, whole.length, { kind: 'variable', name, at: shift(at, index) });
    if (!url || !isRelativeUrl(url)) continue;
    const resource = context.path.findBeside(context.sheet, decodeUrl(url));
    if (resource) pickOut(start, url.length, { kind: 'file', resource, at: shift(at, start) });
    else if (context.looseUrls) reportLooseUrl(url, shift(at, start), context);
  }
  return done < css.length ? [...template, text(css.slice(done), shift(at, done))] : template;
}

/** CSS with expressions in it. */
export function interpolatedCss(parts: Interpolation, at: Position, context: ReaderContext): Template {
  return parts.flatMap((part): Template => {
    if (typeof part === 'string') return literalCss(part, at, context);
    return [{ kind: 'hole', expression: part, at: 'at' in part ? part.at : at }];
  });
}

export function isRelativeUrl(url: string): boolean {
  return !/^\s*(?:[a-z][a-z\d+.-]*:|[/#]|$)/i.test(url);
}

export function decodeUrl(url: string): string {
  const plain = url.trim().replaceAll('\\ ', ' ');
  try {
    return decodeURIComponent(plain);
  } catch {
    return plain;
  }
}

function reportLooseUrl(url: string, at: Position, { report, looseUrls }: ReaderContext): void {
  const message = `There is no file "${url}" beside this sheet`;
  const cure = 'Put the file there, inside a search root, or write an absolute URL.';
  if (looseUrls === 'error') report.error(`${message}.`, cure, locate(at));
  else report.warn(`${message}, so the URL stays as typed.`, cure, locate(at));
}
