import { locate, type Position } from '../../core/index.ts';
import type { Interpolation } from '../expressions/syntax.ts';
import { findReferences } from './find-references.ts';
import type { ReaderContext } from './reader.ts';
import { shift, type Template, type TemplateNode, text } from './template.ts';

/** CSS as typed, in which URLs of files beside the sheet and skin variables are picked out. */
export function literalCss(css: string, at: Position, context: ReaderContext): Template {
  const template: Template = [];
  let done = 0;
  const pickOut = (start: number, end: number, node: TemplateNode): void => {
    template.push(text(css.slice(done, start), shift(at, done)), node);
    done = end;
  };
  for (const reference of findReferences(css)) {
    const { start, end } = reference;
    const place = shift(at, start);
    if ('variable' in reference) pickOut(start, end, { kind: 'variable', name: reference.variable, at: place });
    else if (isRelativeUrl(reference.url)) {
      const find = (url: string) => context.path.findBeside(context.sheet, decodeUrl(url));
      // Some old sheets have Windows paths, whose backslashes were not meant as escapes.
      const resource = find(reference.url) ?? find(css.slice(start, end));
      if (resource) pickOut(start, end, { kind: 'file', resource, at: place });
      else if (context.looseUrls) reportLooseUrl(reference.url, place, context);
    }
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
  const plain = url.trim();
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
