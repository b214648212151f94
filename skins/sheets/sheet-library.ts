import { posix } from 'node:path';
import { fault, LIMITS, locate, megabytes, type Position, type Resource, type Source } from '../../core/index.ts';
import { mergeText } from './merge-text.ts';
import { readCss, readEcss } from './read-ecss.ts';
import { readXcss } from './read-xcss.ts';
import type { ReaderContext } from './reader.ts';
import { readScss } from './scss/read-scss.ts';
import type { Template } from './template.ts';

const READERS: Record<string, (source: Source, context: ReaderContext) => Template> = {
  '.xcss': readXcss,
  '.ecss': readEcss,
  '.scss': readScss,
  '.css': readCss,
};

export const SHEET_ENDING = /\.(?:xcss|ecss|scss|css)$/i;

interface Sheet {
  resource: Resource;
  template: Template;
  /** In characters, with all that it imports. */
  size: number;
  /** How many sheets it is made of, each counted as often as it is imported. */
  count: number;
  /** Set on all sheets above one that passed a limit. What is left of them would still take minutes. */
  isTooLarge?: boolean;
}

/** Reads each sheet once, in whichever format it is. */
export class SheetLibrary {
  readonly #context: Omit<ReaderContext, 'sheet' | 'importSheet'>;
  readonly #keepsPositions: boolean;
  readonly #read = new Map<string, Sheet>();
  readonly #reading: Sheet[] = [];

  /** `keepsPositions` is for source maps and plugins, which want the line of each rule. */
  constructor(context: Omit<ReaderContext, 'sheet' | 'importSheet'>, keepsPositions: boolean) {
    this.#context = context;
    this.#keepsPositions = keepsPositions;
  }

  /** Reports the sheet's faults, and gives what is left of it. */
  load(resource: Resource, namedAt?: Position): Template {
    return this.#sheet(resource, namedAt).template;
  }

  #sheet(resource: Resource, namedAt: Position | undefined): Sheet {
    const known = this.#read.get(resource.file);
    if (known) return known;
    const reader = READERS[posix.extname(resource.name).toLowerCase()];
    if (!reader) {
      throw fault(
        `${resource.name} is not a stylesheet.`,
        'Name an .xcss, .ecss, .scss or .css file.',
        locate(namedAt),
      );
    }
    const { path, report } = this.#context;
    const sheet: Sheet = { resource, template: [], size: 0, count: 1 };
    const importSheet = (imported: Resource, at: Position): Template => this.#import(sheet, imported, at);
    this.#reading.push(sheet);
    report.attempt(() => {
      const source = path.sourceOf(resource);
      sheet.size = source.text.length;
      const template = reader(source, { ...this.#context, sheet: resource, importSheet });
      if (!sheet.isTooLarge) sheet.template = this.#keepsPositions ? template : mergeText(template);
    });
    this.#reading.pop();
    this.#read.set(resource.file, sheet);
    return sheet;
  }

  #import(importer: Sheet, resource: Resource, at: Position): Template {
    const start = this.#reading.findIndex((sheet) => sheet.resource.file === resource.file);
    if (start >= 0) {
      const names = [...this.#reading.slice(start).map((sheet) => sheet.resource.name), resource.name].join(' -> ');
      throw fault(`Sheets import each other in a cycle: ${names}.`, 'Remove one of the imports.', locate(at));
    }
    if (this.#reading.length > LIMITS.importDepth) {
      throw fault(`Imports go more than ${LIMITS.importDepth} deep.`, 'Import the sheets from one list.', locate(at));
    }
    const { template, size, count, isTooLarge } = this.#sheet(resource, at);
    importer.isTooLarge ||= isTooLarge ?? false;
    if (importer.isTooLarge) return [];
    importer.size += size;
    importer.count += count;
    const excess =
      (importer.size > LIMITS.expandedSheet && `larger than ${megabytes(LIMITS.expandedSheet)}`) ||
      (importer.count > LIMITS.expandedImports &&
        `made of more than ${LIMITS.expandedImports.toLocaleString('en')} sheets`);
    if (excess) {
      importer.isTooLarge = true;
      throw fault(`With its imports, this sheet is ${excess}.`, 'Import each sheet only once.', locate(at));
    }
    return [{ kind: 'import', children: template }];
  }
}
