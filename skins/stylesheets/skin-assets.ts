import { fault, locate, type Position, type WriteFile } from '../../core/index.ts';
import { addRequest, type ImageRequests } from '../images/image-request.ts';
import type { PlacedAssets } from '../outputs/resolve-skin.ts';
import type { Skin } from '../parameters/skin.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { Piece } from '../render/piece.ts';
import { decodeUrl } from '../sheets/literal-css.ts';
import { FONT_FACES, formatFontFaces } from './font-faces.ts';
import { replaceUrls } from './replace-urls.ts';

/** These may name their file bare, as a spreadsheet's cell does. */
const LOGO = /^(?:logo|favicon)(?![a-z])|(?:Logo|Favicon)$/;
const IMAGE_FILE = /^[^"'()]+\.(?:svg|png|gif|jpe?g|webp|avif|ico)$/i;
const ELSEWHERE = /^(?:(?!resource:)[a-z][\w+.-]*:|[/#]|$)/i;

/** Whether a value is one file and nothing else. */
export const isOneUrl = (value: string): boolean => /^url\([^()]*\)$/.test(value);

/** The files that a skin's parameters name: logos, fonts and the like. Values hold tokens until the files are placed. */
export class SkinAssets {
  /** CSS, by parameter. */
  readonly values = new Map<string, string>();
  /** CSS, by the path of a token. */
  readonly tokens = new Map<string, string>();
  readonly fontFaces: Piece[] = [];
  /** Sheets build their own `url()` of these, so the parameter keeps its value, and only its variable changes. */
  readonly #bare = new Set<string>();
  readonly #pipeline: Pipeline;
  readonly #requests: ImageRequests;

  constructor(skin: Skin, pipeline: Pipeline, requests: ImageRequests) {
    this.#pipeline = pipeline;
    this.#requests = requests;
    for (const name of skin.parameterNames()) {
      const value = skin.get(name);
      // Most values are colours and sizes.
      if (value && value[0] !== '#' && (value.includes('(') || value.includes('.') || FONT_FACES.test(name)))
        pipeline.report.attempt(() => this.#add(name, value, skin.origin(name)?.valueAt));
    }
    for (const { path, asset, value, at } of skin.tokens.values()) {
      const css = asset
        ? `url(${addRequest(requests, asset.file, { kind: 'file', resource: asset })})`
        : replaceUrls(value, (url) => this.#token(path, url, at, false));
      if (css !== value) this.tokens.set(path, css);
    }
  }

  get isEmpty(): boolean {
    return !this.values.size && !this.tokens.size;
  }

  /** A filled sheet, with the files in the skin's values as they will be in the package. */
  inSheet(pieces: Piece[]): Piece[] {
    if (!this.values.size) return pieces;
    return pieces.map((piece) => {
      const text = piece.parameter && !this.#bare.has(piece.parameter) && this.values.get(piece.parameter);
      return text ? { ...piece, text } : piece;
    });
  }

  /** Writes the files. */
  async place(write: WriteFile): Promise<PlacedAssets & { files: string[] }> {
    const { files, link } = await this.#pipeline.images.place(
      [...this.values.values(), ...this.tokens.values()].join(),
      this.#requests,
      write,
    );
    const urls = new Map<string, string>();
    const linkAll = (values: Map<string, string>): Map<string, string> =>
      new Map(
        Array.from(values, ([name, value]) => {
          const linked = link(value, '');
          if (isOneUrl(value)) urls.set(name, /url\("?([^")]*)/.exec(linked)?.[1] ?? '');
          return [name, linked];
        }),
      );
    const [tokens, values] = [linkAll(this.tokens), linkAll(this.values)];
    for (const name of this.#bare) values.delete(name);
    return { values, tokens, urls, files };
  }

  #add(name: string, value: string, at: Position | undefined): void {
    const isFonts = FONT_FACES.test(name);
    const isBare = LOGO.test(name) && IMAGE_FILE.test(value);
    const written = isBare ? `url("${value.replaceAll('\\', '/')}")` : value.replace(/[;\s]+$/, '');
    const css = replaceUrls(written, (url) => this.#token(name, url, at, isFonts));
    if (isFonts) {
      const text = formatFontFaces(css, (problem, cure) => fault(`${name} ${problem}`, cure, locate(at)));
      this.fontFaces.push({ text, at });
    }
    if (css !== written || isBare) this.values.set(name, css);
    if (isBare) this.#bare.add(name);
  }

  #token(name: string, url: string, at: Position | undefined, isRequired: boolean): string | undefined {
    if (ELSEWHERE.test(url)) return undefined;
    const { finder, report, path } = this.#pipeline;
    const [, file = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
    const resource =
      finder.findFile(file, at) ?? finder.findFile(decodeUrl(file).replace(/^(?:\.\/)?s(?:kin|tyle)s\//, ''), at);
    if (resource) return addRequest(this.#requests, resource.file, { kind: 'file', resource }) + suffix;
    if (isRequired) throw finder.missingFile(file, locate(at));
    const near = path.nearestTo(file);
    const cure = near
      ? `Did you mean "${near}"?`
      : 'Put the file in skins/ or styles/, or start its URL with / or https:.';
    report.warn(`${name} names "${file}", which is under no search root, so it is not packaged.`, cure, locate(at));
    return undefined;
  }
}
