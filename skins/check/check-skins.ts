import { sep } from 'node:path';
import { byCodeUnit, type Diagnostic, decodeText, type SearchPath, type Source } from '../../core/index.ts';
import type { Skin } from '../parameters/skin.ts';
import type { SkinFile } from '../parameters/skin-file.ts';
import { type BuildOptions, ProjectBuild } from '../project/project-build.ts';
import { type CheckedPair, checkContrast } from './check-contrast.ts';
import { checkDuplicates, checkUnused } from './check-keys.ts';
import { checkValues } from './check-values.ts';
import { referencesOf } from './references.ts';

export interface CheckOptions extends Pick<BuildOptions, 'define' | 'generators' | 'gradientTypes' | 'onProgress'> {
  /** Count warnings as failures too. */
  strict?: boolean | undefined;
}

export interface SkinCheck {
  /** Whether there is no error and, under `strict`, no warning. */
  ok: boolean;
  skins: { name: string; contrast: CheckedPair[] }[];
  /** Errors and warnings, by file and line. */
  diagnostics: Diagnostic[];
}

const MENTION = /--skin-[\p{L}\d_-]+|(?<=Skin\.|skin=["'])[\p{L}\d_-]+/gu;
const IGNORE = /^\s*[#!]\s*skin-check-ignore\b/;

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
export async function checkSkins(dir = '.', { strict, ...options }: CheckOptions = {}): Promise<SkinCheck> {
  // Gradients as CSS, since painting them would find no further fault.
  const build = await ProjectBuild.open(dir, { ...options, formats: ['css', 'controls'], images: 'css' });
  const { project, pipeline } = build.context;
  const { report, used, catalogue, gradientTypes } = pipeline;
  const isOwn = ({ file }: Pick<Source, 'file'>): boolean => file.startsWith(project.skinsRoot.dir + sep);
  const files = new Map<string, SkinFile>();
  const skins: SkinCheck['skins'] = [];

  const visit = (asBuilt: Skin): void => {
    const skin = catalogue.completed(asBuilt);
    for (const file of skin.chain) files.set(file.source.file, file);
    const fromElsewhere = skin.chain.filter(({ source }) => !isOwn(source));
    const base = skin.withChain(fromElsewhere);
    checkValues(skin, isOwn, report);
    skins.push({ name: skin.name, contrast: checkContrast(skin, base, gradientTypes, report) });
  };
  await report.attemptAsync(() => build.rehearse(visit));

  for (const { source, entries } of files.values()) {
    for (const entry of entries.values()) {
      if (!isOwn(source)) used.add(entry.key);
      else for (const name of report.attempt(() => referencesOf(entry)) ?? []) used.add(name);
    }
  }
  for (const name of namesInSheets(pipeline.path)) used.add(name);
  const allSheetsRead = report.diagnostics.every(
    ({ severity, location }) => severity === 'warning' || (location && isOwn(location)),
  );
  for (const file of files.values()) {
    if (!isOwn(file.source)) continue;
    checkDuplicates(file, report);
    checkUnused(file, used, allSheetsRead, report);
  }

  const diagnostics = report.diagnostics.filter((found) => !isIgnored(found, files)).sort(byPlace);
  return { ok: !diagnostics.some(({ severity }) => strict || severity === 'error'), skins, diagnostics };
}

/** Filling a sheet passes over a variable that has a fallback, and over a branch that no skin takes. */
function namesInSheets(path: SearchPath): string[] {
  const sheets = [...path.used.values()].filter(({ name }) => /\.[xes]?css$/i.test(name));
  return sheets.flatMap(({ root, name }) => decodeText(root.read(name)).text.match(MENTION) ?? []);
}

function isIgnored({ severity, location }: Diagnostic, files: ReadonlyMap<string, SkinFile>): boolean {
  const source = location && files.get(location.file)?.source;
  if (severity === 'error' || !source || location.line === 1) return false;
  return IGNORE.test(source.locate(source.offsetOf(location.line - 1, 1)).lineText);
}

function byPlace({ location: a }: Diagnostic, { location: b }: Diagnostic): number {
  return byCodeUnit(a?.file ?? '', b?.file ?? '') || (a?.line ?? 0) - (b?.line ?? 0);
}
