import type { WriteFile } from '../../core/index.ts';
import type { CssWriter, Stylesheet } from '../css/css-writer.ts';
import type { Format } from '../outputs/format-names.ts';
import type { ColorScheme, StylesheetKind } from '../outputs/output.ts';
import type { Skin } from '../parameters/skin.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import { markupImagesOf } from '../render/markup-images.ts';
import { SkinStylesheets } from '../stylesheets/skin-stylesheets.ts';
import type { ManifestPair, ManifestSkin } from './manifest.ts';
import type { OutputRun } from './output-run.ts';
import { loadSheets, sheetNamesFor } from './project-skins.ts';
import type { SkinProject } from './read-project.ts';

export interface BuildContext {
  project: SkinProject;
  formats: ReadonlySet<Format>;
  pipeline: Pipeline;
  writer: CssWriter;
  run: OutputRun;
}

/** A skin, or two that the setting `pairs` joins. */
export interface Subject {
  skin: Skin;
  pair?: { sides: Record<ColorScheme, Skin>; joins: Record<ColorScheme, string> };
}

/** What is kept of a written skin: enough for the files that list all skins, and for a watching build. */
export interface SkinRecord {
  isJoined: boolean;
  /** Encoded already: for a thousand skins, that is most of the work of writing the manifest again. */
  manifestEntry: Buffer;
  /** What each output gave, in their order. */
  summaries: unknown[];
  files: string[];
  images: string[];
  /** The files that it was made from. */
  sources: string[];
}

/** Runs every output on one skin. */
export async function writeSkin({ skin, pair }: Subject, context: BuildContext, write: WriteFile): Promise<SkinRecord> {
  const { project, pipeline, writer, run } = context;
  const sheetsOf = (side: Skin) => loadSheets(sheetNamesFor(side, project), project, pipeline);
  const stylesheets = new SkinStylesheets(skin, sheetsOf, pipeline, pair?.sides);
  const { skin: resolved, files: assets } = await stylesheets.resolve(write);
  resolved.joins = pair?.joins;

  const [files, images, summaries] = [[] as string[], new Set(assets), [] as unknown[]];
  const rendered = new Map<StylesheetKind, Stylesheet>();
  const stylesheet = async (kind: StylesheetKind): Promise<Stylesheet> => {
    const sheet = rendered.get(kind) ?? (await stylesheets.render(kind, writer, write));
    rendered.set(kind, sheet);
    for (const image of sheet.images) images.add(image);
    return sheet;
  };
  for (const output of run.outputs) {
    const who = { output, skin: skin.name };
    summaries.push(await run.call(who, write, files, (base) => output.perSkin?.(resolved, { ...base, stylesheet })));
  }
  // Those of a joined pair are its halves' own.
  for (const [path, bytes] of context.formats.has('css') && !pair ? await markupImagesOf(pipeline).files(skin) : []) {
    write(path, bytes);
    files.push(path);
  }

  const written = { files, images: [...images] };
  const entry: ManifestSkin | ManifestPair = pair
    ? { ...pair.joins, ...written }
    : {
        baseSkin: skin.baseSkin ?? null,
        gradientType: skin.gradientType,
        parameters: resolved.parameters,
        ...(resolved.sides && { darkParameters: resolved.sides.dark.parameters }),
        ...(resolved.tokens.size > 0 && {
          tokens: Object.fromEntries(Array.from(resolved.tokens.values(), ({ variable, css }) => [variable, css])),
        }),
        ...sheetNamesFor(skin, project),
        ...written,
      };
  const manifestEntry = `\n${JSON.stringify(skin.name)}: ${JSON.stringify(entry, null, 2)}`.replaceAll('\n', '\n    ');
  const sources = [skin, ...(pair ? [pair.sides.dark] : [])].flatMap(({ files }) => files);
  return { isJoined: Boolean(pair), manifestEntry: Buffer.from(manifestEntry), summaries, ...written, sources };
}
