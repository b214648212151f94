import { byCodeUnit, isWithin, locate, type Report, type Resource, Source } from '../../core/index.ts';
import type { Skin } from '../parameters/skin.ts';
import { skinNameProblem } from '../parameters/skin-name.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { Template } from '../sheets/template.ts';
import { isSkinSource } from '../sources/skin-source.ts';
import type { SkinSheets } from '../stylesheets/filled-sheets.ts';
import type { SkinProject } from './read-project.ts';

/** The skins that a project builds, by name, sorted: each a skin file, a row of a table or a skin of a token source. */
export function projectSkinFiles({ skinsRoot, options }: SkinProject, report: Report): Map<string, Resource> {
  const folder = options.skinFolders?.find(({ root }) => root === skinsRoot);
  const found = folder?.list() ?? [];
  for (const diagnostic of folder?.diagnostics ?? []) report.add(diagnostic);
  const files = new Map<string, Resource>();
  const taken = new Map<string, string>();
  for (const [name, resource] of found) {
    const twin = taken.get(name.toLowerCase());
    const problem = twin ? `${twin} has the same name, and their output would clash.` : skinNameProblem(name);
    taken.set(name.toLowerCase(), isSkinSource(resource) ? `The skin ${name} in ${resource.name}` : resource.name);
    const message = `"${name}" cannot be the name of a skin. ${problem}`;
    if (!problem) files.set(name, resource);
    else if (isSkinSource(resource)) report.error(message, 'Rename it.', locate(resource.at));
    else report.error(message, 'Rename the file.', Source.read(resource.file).locate(0));
  }
  if (!found.length) {
    const cure = 'Add a skin with "skin create NAME", or put a CSV file or design tokens there.';
    if (!report.failed) report.error(`${skinsRoot.dir} has no NAME.skin.properties.`, cure);
    report.throwIfFailed();
  }
  return new Map([...files].sort(([a], [b]) => byCodeUnit(a, b)));
}

/** The names of the sheets that go with a skin apart from its own. */
export interface SheetNames {
  sheets: string[];
  controlSheets: string[] | null;
}

/** Those that the nearest base skin from a package was built with, then the project's. */
export function sheetNamesFor(skin: Skin, { config, basePackages }: SkinProject): SheetNames {
  const [base] = skin.chain.flatMap(({ name, source }) =>
    basePackages.flatMap(({ root, manifest }) => (isWithin(source.file, root.dir) && manifest.skins[name]) || []),
  );
  return {
    sheets: [...new Set([...(base?.sheets ?? []), ...(config.sheets ?? [])])],
    controlSheets: config.controlSheets ?? base?.controlSheets ?? null,
  };
}

export function loadSheets(names: SheetNames, project: SkinProject, pipeline: Pipeline): SkinSheets {
  const { finder, sheets, report } = pipeline;
  const load = (key: keyof SheetNames, name: string): Template => {
    // Relative to the project, `styles/x.xcss` is the root's `x.xcss`.
    const resource = finder.findFile(name) ?? finder.findFile(name.replace(/^(?:\.[/\\])?styles[/\\]/, ''));
    if (resource) return sheets.load(resource);
    throw finder.missingFile(name, project.package.json.locate(['skin', key, project.config[key]?.indexOf(name) ?? 0]));
  };
  const loadAll = (key: keyof SheetNames): Template[] | undefined =>
    names[key]?.map((name) => report.attempt(() => load(key, name)) ?? []);
  return { components: loadAll('sheets'), controls: loadAll('controlSheets') };
}
