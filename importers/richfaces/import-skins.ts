import { basename, resolve } from 'node:path';
import {
  byCodeUnit,
  type Diagnostic,
  InputError,
  kebabCase,
  Report,
  requirePackageName,
  UsageError,
} from '../../core/index.ts';
import {
  type CiService,
  type Generated,
  type GeneratorOptions,
  planSkinProject,
  writePlan,
} from '../../generators/index.ts';
import { buildWarnings, declareStockParameters } from './build-warnings.ts';
import { chooseMarkupImages } from './choose-markup-images.ts';
import { chooseSheets } from './choose-sheets.ts';
import { SkinChooser } from './choose-skins.ts';
import { Draft } from './draft.ts';
import { noteIgnoredSheets, warnOfWhatStays } from './left-behind.ts';
import { leaveColorScheme, matchCascade } from './match-cascade.ts';
import { mendUntilItBuilds } from './mend.ts';
import { findParameterPlaces } from './page-parameters.ts';
import { readPages, readServedFiles } from './pages.ts';
import { excuseOldValues, excusePageParameters } from './pass-check.ts';
import { planCopies, planNotes } from './plan-import.ts';
import { keepAliases, mergeResourceNames } from './resource-names.ts';
import { readSettings, type Settings } from './settings.ts';
import { openSources } from './sources.ts';
import { neededStyles } from './trial-build.ts';

export interface ImportSkinsOptions extends GeneratorOptions {
  /** The new project's folder. Default: `./SOURCE-skin`, after the first source. Design tokens can join a project. */
  dir?: string | undefined;
  /** The project's npm name. Default: `SOURCE-skin`. */
  packageName?: string | undefined;
  /** Whose workflow the project gets. Default: github. */
  ci?: CiService | undefined;
  /** Stock skins to build as well, for an application that lets its users choose. */
  skins?: readonly string[] | undefined;
  /** Values for the application objects that expressions name, by dotted path. */
  define?: Readonly<Record<string, string>> | undefined;
  /** Replaces the token files of an earlier import into `dir`. Skin files stay as they are. */
  update?: boolean | undefined;
}

export interface ImportedSkins extends Generated {
  /** The skins that the project builds. */
  skins: string[];
  /** The one that web.xml chooses, else the first. */
  skin: string;
  /** The files of `dist` that a page links, in this order, to look as it did. */
  links: string[];
  /** What could not be carried over, and what to do about each. The project's IMPORT.md has the same list. */
  warnings: Diagnostic[];
}

/**
 * Writes a skin project that builds, from RichFaces folders, Maven trees, jars, wars, ears, skin files and design
 * tokens. Of two files with one name, the earlier source's wins. Overwrites nothing but with `update`; if it throws,
 * it wrote nothing.
 *
 * @example
 * ```ts
 * import { importSkins } from 'skinsmith';
 *
 * const { dir, warnings } = await importSkins(['shop.war'], { dir: 'shop-skin' });
 * console.log(dir, warnings.length);
 * ```
 */
export async function importSkins(paths: readonly string[], options: ImportSkinsOptions = {}): Promise<ImportedSkins> {
  const { cwd = '.' } = options;
  const sourcePaths = [...new Set(paths.map((path) => resolve(cwd, path)))];
  const name = projectName(sourcePaths, options);
  const dir = resolve(cwd, options.dir ?? name);
  const { importWithTokens } = await import('../tokens/import-tokens.ts');
  const target = { ...options, dir, packageName: options.packageName ?? name };
  const importOthers = async (others: string[], dryRun: boolean): Promise<ImportedSkins> =>
    importApplication(others, dir, { ...target, dryRun });
  return importWithTokens(sourcePaths, target, importOthers, Boolean(options.skins?.length));
}

