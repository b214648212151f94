import postcss from 'postcss';
import { bytesOf, didYouMean, FolderRoot, locate, type Report, type WriteFile } from '../../core/index.ts';
import { CssWriter } from '../css/css-writer.ts';
import { readPieces } from '../css/read-pieces.ts';
import type { Skin } from '../parameters/skin.ts';
import { variableName } from '../parameters/variable-name.ts';
import type { Piece } from '../render/piece.ts';
import { STANDARD_GRADIENTS } from '../standard/gradient-variables.ts';
import { Pipeline } from './pipeline.ts';

/** A place where a skin parameter shows. */
export interface ParameterUse {
  parameter: string;
  selector: string;
  property: string;
}

export interface ComponentStyles {
  /** Well-formed CSS in variables mode. Its URLs are `images/NAME`. */
  sheets: { file: string; css: string; uses: ParameterUse[] }[];
  /** By `images/NAME`. */
  images: Map<string, Uint8Array>;
}

export interface ComponentStyleOptions {
  roots: readonly string[];
  report: Report;
  /** Gives the values that show on a page with no skin. Default: DEFAULT. */
  fallbackSkin?: string | undefined;
}

/** Compiles a component library's sheets so that any skin dresses them. Faults go to the report. */
export async function compileComponentStyles(
  files: readonly string[],
  { roots, report, fallbackSkin = 'DEFAULT' }: ComponentStyleOptions,
): Promise<ComponentStyles> {
  const pipeline = new Pipeline(
    roots.map((root) => new FolderRoot(root)),
    // An old skin may link to a file that its application serves. A library has only the files in its package.
    { looseUrls: 'error' },
    report,
  );
  const writer = new CssWriter({}, pipeline.images, report);
  const styles: ComponentStyles = { sheets: [], images: new Map() };
  const skin = report.attempt(() => pipeline.catalogue.load(fallbackSkin));
  const write: WriteFile = (path, content) => styles.images.set(path, bytesOf(content));
  for (const file of files) {
    const sheet = await report.attemptAsync(async () => {
      if (!skin) return undefined;
      const filler = pipeline.filler(skin, 'variables');
      const pieces = filler.fill(pipeline.sheets.load(pipeline.path.resourceAt(file)));
      warnOfMisspeltVariables(pieces, skin, report);
      const { css } = await writer.render('styles.css', [{ pieces }], filler.images, write);
      return { file, css: css.replace(/^@charset "UTF-8";\n/, ''), uses: usesIn(css, skin, pipeline.used) };
    });
    styles.sheets.push(sheet ?? { file, css: '', uses: [] });
  }
  return styles;
}

function warnOfMisspeltVariables(pieces: readonly Piece[], skin: Skin, report: Report): void {
  const known = skin.parameterNames().map(variableName);
  for (const { variable, parameter, text, at } of pieces) {
    if (!variable || parameter || text || known.includes(variable)) continue;
    const cure = didYouMean(variable, known, `Give it a fallback: var(${variable}, VALUE).`);
    report.warn(`The skin ${skin.name} has no parameter for ${variable}.`, cure, locate(at));
  }
}

function usesIn(css: string, skin: Skin, asked: ReadonlySet<string>): ParameterUse[] {
  const names = [...skin.parameterNames(), ...[...asked].filter((name) => !name.startsWith('--'))];
  const parameters = new Map(names.map((name) => [variableName(name), [name]]));
  for (const [name, { from, to }] of Object.entries(STANDARD_GRADIENTS))
    parameters.set(`--skin-gradient-${name}`, [from, to]);
  const uses = new Map<string, ParameterUse>();
  readPieces([{ text: css }]).walkDecls(({ prop: property, value, parent }) => {
    const selector = selectorOf(parent);
    for (const [, variable = '', words = ''] of value.matchAll(/var\(\s*(--skin-(?!shine-)([\w-]+))/g)) {
      for (const parameter of parameters.get(variable) ?? [
        words.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()),
      ]) {
        uses.set(`${parameter}\n${selector}\n${property}`, { parameter, selector, property });
      }
    }
  });
  return [...uses.values()];
}

function selectorOf(node: postcss.Node | undefined): string {
  if (!node) return '';
  const outer = selectorOf(node.parent);
  if (!(node instanceof postcss.Rule)) return outer;
  const own = node.selector.replace(/\s+/g, ' ');
  if (!outer) return own;
  return own.includes('&') ? own.replaceAll('&', outer.includes(',') ? `:is(${outer})` : outer) : `${outer} ${own}`;
}
