import { posix } from 'node:path';
import postcss, { type AcceptedPlugin, AtRule, CssSyntaxError, type Node, type Result, Root } from 'postcss';
import { fault, type Location, messageOf, type Report, type WriteFile } from '../../core/index.ts';
import type { ImageRequests } from '../images/image-request.ts';
import { type ImageStore, rootFrom } from '../images/image-store.ts';
import { joinPieces, type Piece } from '../render/piece.ts';
import { Outlines, prepare } from './outline.ts';
import type { Limits } from './reach.ts';
import { locateNode, readPieces } from './read-pieces.ts';
import { layOut } from './tidy.ts';

export interface CssChoices {
  minify?: boolean | undefined;
  /** Write `NAME.css.map`, which leads back to the lines of the sheets and the skin. */
  sourceMaps?: boolean | undefined;
  /** Put the sheets' rules for all buttons, links or fields in the standard controls' layer, below any component's. */
  layerControls?: boolean | undefined;
  /** Run on each finished stylesheet. */
  postcssPlugins?: readonly AcceptedPlugin[] | undefined;
}

/** One filled sheet of a stylesheet. */
export interface Part extends Limits {
  pieces: readonly Piece[];
  /** An at-rule to put around it. */
  block?: { name: string; params: string } | undefined;
  /** A media query that it holds for, outside any `block`. */
  media?: string | undefined;
  /** We wrote it, so it is known to be well-formed and laid out. */
  isClean?: boolean;
}

export interface Stylesheet {
  css: string;
  map?: string;
  /** The paths of its images in the output. */
  images: string[];
}

/** Joins filled sheets into one well-formed stylesheet, in which no sheet's faults can reach the next. */
export class CssWriter {
  readonly #choices: CssChoices;
  readonly #images: ImageStore;
  readonly #report: Report;
  readonly #outlines: Outlines;

  constructor(choices: CssChoices, images: ImageStore, report: Report) {
    this.#choices = choices;
    this.#images = images;
    this.#report = report;
    this.#outlines = new Outlines(Boolean(choices.minify));
  }

  /** The stylesheet for the path `file` in the output. Its images are written; it is not. */
  async render(file: string, parts: readonly Part[], requests: ImageRequests, write: WriteFile): Promise<Stylesheet> {
    const { sourceMaps, postcssPlugins = [] } = this.#choices;
    const text = this.#join(parts);
    const { files: images, link } = await this.#images.place(text, requests, write);
    if (!sourceMaps && !postcssPlugins.length)
      return { css: this.#charsetFor(text) + link(text, rootFrom(file)), images };

    const root = this.#tree(parts);
    root.walkDecls((declaration) => {
      declaration.value = link(declaration.value, rootFrom(file));
    });
    if (this.#charsetFor(text)) root.prepend(new AtRule({ name: 'charset', params: '"UTF-8"' }));
    const { css, map } = await this.#process(root, file);
    return { css, ...(map && { map: map.toString() }), images };
  }

  #join(parts: readonly Part[]): string {
    const { minify } = this.#choices;
    let [preambles, bodies] = ['', ''];
    for (const part of parts) {
      const { pieces, block, media, isClean } = part;
      const { preamble, body } =
        isClean && !minify
          ? { preamble: '', body: joinPieces(pieces) }
          : this.#outlines.text(pieces, this.#limitsOf(part));
      preambles += preamble;
      if (!body) continue;
      bodies += blocksOf({ block, media }).reduce(
        (inner, { name, params }) => (minify ? `@${name} ${params}{${inner}}` : `@${name} ${params} {\n${inner}}\n`),
        body,
      );
    }
    return preambles + bodies;
  }

  #limitsOf({ reach, only }: Part): Limits {
    // Control classes keep no rule that could be layered.
    return { reach, only, layersControls: reach !== 'classes' && this.#choices.layerControls };
  }

  #tree(parts: readonly Part[]): Root {
    const [root, bodies] = [new Root(), new Root()];
    for (const part of parts) {
      const [{ pieces, block, media }, limits] = [part, this.#limitsOf(part)];
      const sheet = readPieces(this.#outlines.settle(pieces, limits), true);
      root.append(prepare(sheet, limits));
      if (!sheet.nodes.length) continue;
      adopt(
        bodies,
        blocksOf({ block, media }).reduce<Root | AtRule>((inner, at) => adopt(new AtRule(at), inner), sheet),
      );
    }
    return adopt(root, bodies);
  }

  async #process(root: Root, file: string): Promise<Result> {
    const { minify, sourceMaps, postcssPlugins = [] } = this.#choices;
    const layout = { postcssPlugin: 'skinsmith-layout', OnceExit: () => layOut(root, Boolean(minify)) };
    const map = sourceMaps ? { inline: false, annotation: `${posix.basename(file)}.map` } : false;
    try {
      const result = await postcss([...postcssPlugins, layout]).process(root, {
        from: `/${file}`,
        to: `/${file}`,
        map,
      });
      for (const { text, plugin, node } of result.warnings())
        this.#report.warn(text, pluginCure(plugin), locateNode(node));
      return result;
    } catch (error) {
      if (error instanceof CssSyntaxError) throw fault(error.reason, pluginCure(error.plugin), placeOf(error, root));
      const location = locateNode((error as { postcssNode?: Node }).postcssNode);
      throw fault(`A PostCSS plugin failed: ${messageOf(error)}`, pluginCure(undefined), location);
    }
  }

  /** Old applications serve their pages as ISO-8859-1, which a stylesheet would inherit. */
  #charsetFor(css: string): string {
    if (Buffer.byteLength(css) === css.length) return '';
    return this.#choices.minify ? '@charset "UTF-8";' : '@charset "UTF-8";\n';
  }
}

/** The at-rules around a part, from the inside out. */
function blocksOf({ block, media }: Pick<Part, 'block' | 'media'>): { name: string; params: string }[] {
  return [...(block ? [block] : []), ...(media ? [{ name: 'media', params: media }] : [])];
}

/** Appends an at-rule, or all that a root holds. PostCSS's `append` would take a root's nodes out one by one. */
function adopt<Parent extends Root | AtRule>(parent: Parent, child: Root | AtRule): Parent {
  parent.nodes ??= [];
  for (const node of child.type === 'root' ? child.nodes : [child]) parent.push(node);
  return parent;
}

function pluginCure(plugin: string | undefined): string {
  return `See the documentation of ${plugin ? `the PostCSS plugin ${plugin}` : 'your PostCSS plugins'}.`;
}

function placeOf({ file, line }: CssSyntaxError, root: Root): Location | undefined {
  let location: Location | undefined;
  root.walk((node) => {
    if (node.source?.input.file === file && node.source?.start?.line === line) location ??= locateNode(node);
  });
  return location;
}
