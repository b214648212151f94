import { sep } from 'node:path';
import { byCodeUnit, type Diagnostic, didYouMean, Report, type Source } from '../../core/index.ts';
import type { Scheme } from '../parameters/sides.ts';
import type { Skin } from '../parameters/skin.ts';
import { type BuildOptions, ProjectBuild } from '../project/project-build.ts';
import { type CheckedPair, checkContrast } from './check-contrast.ts';
import { checkSeed } from './check-seed.ts';
import { checkValues } from './check-values.ts';
import { KeyCensus } from './key-census.ts';
import { NamedColors } from './named-colors.ts';
import { type UnmeasuredColor, unmeasuredColors, unmeasuredTokens } from './unmeasured.ts';
import { WantedPairs } from './wanted-pairs.ts';

export interface CheckOptions
  extends Pick<BuildOptions, 'bridges' | 'outputs' | 'define' | 'generators' | 'gradientTypes' | 'onProgress'> {
  /** Count warnings as failures too. */
  strict?: boolean | undefined;
  /** Keeps only the pairs that fail, which for thousands of skins saves most of the memory. */
  onlyFailing?: boolean | undefined;
}

export interface CheckedSkin {
  name: string;
  /** Those of both sides, for a light and dark pair. */
  contrast: CheckedPair[];
  /** How many pairs were measured. */
  measured: number;
  /** Why the other pairs were not. */
  unmeasured: (UnmeasuredColor & { scheme?: Scheme })[];
  /** How many of its colour tokens have no say in any pair. */
  unmeasuredTokens: number;
}

export interface SkinCheck {
  /** Whether there is no error and, under `strict`, no warning. */
  ok: boolean;
  skins: CheckedSkin[];
  /** How many of each skin's pairs come from each output, bridge or the settings. */
  declared: Record<string, number>;
  /** Errors and warnings, by file and line. */
  diagnostics: Diagnostic[];
}

const IGNORE = /^\s*"?[#!]\s*skin-check-ignore\b/;

/**
 * Checks the skin project in or above `dir`: all that a build checks, and contrast, values and keys. Writes nothing.
 * Findings are in the result; an InputError is thrown only when there is no project to check.
 *
 * @example
 * ```ts
 * import { checkSkins } from 'skinsmith';
 *
 * const { ok, diagnostics } = await checkSkins('acme', { strict: true });
 * if (!ok) console.error(diagnostics);
 * ```
 */
export async function checkSkins(
  dir = '.',
  { strict, onlyFailing, ...options }: CheckOptions = {},
): Promise<SkinCheck> {
  // Gradients as CSS, since painting them would find no further fault.
  const build = await ProjectBuild.open(dir, { ...options, formats: ['css', 'controls'], images: 'css' });
  const { project, pipeline } = build.context;
  const { report, catalogue, gradientTypes } = pipeline;
  const isOwn = ({ file }: Pick<Source, 'file'>): boolean => file.startsWith(project.skinsRoot.dir + sep);
  const wanted = new WantedPairs({
    json: project.package.json,
    settings: project.config.contrastPairs ?? [],
    outputs: pipeline.options.outputs ?? [],
  });
  const unknown = new Map(wanted.named);
  const census = new KeyCensus(isOwn, pipeline.used);
  // Apart from the build's, since a comment can silence even an error here.
  const findings = new Report();
  const skins: CheckedSkin[] = [];
  let lastSkin: Skin | undefined;

  const checkSide = (skin: Skin, scheme: Scheme | undefined, result: CheckedSkin): void => {
    const [colors, pairs] = [new NamedColors(skin), wanted.for(skin)];
    const base = skin.withChain(skin.chain.filter(({ source }) => !isOwn(source)));
    census.add(skin);
    checkValues(skin, isOwn, findings);
    checkSeed(skin, isOwn, findings);
    const contrast = checkContrast({ colors, base, pairs, scheme, gradientTypes }, findings);
    result.contrast.push(...contrast.filter(({ passes }) => !(onlyFailing && passes)));
    result.measured += contrast.length;
    if (contrast.length < pairs.length)
      result.unmeasured.push(
        ...unmeasuredColors(colors, pairs).map((color) => ({ ...color, ...(scheme && { scheme }) })),
      );
    result.unmeasuredTokens = Math.max(result.unmeasuredTokens, unmeasuredTokens(colors, pairs).length);
    for (const name of unknown.keys()) if (colors.has(name)) unknown.delete(name);
  };
  const visit = (asBuilt: Skin): void => {
    const skin = catalogue.completed(asBuilt);
    const result: CheckedSkin = { name: skin.name, contrast: [], measured: 0, unmeasured: [], unmeasuredTokens: 0 };
    if (!skin.sides) checkSide(skin, undefined, result);
    else for (const scheme of ['light', 'dark'] as const) checkSide(skin.sides[scheme], scheme, result);
    skins.push(result);
    lastSkin = skin;
  };
  await report.attemptAsync(() => build.rehearse(visit));

  for (const name of wanted.named.keys()) pipeline.used.add(name);
  const allSheetsRead = report.diagnostics.every(
    ({ severity, location }) => severity === 'warning' || (location && isOwn(location)),
  );
  census.check(pipeline.path, allSheetsRead, findings);
  for (const [name, location] of lastSkin && !report.failed ? unknown : []) {
    const known = [...(lastSkin?.parameterNames() ?? []), ...(lastSkin?.tokens.keys() ?? [])];
    const cure = didYouMean(name, known, "Name a parameter, a token's path or a variable, or write a colour out.");
    report.error(`No skin has "${name}", so its pairs cannot be measured.`, cure, location);
  }

  const all = new Report();
  for (const found of findings.diagnostics) if (!isIgnored(found, census.sources)) all.add(found);
  for (const found of report.diagnostics)
    if (found.severity === 'error' || !isIgnored(found, census.sources)) all.add(found);
  const diagnostics = all.diagnostics.sort(byPlace);
  const ok = !diagnostics.some(({ severity }) => strict || severity === 'error');
  return { ok, skins, declared: wanted.declared, diagnostics };
}

function isIgnored({ location }: Diagnostic, sources: ReadonlyMap<string, Source>): boolean {
  const source = location && sources.get(location.file);
  if (!source || location.line === 1) return false;
  return IGNORE.test(source.locate(source.offsetOf(location.line - 1, 1)).lineText);
}

function byPlace({ location: a }: Diagnostic, { location: b }: Diagnostic): number {
  return byCodeUnit(a?.file ?? '', b?.file ?? '') || (a?.line ?? 0) - (b?.line ?? 0);
}
