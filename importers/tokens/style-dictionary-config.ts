import { posix } from 'node:path';
import picomatch from 'picomatch';
import { byCodeUnit, Report, type Root, Source } from '../../core/index.ts';
import { type SourceSettings, TokenFiles, type TokenNode } from '../../skins/index.ts';
import { settingsOfConfigs } from './style-dictionary-settings.ts';

export const JSON_FILE = /\.(?:json5?|tokens)$/i;

const SCRIPT = /\.[cm]?[jt]s$/;

/**
 * What Style Dictionary's configs among these files say: the token files in the order that it reads them, each
 * with the folder that it runs in, and the settings. Nothing if there is no config.
 */
export function readConfigs(
  root: Root,
  candidates: readonly string[],
  report: Report,
): { sources: [name: string, top: string][]; settings: SourceSettings } | undefined {
  const configs = candidates.filter((name) => JSON_FILE.test(name)).flatMap((name) => configAt(root, name) ?? []);
  if (!configs.length) return undefined;
  const patterns = ['include', 'source'].flatMap((key) => configs.flatMap((config) => config.get(key).members()));
  const sources = new Map(patterns.flatMap(([, pattern]) => tokenFilesOf(root, pattern, report)));
  for (const { file } of configs) sources.delete(file.resource.name);
  return { sources: [...sources], settings: settingsOfConfigs(configs, report) };
}

/** A config in code is never run, so what it sets would be lost unnoticed. Gives whether there is one. */
export function warnOfScriptedConfigs(root: Root, names: readonly string[], report: Report): boolean {
  let isFound = false;
  for (const name of names.filter((one) => SCRIPT.test(one))) {
    const source = Source.fromBytes(root.pathOf(name), root.read(name));
    const at = source.text.search(/\bplatforms\b/);
    if (at < 0 || !/style-dictionary|\btransform(?:Group|s)\b/.test(source.text)) continue;
    const cure = 'If it gives a prefix, or rem to bare numbers, set "prefix" and "unit" under skin.tokens.';
    report.warn("Style Dictionary's settings here are code, and were not read.", cure, source.locate(at));
    isFound = true;
  }
  return isFound;
}

function configAt(root: Root, name: string): TokenNode | undefined {
  const quiet = new Report();
  const top = quiet.attempt(() => new TokenFiles(root, quiet).open(name).top);
  const hasFiles = ['source', 'include'].some((key) => Array.isArray(top?.get(key).value));
  return hasFiles && top?.get('platforms').members().length ? top : undefined;
}

function tokenFilesOf(root: Root, { value, file, location }: TokenNode, report: Report): [string, string][] {
  // Patterns start where the tool is run: in the config's folder, or for one of several configs mostly above it.
  const tries = ['.', '..'].map(
    (step) => [file.nameOf(step), matching(root, file.nameOf(step), String(value))] as const,
  );
  const [top, found] = tries.find(([, names]) => names.length) ?? ['.', []];
  if (!found.length) report.warn(`No file matches ${JSON.stringify(value)}.`, 'Check the pattern.', location);
  for (const name of found.filter((one) => !JSON_FILE.test(one))) {
    report.warn(`${root.pathOf(name)} is not JSON, and is left out.`, 'Save its tokens as JSON.', location);
  }
  return found.filter((name) => JSON_FILE.test(name)).map((name) => [name, top]);
}

function matching(root: Root, start: string, pattern: string): string[] {
  const { base, glob } = picomatch.scan(pattern);
  const fixed = posix.join(start, base);
  if (fixed.startsWith('..')) return [];
  if (!glob) return [root.find(fixed) ?? []].flat();
  const folder = fixed === '.' ? '' : fixed;
  const isMatch = picomatch(glob);
  return root
    .list(folder)
    .filter((name) => isMatch(posix.relative(`/${folder}`, `/${name}`)))
    .sort(byCodeUnit);
}
