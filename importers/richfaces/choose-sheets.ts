import { findIn, Report, type Resource, type Source } from '../../core/index.ts';
import { type Pipeline, readEntries } from '../../skins/index.ts';
import type { Draft } from './draft.ts';
import { findPageSheets, keptToItsMedia, warnIfNotEverywhere } from './page-sheets.ts';
import { attributeIn, tagsNamed } from './pages.ts';
import type { Settings } from './settings.ts';
import { isPortable, type Sources, sourceOf, textOrBlank } from './sources.ts';
import {
  AGGREGATE_SHEET,
  componentSheets,
  controlSheets,
  isStockSheet,
  STOCK_THEMES,
  unlinkedSheets,
} from './stock.ts';

// Read from the text, so that the parts of a broken sheet, and those whose import is commented out, stay parts.
const IMPORT = /importResource[^>]*?\ssrc\s*=\s*["']([^"']+)|@import[^;\n]*?([\w./:-]+\.[xe]css)/g;

export interface ChosenSheets {
  /** Those that pages load themselves, which come last. */
  ofPages: string[];
  /** Plain sheets of RichFaces that it never links itself. They are copied, for a page that wants one. */
  offered: string[];
  /** Whether the application has RichFaces' components. */
  hasComponents: boolean;
}

/** Lists in the draft's config the sheets that the application shows with every skin, each once. */
export function chooseSheets(
  sources: Sources,
  pages: readonly Source[],
  settings: Settings,
  draft: Draft,
  report: Report,
): ChosenSheets {
  const names = [...new Set(sources.files.map(({ name }) => name))].filter(isPortable);
  const imports = new ImportGraph(draft);
  const own = [...sources.sheets.keys()].filter((name) => !isStockSheet(name));
  const ofSkins = imports.closure(skinSheets(draft, imports));
  const links = findPageSheets(pages, [...sources.sheets.keys()], draft, report);
  const ofPages = [...links.keys()].filter((name) => !ofSkins.has(name));
  const themes = themeSheets(sources, pages, imports);

  const free = own.filter((name) => !ofSkins.has(name));
  const entries = imports.outermost(free).filter((name) => !links.has(name) && !themes.chosen.includes(name));
  const webFiles = new Set(sources.layers.flatMap(({ files, isWebRoot }) => (isWebRoot ? files : [])));
  // Java renderers load sheets from the class path, where no page need name them.
  const isUnused = (name: string): boolean =>
    name.startsWith('META-INF/skins/') ||
    themes.all.includes(name) ||
    (webFiles.has(sources.sheets.get(name) as Resource) && pages.length > 0);
  for (const name of entries.filter(isUnused)) {
    const cure = 'If the application does load it, add it to "sheets" in package.json.';
    report.warn(`No page or skin names styles/${name}, so it is kept but not built.`, cure);
  }

  const stock = stockSheets(names, settings);
  const isByHand = settings.strategy?.value === 'NONE' && ofPages.some(isStockSheet);
  const automatic = isByHand ? [] : [...stock, ...themes.chosen, ...entries.filter((name) => !isUnused(name))];
  const listed = imports.outermost([...automatic.filter((name) => !ofPages.includes(name)), ...ofPages]);
  const late = ofPages.filter((name) => listed.includes(name));
  for (const name of late) warnIfNotEverywhere(name, links.get(name) ?? [], pages, report);
  const wrapped = late.map((name) => keptToItsMedia(name, links.get(name) ?? [], draft));
  const controls = isByHand ? [] : controlSheets(names, settings);
  if (listed.length) draft.config.sheets = [...listed.filter((name) => !late.includes(name)), ...wrapped];
  if (controls) draft.config.controlSheets = controls;

  if (settings.strategy?.value === 'NONE' && !isByHand) {
    report.warn(
      'With the strategy NONE, the pages choose which sheets of RichFaces to link. The project has them all.',
      'Take those that no page links out of "sheets" and "controlSheets" in package.json.',
      settings.strategy.location,
    );
  }
  const pagesUseComponents = pages.some(({ text }) => /richfaces\.(?:ajax4jsf\.)?org\/rich\b/.test(text));
  if (
    !stock.some((name) => /\/(?:panel|skin)\.[xe]css$/.test(name)) &&
    (pagesUseComponents || (settings.namesRichFaces && !stock.length))
  ) {
    report.warn(
      "RichFaces' own jars are not in the sources, so the project has no styles for its components.",
      'If the pages use them, import the built war, or name the richfaces jars as more sources.',
    );
  }
  const offered = unlinkedSheets(names).filter((name) => !listed.includes(name));
  for (const name of [...own, ...offered]) draft.spareSheets.add(name);
  return { ofPages: wrapped, offered, hasComponents: stock.length > 0 || pagesUseComponents };
}

function stockSheets(names: readonly string[], { version, strategy }: Settings): string[] {
  const parts = componentSheets(names, version);
  const isAggregated = version === 3 && names.includes(AGGREGATE_SHEET) && (strategy?.value === 'ALL' || !parts.length);
  return isAggregated ? [AGGREGATE_SHEET] : parts;
}

/** A theme of `rich:page` restyles the body, so its sheet counts only where a page chooses it. */
function themeSheets(
  { files }: Sources,
  pages: readonly Source[],
  imports: ImportGraph,
): { all: string[]; chosen: string[] } {
  const themes = new Map<string, string>(STOCK_THEMES);
  for (const file of files.toReversed()) {
    const theme = /^META-INF\/themes\/([^/]+)\.theme\.properties$/.exec(file.name)?.[1];
    const entries = theme ? new Report().attempt(() => readEntries(sourceOf(file))) : undefined;
    const sheet = entries?.findLast(({ key }) => key === 'styleSheet');
    if (theme && sheet) themes.set(theme, sheet.value);
  }
  const sheetOf = (theme: string): string[] =>
    themes.has(theme) ? [imports.find(themes.get(theme) ?? '') ?? []].flat() : [];
  const named = tagsNamed('page', pages).flatMap(({ tag }) => attributeIn(tag, 'theme') ?? []);
  return { all: [...themes.keys()].flatMap(sheetOf), chosen: [...new Set(named.flatMap(sheetOf))] };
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
