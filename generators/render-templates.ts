import { join } from 'node:path';
import Handlebars from 'handlebars';
import { type FileContent, listFiles, messageOf, ownRoot, readBytes, Source } from '../core/index.ts';

const handlebars = Handlebars.create();
handlebars.registerHelper('json', (value: unknown) => JSON.stringify(value));

/**
 * Fills in the files of `templates/SET`. A file of the same path under `overrides/SET` replaces ours, or adds to them.
 *
 * Files ending in `.hbs` are filled in and lose that ending; one that comes out blank is left out. Others are copied.
 * In a path, `__key__` stands for that value of the context, and `dot-` for a leading dot, which npm would not ship.
 */
export function renderTemplates(set: string, context: object, overrides?: string): Map<string, FileContent> {
  const folders = [join(ownRoot, 'templates', set), ...(overrides ? [join(overrides, set)] : [])];
  const templates = new Map(folders.flatMap((folder) => listFiles(folder).map((name) => [name, join(folder, name)])));
  const files = new Map<string, FileContent>();
  for (const [name, file] of templates) {
    const content = name.endsWith('.hbs') ? fill(Source.read(file), context) : readBytes(file);
    if (typeof content !== 'string' || content.trim()) files.set(outputPath(name, context), content);
  }
  return files;
}

function outputPath(name: string, context: object): string {
  return name
    .replace(/\.hbs$/, '')
    .replace(/(^|\/)dot-/g, '$1.')
    .replace(/__([a-z]+)__/gi, (whole, key: string) => String(Reflect.get(context, key) ?? whole));
}

function fill(source: Source, context: object): string {
  try {
    return handlebars.compile(source.text, { noEscape: true, strict: true })(context);
  } catch (error) {
    const message = messageOf(error);
    const [, line = '1', column = '0'] = /(?:on line | - )(\d+)(?::(\d+))?/.exec(message) ?? [];
    throw source.fault(
      source.offsetOf(Number(line), Number(column) + 1),
      `This template cannot be filled in: ${message.split('\n').at(-1)}`,
      `Templates here can use: ${Object.keys(context).join(', ')}.`,
    );
  }
}
