import { fault, type Resource, type WriteFile } from '../../core/index.ts';
import type { ImageRequests } from '../images/image-request.ts';
import { SkinStylesheets } from '../outputs/skin-stylesheets.ts';
import { skinNameProblem } from '../parameters/skin-name.ts';
import type { ManifestPair } from './manifest.ts';
import { loadSheets, sheetNamesFor } from './project-skins.ts';
import { type BuildContext, STYLESHEETS } from './write-skin.ts';

const SCHEMES = ['light', 'dark'] as const;

export interface BuiltPair {
  record: ManifestPair;
  /** The skin files that it was made from. */
  chain: string[];
}

/** Writes stylesheets that hold a light and a dark skin, and follow `prefers-color-scheme`. */
export async function writePair(
  name: string,
  skins: { light: string; dark: string },
  projectSkins: ReadonlyMap<string, Resource>,
  { project, formats, pipeline, writer }: BuildContext,
  write: WriteFile,
): Promise<BuiltPair> {
  const { json } = project.package;
  const isTaken = [
    ...projectSkins.keys(),
    ...Object.keys(project.config.pairs ?? {}).filter((pair) => pair !== name),
  ].some((other) => other.toLowerCase() === name.toLowerCase());
  const problem = isTaken ? 'A skin or a pair has that name, and their output would clash.' : skinNameProblem(name);
  if (problem) {
    const location = json.locate(['skin', 'pairs', name], 'key');
    throw fault(`"${name}" cannot be the name of a pair. ${problem}`, 'Choose another, such as "acme-auto".', location);
  }

  const requests: ImageRequests = new Map();
  const halves = SCHEMES.map((scheme) => {
    const at = ['skin', 'pairs', name, scheme];
    const half = pipeline.catalogue.load(skins[scheme], json.locate(at));
    const { chain } = half;
    // Under the pair's name, which is what its scoped stylesheet must select.
    const skin = half.withChain(chain, name);
    const sheets = loadSheets(sheetNamesFor(skin, project), project, pipeline);
    const stylesheets = new SkinStylesheets(skin, sheets, pipeline, requests);
    if (!stylesheets.completed.get('colorScheme')?.toLowerCase().includes(scheme)) {
      const message = `${skins[scheme]} is the ${scheme} half of a pair, but its colorScheme is not ${scheme}.`;
      pipeline.report.warn(message, `Set colorScheme=${scheme} in it, or swap the two.`, json.locate(at));
    }
    return { stylesheets, chain, media: `(prefers-color-scheme: ${scheme})` };
  });

  const [files, images] = [[] as string[], new Set<string>()];
  for (const [kind] of STYLESHEETS.filter(([, format]) => formats.has(format))) {
    const file = `${name}.${kind}`;
    const parts = halves.flatMap(({ stylesheets, media }) =>
      stylesheets.parts(kind).map((part) => ({ ...part, media })),
    );
    const { css, map, images: used } = await writer.render(file, parts, requests, write);
    write(file, css);
    if (map) write(`${file}.map`, map);
    files.push(file, ...(map ? [`${file}.map`] : []));
    for (const image of used) images.add(image);
  }
  const chain = halves.flatMap((half) => half.chain.map(({ source }) => source.file));
  return { record: { ...skins, files, images: [...images] }, chain };
}
