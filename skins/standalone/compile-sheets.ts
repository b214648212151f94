import { resolve } from 'node:path';
import { type Diagnostic, Report, UsageError, updateOutput, type WriteFile } from '../../core/index.ts';
import type { Stylesheet } from '../css/css-writer.ts';
import { rootFrom } from '../images/image-store.ts';
import type { Skin } from '../parameters/skin.ts';
import type { Pipeline, PipelineOptions } from '../pipeline/pipeline.ts';
import type { Filler } from '../render/fill.ts';
import { joinPieces } from '../render/piece.ts';
import { SHEET_ENDING } from '../sheets/sheet-library.ts';
import type { Template } from '../sheets/template.ts';
import { lightSideOnly } from './light-side-only.ts';
import { NamedInputs, type SearchOptions } from './named-inputs.ts';

export interface CompileOptions extends SearchOptions, PipelineOptions {
  /** Each a file, or a name under a search root. */
  sheets: readonly string[];
  /** Each a `.skin.properties` file, or a skin's name. */
  skins: readonly string[];
  /** The folder to write into. Without it, the CSS is returned, with its images inline. */
  out?: string | undefined;
  /** Starts each stylesheet with the skin's `--skin-*` variables, which components read. */
  variables?: boolean | undefined;
  /** Called after each skin. */
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface CompiledStylesheet {
  skin: string;
  /** As it was given. */
  sheet: string;
  /** `SKIN/SHEET.css`, relative to the output folder. */
  file: string;
  /** Only without `out`. */
  css?: string;
}

export interface Compiled {
  stylesheets: CompiledStylesheet[];
  /** Relative to the output folder. */
  images: string[];
  warnings: Diagnostic[];
}

/**
 * Fills in each sheet for each skin, as RichFaces would have served it. Throws InputError, and then writes nothing.
 *
 * @example
 * ```ts
 * import { compileSheets } from 'skinsmith';
 *
 * const { stylesheets } = await compileSheets({ sheets: ['panel.xcss'], skins: ['blueSky'] });
 * console.log(stylesheets[0]?.css);
 * ```
 */
export async function compileSheets(options: CompileOptions): Promise<Compiled> {
  const { out, cwd = '.' } = options;
  if (options.sourceMaps && !out) throw new UsageError('Source maps need an output folder.');
  const report = new Report();
  const inlineLimit = out ? options.inlineLimit : Number.POSITIVE_INFINITY;
  const input = await NamedInputs.open({ ...options, inlineLimit }, options.skins, report);
  const produce = (write: WriteFile): Promise<Compiled> => compileAll(input, options, write);
  return out ? updateOutput(resolve(cwd, out), produce) : produce(() => {});
}

async function compileAll(input: NamedInputs, options: CompileOptions, write: WriteFile): Promise<Compiled> {
  const { pipeline } = input;
  const { report } = pipeline;
  const sheets = [...new Set(options.sheets)].map((sheet) => ({
    sheet,
    name: outputName(sheet),
    template: report.attempt(() => pipeline.sheets.load(input.sheet(sheet))) ?? [],
  }));
  const render = await renderer(pipeline, write, options.variables);
  const stylesheets = new Map<string, CompiledStylesheet>();
  const images = new Set<string>();
  const skins = [...new Set(options.skins)];
  for (const [index, given] of skins.entries()) {
    const skin = report.attempt(() => input.skin(given));
    if (!skin) continue;
    if (skin.sides) report.add(lightSideOnly(skin));
    const filler = pipeline.filler(skin, 'literal');
    for (const { sheet, name, template } of sheets) {
      const file = `${outputPath(skin.name) || 'skin'}/${name}`;
      if (stylesheets.has(file)) throw new UsageError(`Two of these skins or sheets would both be written to ${file}.`);
      const result = await report.attemptAsync(() => render(file, template, filler, skin));
      if (!result) continue;
      write(file, result.css);
      if (result.map) write(`${file}.map`, result.map);
      for (const image of result.images) images.add(image);
      stylesheets.set(file, { skin: skin.name, sheet, file, ...(!options.out && { css: result.css }) });
    }
    options.onProgress?.(index + 1, skins.length);
  }
  report.throwIfFailed();
  return { stylesheets: [...stylesheets.values()], images: [...images], warnings: report.warnings };
}

type Render = (file: string, template: Template, filler: Filler, skin: Skin) => Promise<Stylesheet>;

/** Unless an option needs it, the CSS is never parsed: the browser gets the very text that RichFaces gave it. */
async function renderer(pipeline: Pipeline, write: WriteFile, withVariables = false): Promise<Render> {
  const { options, images, report, catalogue } = pipeline;
  if (
    withVariables ||
    options.layerControls ||
    options.minify ||
    options.sourceMaps ||
    options.postcssPlugins?.length
  ) {
    const { CssWriter } = await import('../css/css-writer.ts');
    const { rootVariables } = await import('../stylesheets/variables-css.ts');
    const { Declarations } = await import('../stylesheets/declarations.ts');
    const writer = new CssWriter(options, images, report);
    return (file, template, filler, skin) => {
      const variables = withVariables
        ? [rootVariables(new Declarations(catalogue.completed(skin), pipeline, filler.images))]
        : [];
      return writer.render(file, [...variables, { pieces: filler.fill(template) }], filler.images, write);
    };
  }
  return async (file, template, filler) => {
    // The output is UTF-8, whatever its source declared.
    const text = joinPieces(filler.fill(template)).replace(/^@charset "[^"]*";/, '@charset "UTF-8";');
    const { files, link } = await images.place(text, filler.images, write);
    return { css: link(text, rootFrom(file)), images: files };
  };
}

const outputName = (sheet: string): string => `${outputPath(sheet).replace(SHEET_ENDING, '')}.css`;

/** The name without whatever would lead out of the output folder, or that Windows forbids. */
function outputPath(name: string): string {
  const steps = name.replace(/^(?:[a-z]|resource):(?=[/\\])/i, '').split(/[/\\:]/);
  return steps.filter((step) => !/^\.{0,2}$/.test(step)).join('/');
}
