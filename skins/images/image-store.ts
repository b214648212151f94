import { posix } from 'node:path';
import { contentHash, type Resource, type SearchPath, type WriteFile } from '../../core/index.ts';
import { cssGradient, type EncodedImage, encodeImage } from '../../gradients/index.ts';
import { IMAGE_TOKEN, type ImageRequest, type ImageRequests } from './image-request.ts';
import { mediaTypeOf } from './media-type.ts';

export const IMAGE_FORMATS = ['png', 'webp', 'css'] as const;

export interface ImageChoices {
  /** How gradients are written; with `css`, icons are still PNG files. Default: png. */
  images?: (typeof IMAGE_FORMATS)[number] | undefined;
  /** Also make drawn images at twice the size, and use `NAME@2x.png` where it lies beside `NAME.png`. */
  retina?: boolean | undefined;
  /** Images of fewer bytes than this go into the CSS. Default: 0. */
  inlineLimit?: number | undefined;
}

/** Each entry of `urls` is a data URL, or a path in the output. */
type Made = { urls: string[] } | { css: string };

/** The images of one stylesheet, made and written. */
export interface PlacedImages {
  /** The paths in the output. */
  files: string[];
  /** Puts URLs where `css` has tokens. `prefix` leads from the stylesheet to the output's root. */
  link(css: string, prefix: string): string;
}

/** Makes each image once, however many skins ask for it, and names it by its content. */
export class ImageStore {
  readonly #path: SearchPath;
  readonly #choices: ImageChoices;
  readonly #made = new Map<string, Made>();
  readonly #written = new Set<string>();

  constructor(path: SearchPath, choices: ImageChoices) {
    this.#path = path;
    this.#choices = choices;
  }

  /** Makes the images whose tokens are in `css`, and writes those that are new. */
  async place(css: string, requests: ImageRequests, write: WriteFile): Promise<PlacedImages> {
    const wanted = new Map<string, Promise<Made> | Made>();
    for (const [, , inUrl, bare] of requests.size ? css.matchAll(IMAGE_TOKEN) : []) {
      const request = requests.get(inUrl ?? bare ?? '');
      const key = inUrl ?? `bare${bare}`;
      if (request && !wanted.has(key))
        wanted.set(key, this.#made.get(key) ?? this.#make(request, Boolean(inUrl), write));
    }
    // All must settle first: a failure may end the run, and nothing may write after that.
    await Promise.allSettled(wanted.values());
    const files = new Set<string>();
    for (const [key, pending] of wanted) {
      const made = await pending;
      this.#made.set(key, made);
      for (const url of 'urls' in made ? made.urls : []) if (!isInline(url)) files.add(url);
    }
    return { files: [...files], link: (text, prefix) => (wanted.size ? this.#link(text, prefix) : text) };
  }

  /** After these files have been deleted, an image that needs one is written again. */
  forget(files: ReadonlySet<string>): void {
    for (const file of files) this.#written.delete(file);
    for (const [key, made] of this.#made)
      if ('urls' in made && made.urls.some((url) => files.has(url))) this.#made.delete(key);
  }

  #link(css: string, prefix: string): string {
    return css.replace(IMAGE_TOKEN, (whole, _quote, inUrl?: string, bare?: string, query?: string) => {
      const made = this.#made.get(inUrl ?? `bare${bare}`);
      if (!made || 'css' in made) return made?.css ?? whole;
      const [single = '', double] = made.urls.map((url) => (isInline(url) ? url : prefix + url));
      // JSF's resource URLs have a query already, so sheets go on with `&`. A data URL can have none.
      if (bare) return query ? single + (isInline(single) ? '#' : '?') : single;
      return double ? `image-set(url(${single}) 1x, url(${double}) 2x)` : `url(${single})`;
    });
  }

  /** Where more than the token stands in `url(...)`, as in `font.eot?#iefix`, only a plain file will do. */
  async #make(request: ImageRequest, isWholeUrl: boolean, write: WriteFile): Promise<Made> {
    const { images = 'png', retina, inlineLimit = 0 } = this.#choices;
    const limit = isWholeUrl || inlineLimit === Number.POSITIVE_INFINITY ? inlineLimit : 0;
    const store = (stem: string, image: EncodedImage): string => this.#store(stem, image, limit, write);
    const isDoubled = retina && isWholeUrl;
    switch (request.kind) {
      case 'css':
        return request;
      case 'own':
        return { urls: [store('image', await request.make())] };
      case 'file': {
        const { resource } = request;
        const double =
          isDoubled && this.#path.findBeside(resource, posix.basename(resource.name).replace(/(\.\w+)?$/, '@2x$1'));
        return { urls: [resource, ...(double ? [double] : [])].map((file) => store(stemOf(file), this.#read(file))) };
      }
      case 'drawn': {
        const { description } = request;
        if (images === 'css' && description.kind === 'gradient' && isWholeUrl) return { css: cssGradient(description) };
        const format = images === 'webp' ? 'webp' : 'png';
        const sizes = await Promise.all(
          (isDoubled ? [1, 2] : [1]).map((scale) => encodeImage(description, { format, scale })),
        );
        return { urls: sizes.map((image) => store(description.kind, image)) };
      }
    }
  }

  #read(resource: Resource): EncodedImage {
    const extension = /\.(\w+)$/.exec(resource.name)?.[1]?.toLowerCase() ?? 'bin';
    return { bytes: this.#path.bytesOf(resource), extension };
  }

  #store(stem: string, { bytes, extension }: EncodedImage, inlineLimit: number, write: WriteFile): string {
    if (bytes.length < inlineLimit)
      return `data:${mediaTypeOf(extension)};base64,${Buffer.from(bytes).toString('base64')}`;
    const file = `images/${stem}-${contentHash(bytes)}.${extension}`;
    if (!this.#written.has(file)) write(file, bytes);
    this.#written.add(file);
    return file;
  }
}

/** The way from a file in the output to the output's root. */
export const rootFrom = (file: string): string => '../'.repeat(file.split('/').length - 1);

const isInline = (url: string): boolean => url.startsWith('data:');

/** Lower case and ASCII, so that the name needs no escaping in a URL and clashes on no file system. */
function stemOf({ name }: Resource): string {
  const stem = posix.parse(name).name.normalize('NFD').replace(/\p{M}/gu, '');
  return stem
    .toLowerCase()
    .replace(/[^a-z\d_]+/g, '-')
    .slice(0, 60);
}
