import { posix } from 'node:path';
import { findIn, type Report, type Resource } from '../../core/index.ts';
import { type Pipeline, readEntries } from '../../skins/index.ts';
import type { Draft } from './draft.ts';
import type { Settings } from './settings.ts';
import { isPortable, type Sources, textOrBlank } from './sources.ts';
import { AGGREGATE_SHEET, componentSheets, controlSheets, isStockSheet, themeSheets } from './stock.ts';

const PAGE = /\.(?:xhtml|jsp[xf]?|jsf|html?|tagx?|page\.xml)$/i;
// Read from the text, so that the parts of a broken sheet, and those whose import is commented out, stay parts.
const IMPORT = /importResource[^>]*?\ssrc\s*=\s*["']([^"']+)|@import[^;\n]*?([\w./:-]+\.[xe]css)/g;

/**
 * Lists in the draft's config the sheets that the application shows with every skin, each once.
 * Gives those of them that pages load themselves, which come last.
 */
export function chooseSheets(sources: Sources, settings: Settings, draft: Draft, report: Report): string[] {
  const names = [...new Set(sources.files.map(({ name }) => name))].filter(isPortable);
  const pages = pageText(sources);
  const imports = new ImportGraph(draft);
  const own = [...sources.sheets.keys()].filter((name) => !isStockSheet(name));
  const ofSkins = imports.closure(skinSheets(draft, imports));
  const webFiles = new Set(sources.layers.flatMap(({ files, isWebRoot }) => (isWebRoot ? files : [])));
  const placeInPages = (name: string): number =>
    pages().search(new RegExp(`["'/:]${posix.basename(name).replace(/[^\w]/g, '\\$&')}`));

  const free = own.filter((name) => !ofSkins.has(name));
  const ofPages = free.filter((name) => placeInPages(name) >= 0).sort((a, b) => placeInPages(a) - placeInPages(b));
  const entries = imports.outermost(free).filter((name) => !ofPages.includes(name));
  // Java renderers load sheets from the class path, where no page need name them.
  const isUnused = (name: string): boolean =>
    name.startsWith('META-INF/skins/') || (webFiles.has(sources.sheets.get(name) as Resource) && pages() !== '');
  for (const name of entries.filter(isUnused)) {
    const cure = 'If the application does load it, add it to "sheets" in package.json.';
    report.warn(`No page or skin names styles/${name}, so it is kept but not built.`, cure);
  }

  const parts = componentSheets(names, settings.version);
  const isAggregated =
    settings.version === 3 && names.includes(AGGREGATE_SHEET) && (settings.isAggregated || !parts.length);
  const stock = [...(isAggregated ? [AGGREGATE_SHEET] : parts), ...themeSheets(names, pages)];
  const sheets = imports.outermost([...stock, ...entries.filter((name) => !isUnused(name)), ...ofPages]);
  const controls = controlSheets(names, settings);
  if (sheets.length) draft.config.sheets = sheets;
  if (controls) draft.config.controlSheets = controls;
  for (const name of own) draft.spareSheets.add(name);
  if (settings.namesRichFaces && !stock.length) {
    report.warn(
      "RichFaces' own jars are not in the sources, so the project has no styles for its components.",
      'If the pages use them, import the built war, or name the richfaces jars as more sources.',
    );
  }
  return ofPages.filter((name) => sheets.includes(name));
}

/** The text of all pages, without comments. It is read only if it is asked for. */
function pageText({ layers }: Sources): () => string {
  let text: string | undefined;
  return () => {
    text ??= layers
      .flatMap(({ files, isWebRoot }) =>
        files.filter(({ name, file }) => PAGE.test(name) && (isWebRoot || !/richfaces-/.test(file))),
      )
      .map((page) => textOrBlank(page).replace(/<!--(?!\[if)[\s\S]*?(?:-->|$)|<%--[\s\S]*?(?:--%>|$)/g, ''))
      .join('');
    return text;
  };
}

function skinSheets(draft: Draft, imports: ImportGraph): string[] {
  return [...draft.skins.copies.values()]
    .flatMap(({ source }) => readEntries(source))
    .filter(({ key }) => key === 'generalStyleSheet' || key === 'extendedStyleSheet')
    .flatMap(({ value }) => value.split(','))
    .flatMap((path) => imports.find(path.trim()) ?? draft.sheetMeantBy(path.trim()) ?? []);
}

/** Which sheets import which. */
class ImportGraph {
  readonly #draft: Draft;
  readonly #pipeline: Pipeline;
  readonly #imports = new Map<string, string[]>();

  constructor(draft: Draft) {
    this.#draft = draft;
    this.#pipeline = draft.pipeline();
  }

  find(path: string): string | undefined {
    return this.#pipeline.finder.findFile(path)?.name;
  }

  /** These sheets and all that they import. */
  closure(names: Iterable<string>): Set<string> {
    const reached = new Set(names);
    for (const name of reached) for (const imported of this.#importsOf(name)) reached.add(imported);
    return reached;
  }

  /** Those of the sheets that no other of them imports; of a cycle, the last. */
  outermost(names: readonly string[]): string[] {
    const kept = new Map(names.map((name) => [name, this.closure([name])]));
    for (const name of names) {
      if ([...kept].some(([other, reached]) => other !== name && reached.has(name))) kept.delete(name);
    }
    return [...kept.keys()];
  }

  #importsOf(name: string): string[] {
    const sheet = findIn(this.#draft.styles, name);
    if (sheet && !this.#imports.has(name)) {
      const paths = Array.from(textOrBlank(sheet).matchAll(IMPORT), ([, xcss, ecss]) => xcss ?? ecss ?? '');
      const found = paths.flatMap((path) => this.find(path) ?? this.#pipeline.path.findBeside(sheet, path)?.name ?? []);
      this.#imports.set(name, found);
    }
    return this.#imports.get(name) ?? [];
  }
}
