import { byCodeUnit, fault, findIn, isWithin, type Report, type Resource, Source } from '../../core/index.ts';
import type { SkinSheets } from '../outputs/skin-stylesheets.ts';
import type { Skin } from '../parameters/skin.ts';
import { SKIN_FILE_ENDING, skinNameOf } from '../parameters/skin-file.ts';
import { skinNameProblem } from '../parameters/skin-name.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { Template } from '../sheets/template.ts';
import type { SkinProject } from './read-project.ts';

/** The skin files that a project builds, by skin name, sorted. */
export function projectSkinFiles({ skinsRoot }: SkinProject, report: Report): Map<string, Resource> {
  const nested = skinsRoot.entries('META-INF/skins').map((name) => `META-INF/skins/${name}`);
  const names = [...nested, ...skinsRoot.entries('')].filter((name) => SKIN_FILE_ENDING.test(name));
  const files = new Map<string, Resource>();
  const taken = new Map<string, string>();
  for (const resource of names.flatMap((name) => findIn(skinsRoot, name) ?? [])) {
    const name = skinNameOf(resource.name);
    const twin = taken.get(name.toLowerCase());
    const problem = twin ? `${twin} has the same name, and their output would clash.` : skinNameProblem(name);
    taken.set(name.toLowerCase(), resource.name);
    if (!problem) files.set(name, resource);
    else
      report.error(
        `"${name}" cannot be the name of a skin. ${problem}`,
        'Rename the file.',
        Source.read(resource.file).locate(0),
      );
  }
  if (!names.length)
    throw fault(`${skinsRoot.dir} has no NAME.skin.properties.`, 'Add a skin with "skin create NAME".');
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
