import type { WriteFile } from '../../core/index.ts';
import type { CssWriter } from '../css/css-writer.ts';
import type { Format } from '../outputs/formats.ts';
import { formatIndexEntry, formatParametersType, formatScopedModule, scopedModulePath } from '../outputs/js-module.ts';
import { formatScss } from '../outputs/scss-variables.ts';
import { SkinStylesheets, type StylesheetKind } from '../outputs/skin-stylesheets.ts';
import type { Skin } from '../parameters/skin.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import { formatTokens } from '../tokens/write-tokens.ts';
import type { ManifestSkin } from './manifest.ts';
import { loadSheets, sheetNamesFor } from './project-skins.ts';
import type { SkinProject } from './read-project.ts';

export interface BuildContext {
  project: SkinProject;
  formats: ReadonlySet<Format>;
  pipeline: Pipeline;
  writer: CssWriter;
}

/** What is kept of a written skin: text for the files that list all skins, and what a watching build needs. */
export interface SkinRecord {
  /** Encoded already: for a thousand skins, that is most of the work of writing these files again. */
  manifestEntry: Buffer;
  indexEntry: Buffer;
  parametersType: string;
  files: string[];
  images: string[];
}

export const STYLESHEETS: [StylesheetKind, Format][] = [
  ['css', 'css'],
  ['scoped.css', 'scoped'],
  ['controls.css', 'controls'],
  ['control-classes.css', 'controls'],
];

/** Writes the files of one skin of a package. */
export async function writeSkin(skin: Skin, context: BuildContext, write: WriteFile): Promise<SkinRecord> {
  const { project, formats, pipeline, writer } = context;
  const sheetNames = sheetNamesFor(skin, project);
  const stylesheets = new SkinStylesheets(skin, loadSheets(sheetNames, project, pipeline), pipeline);
  const [files, images] = [[] as string[], new Set<string>()];
  const add = (file: string, content: string): void => {
    write(file, content);
    files.push(file);
  };
  for (const [kind, format] of STYLESHEETS) {
    const isModule = kind === 'scoped.css' && formats.has('js');
    if (!formats.has(format) && !isModule) continue;
    const stylesheet = await stylesheets.render(kind, writer, write);
    for (const image of stylesheet.images) images.add(image);
    if (formats.has(format)) add(`${skin.name}.${kind}`, stylesheet.css);
    if (formats.has(format) && stylesheet.map) add(`${skin.name}.${kind}.map`, stylesheet.map);
    if (isModule) add(scopedModulePath(skin.name), formatScopedModule(stylesheet));
  }
  const { completed } = stylesheets;
  if (formats.has('scss')) add(`${skin.name}.scss`, formatScss(completed));
  if (formats.has('tokens')) add(`${skin.name}.tokens.json`, formatTokens(completed));

  const parameters = completed.parameterValues();
  const entry: ManifestSkin = {
    baseSkin: skin.baseSkin ?? null,
    gradientType: skin.gradientType,
    parameters,
    ...sheetNames,
    files,
    images: [...images],
  };
  return {
    manifestEntry: Buffer.from(
      `\n${JSON.stringify(skin.name)}: ${JSON.stringify(entry, null, 2)}`.replaceAll('\n', '\n    '),
    ),
    indexEntry: Buffer.from(formats.has('js') ? formatIndexEntry(skin.name, parameters) : ''),
    parametersType: formats.has('js') ? formatParametersType(parameters) : '',
    files,
    images: entry.images,
  };
}
