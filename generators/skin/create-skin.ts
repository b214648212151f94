import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fault, kebabCase, Report, requirePackageName, UsageError } from '../../core/index.ts';
import { toHex } from '../../gradients/index.ts';
import {
  findSkinProject,
  Pipeline,
  readBrand,
  type Skin,
  type SkinProject,
  skinNameProblem,
} from '../../skins/index.ts';
import type { CiService } from '../ci-services.ts';
import { type Generated, type GeneratorOptions, writePlan } from '../plan.ts';
import { renderTemplates } from '../render-templates.ts';
import { InstalledBases } from './installed-bases.ts';
import { PARTIALS } from './partials.ts';
import { planSkinProject } from './plan-project.ts';
import { suggestedParameters } from './suggested-parameters.ts';

export interface CreateSkinOptions extends GeneratorOptions {
  /** The project's folder. Default: the project around `cwd`, or else a new one in `./NAME`. */
  dir?: string | undefined;
  /** The skin to build on. Default: modernLight, or with `dark` modernDark. */
  base?: string | undefined;
  /** A brand colour: the skin's `seedColor`, from which each build derives the others. */
  color?: string | undefined;
  /** Light text on dark surfaces. */
  dark?: boolean | undefined;
  /** Light and dark from the one `color`. */
  pair?: boolean | undefined;
  /** Write no sheets, only the skin file. */
  bare?: boolean | undefined;
  /** Also write a sheet for standard HTML controls. */
  ext?: boolean | undefined;
  /** The language of the sheets. Default: xcss. */
  format?: 'xcss' | 'scss' | undefined;
  /** The npm name of a new project. Default: `NAME-skin`. */
  packageName?: string | undefined;
  /** Whose workflow a new project gets. Default: github. */
  ci?: CiService | undefined;
}

export interface CreatedSkin extends Generated {
  /** False when the skin was added to a project. */
  isNewProject: boolean;
}

/**
 * Starts a skin project, or adds a skin to one. Overwrites nothing.
 *
 * @example
 * ```ts
 * import { createSkin } from 'skinsmith';
 *
 * const { dir } = await createSkin('acme', { color: '#0b7a75' });
 * console.log(dir);
 * ```
 */
export async function createSkin(name: string, options: CreateSkinOptions = {}): Promise<CreatedSkin> {
  const { cwd = '.', color, dark, base = dark ? 'modernDark' : 'modernLight', ext = false, format = 'xcss' } = options;
  const { pair, bare = false } = options;
  const problem = skinNameProblem(name);
  if (problem) throw new UsageError(`"${name}" cannot be the name of a skin. ${problem}`);
  if (dark && color === undefined && options.base !== undefined) {
    throw new UsageError(`A base skin keeps its own colours. For a dark skin on ${base}, give a colour as well.`);
  }
  if (pair && (dark || color === undefined)) throw new UsageError('A pair needs a colour, and is both light and dark.');
  if (bare && (ext || options.format))
    throw new UsageError('A bare skin has no sheets, so it takes no format and no sheet for controls.');
  const seed = color === undefined ? undefined : toHex(readBrand(color));
  const report = new Report();
  const project = await targetProject(options, report);
  const dir = project?.dir ?? resolve(cwd, options.dir ?? name);
  const installed = project || options.base === undefined ? undefined : new InstalledBases(resolve(cwd));
  const pipeline = new Pipeline(
    project?.roots ?? installed?.roots ?? [],
    project?.options ?? { skinFolders: await installed?.openFolders() },
    report,
  );
  const baseSkin = pipeline.catalogue.load(base);
  refuseTakenName(name, baseSkin, project);

  const sheets = (key: string, own: string): string =>
    [baseSkin.get(key), `resource:///${own}.${format}`].filter(Boolean).join(', ');
  const context = {
    name,
    className: kebabCase(name).replace(/^(?=\d)/, 'skin-'),
    base,
    ext,
    format,
    generalStyleSheet: sheets('generalStyleSheet', name),
    extendedStyleSheet: sheets('extendedStyleSheet', `${name}-ext`),
    partials: PARTIALS,
    bare,
    seed,
    colorScheme: pair ? 'light dark' : dark ? 'dark' : 'light',
    hasGlossyColors: ['newBorder', 'intShadow'].every((key) => baseSkin.get(key) !== undefined),
    isGlossy: baseSkin.gradientType !== 'plain',
    suggestions: suggestedParameters(baseSkin, seed !== undefined),
  };
  const bases = installed?.dependenciesFor(baseSkin, dir);
  const files = new Map([
    ...(project
      ? []
      : planSkinProject({ packageName: packageNameFor(name, options), skin: name, bases, ci: options.ci, bare })),
    ...renderTemplates('skin', context),
    ...(bare ? [] : renderTemplates(`skin-${format}`, context)),
    ...(bare ? [] : PARTIALS).flatMap((partial) => [
      ...renderTemplates(`skin-partial-${format}`, { name, ...partial }),
    ]),
  ]);
  return { ...writePlan({ dir, files }, options), isNewProject: !project };
}

async function targetProject(
  { cwd = '.', dir, packageName }: CreateSkinOptions,
  report: Report,
): Promise<SkinProject | undefined> {
  const start = resolve(cwd, dir ?? '.');
  // A folder that is named is the project, even where it lies inside another.
  const project =
    dir === undefined || existsSync(join(start, 'package.json')) ? await findSkinProject(start, report) : undefined;
  if (!project || (dir !== undefined && project.dir !== start)) return undefined;
  if (packageName === undefined) return project;
  throw new UsageError(`${project.dir} already has a package name. Leave it out, or name another folder.`);
}

function refuseTakenName(name: string, base: Skin, project: SkinProject | undefined): void {
  if (base.chain.some((file) => file.name === name) && !project?.skinsRoot.find(`${name}.skin.properties`)) {
    throw new UsageError(`A skin called ${name} would hide the one that it is based on. Choose another name.`);
  }
  const twin = project?.skinsRoot
    .entries('')
    .find((file) => file.toLowerCase() === `${name.toLowerCase()}.skin.properties`);
  const listed = project?.options.skinFolders?.find(({ root }) => root === project.skinsRoot)?.list() ?? [];
  const [, source] = listed.find(([other]) => other.toLowerCase() === name.toLowerCase()) ?? [];
  if (source && !twin)
    throw fault(`${source.file} already gives a skin called ${name}.`, 'Choose another name; nothing was written.');
  if (twin)
    throw fault(`${project?.skinsRoot.pathOf(twin)} already exists.`, 'Choose another name; nothing was written.');
}

function packageNameFor(name: string, { packageName }: CreateSkinOptions): string {
  const ascii = kebabCase(name.normalize('NFD').replace(/\p{M}/gu, '')).replace(/-skin$/, '');
  return requirePackageName(packageName ?? `${ascii}-skin`);
}