function importApplication(
  sourcePaths: string[],
  dir: string,
  options: ImportSkinsOptions & { packageName: string },
): ImportedSkins {
  const report = new Report();
  const sources = openSources(sourcePaths, report);
  const settings = readSettings(sources, report);

  const draft = new Draft(
    dir,
    sources.layers.map(({ root }) => root),
    [...sources.sheets.keys()],
  );
  if (Object.keys(options.define ?? {}).length) draft.config.define = { ...options.define };
  const aliases = mergeResourceNames(sources, draft, report);
  const chooser = new SkinChooser(sources, draft, report);
  const shown = chooser.choose(settings, options.skins ?? []);
  const skins = draft.skinNames.sort(byCodeUnit);
  const skin = shown ?? skins[0];
  if (skin === undefined) throw nothingFound(sourcePaths, report);
  const pages = readPages(sources);
  const sheets = chooseSheets(sources, pages, settings, draft, report);
  const images = sheets.hasComponents ? chooseMarkupImages(settings.version, pages, draft, report) : [];
  warnOfWhatStays(sources, settings, pages, report);
  if (settings.version === 4 && sheets.hasComponents) noteIgnoredSheets(draft, pages);

  const mended = mendUntilItBuilds(draft, report);
  const completed = mended.skins.map((built) => mended.pipeline.catalogue.completed(built));
  const places = findParameterPlaces([...pages, ...readServedFiles(sources)], completed, report);
  excuseOldValues(draft, mended);
  excusePageParameters(draft, new Set(places.map(({ parameter }) => parameter)));
  declareStockParameters(draft, mended);
  matchCascade(draft, mended.skins, sheets.ofPages, settings);
  if (sheets.hasComponents) leaveColorScheme(draft, mended.skins);
  const trial = mendUntilItBuilds(draft, report);
  const needed = neededStyles(draft, trial);
  keepAliases(aliases, needed.aliases, draft);
  const copies = planCopies(draft, needed.files);

  const warnings = [...report.warnings, ...draft.notes, ...buildWarnings(draft, trial)];
  const hasOwnControls = trial.skins.some((built) => built.name === skin && built.get('extendedStyleSheet'));
  const links = [...controlsLink(skin, draft, settings, hasOwnControls), `${skin}.css`];
  const files = new Map([
    ...planSkinProject({ packageName: options.packageName, skin, config: draft.config, ci: options.ci }),
    ...planNotes({
      dir,
      sources: sourcePaths,
      skins,
      skin,
      links,
      warnings,
      places,
      images,
      offered: sheets.offered,
    }),
    ...copies,
  ]);
  return { ...writePlan({ dir, files }, options), skins, skin, links, warnings };
}

function projectName([first]: string[], { packageName }: ImportSkinsOptions): string {
  if (first === undefined) throw new UsageError('Name at least one folder, archive or file to import.');
  if (packageName !== undefined) requirePackageName(packageName);
  const stem = basename(first).replace(/(?:-\d[\w.-]*?)?(?:\.(?:skin|tokens|resolver))?\.(?:[a-z]+|json5)$/i, '');
  const ascii = kebabCase(stem.normalize('NFD').replace(/\p{M}/gu, '')).replace(/[^a-z\d]+/g, '-');
  const name = `${
    ascii
      .slice(0, 100)
      .replace(/^-|-?$/g, '')
      .replace(/-skin$/, '') || 'imported'
  }-skin`;
  return name === basename(first) ? `${name}-project` : name;
}

/** RichFaces' own control sheets are listed by the settings; ours come in two files, one for each setting. */
function controlsLink(skin: string, { config }: Draft, { controls }: Settings, hasOwnSheet: boolean): string[] {
  if (config.controlSheets) return config.controlSheets.length || hasOwnSheet ? [`${skin}.controls.css`] : [];
  if (controls.elements) return [`${skin}.controls.css`];
  return controls.classes || hasOwnSheet ? [`${skin}.control-classes.css`] : [];
}

function nothingFound(paths: string[], report: Report): Error {
  report.error(
    `There is no skin, no XCSS or ECSS sheet and no RichFaces setting in ${paths.join(', ')}.`,
    "Name the application's war or source folder, a NAME.skin.properties file, or a design token file.",
  );
  return new InputError(report.diagnostics);
}
