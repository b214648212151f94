import { didYouMean, fault, isReservedOnWindows, locate, type Position } from '../../core/index.ts';
import { attributesOf, type EncodedImage, encodeImage } from '../../gradients/index.ts';
import type { ImageRequest } from '../images/image-request.ts';
import { mappingOf } from '../images/resource-mappings.ts';
import type { Skin } from '../parameters/skin.ts';
import { type Entry, readEntries } from '../parameters/skin-file.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import { requestImage } from './request-image.ts';

/** Lists the images that pages name, and so need names that never change: `NAME.png=KEY{attribute=value}`. */
export const MARKUP_IMAGES_FILE = 'markup-images.properties';
export const MARKUP_IMAGES_VERSION = 1;

export const markupImagePath = (skin: string, name: string): string => `markup/${skin}/${name}`;

interface MarkupImage {
  name: string;
  /** Equal for equal images. */
  token: string;
  request: ImageRequest;
  at: Position;
}

const IMAGE = /^[^{}]*(?:\{(?:\s*\w+\s*=\s*[^\s{},=][^{},=]*(?:,|(?=\})))*\})?$/;
const FILE_NAME = /^\w[\w.-]{0,99}\.\w+$/;

const lists = new WeakMap<Pipeline, MarkupImages>();

export function markupImagesOf(pipeline: Pipeline): MarkupImages {
  const list = lists.get(pipeline) ?? new MarkupImages(pipeline);
  lists.set(pipeline, list);
  return list;
}

/** The list of one run, with the images that it has made so far. */
class MarkupImages {
  readonly #pipeline: Pipeline;
  readonly #made = new Map<string, EncodedImage>();
  #entries: Entry[] | undefined;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  /** What a skin's images are made from. Faults go to the run's report. */
  requests(skin: Skin): MarkupImage[] {
    const { report, finder } = this.#pipeline;
    this.#entries ??= report.attempt(() => this.#read()) ?? [];
    if (!this.#entries.length) return [];
    const filler = this.#pipeline.filler(skin, 'literal');
    return this.#entries.flatMap((entry) => {
      const { className: key, settings, at } = mappingOf(entry);
      const token = report.attempt(() => {
        if (!IMAGE.test(entry.value)) {
          throw fault(
            'What stands in the braces is not name=value.',
            'Write KEY{height=4, lineType=dashed}.',
            locate(at),
          );
        }
        const origin = finder.requireImage(key, at);
        if (origin.kind !== 'own') refuseUnknown(settings, origin.kind === 'file' ? [] : attributesOf(origin.key), at);
        const args = new Map([...settings].map(([name, text]) => [name, { pieces: [{ text, at }], at }]));
        return requestImage(key, args, at, filler);
      });
      const request = token && filler.images.get(token);
      return request ? { name: entry.key, token, request, at: entry.keyAt } : [];
    });
  }

  /** A skin's images, by their paths in the output. */
  async files(skin: Skin): Promise<[path: string, bytes: Uint8Array][]> {
    const made = await Promise.all(
      this.requests(skin).map(async (image): Promise<[string, Uint8Array][]> => {
        const bytes = await this.#pipeline.report.attemptAsync(() => this.#bytesOf(image));
        return bytes ? [[markupImagePath(skin.name, image.name), bytes]] : [];
      }),
    );
    return made.flat();
  }

  async #bytesOf({ name, token, request, at }: MarkupImage): Promise<Uint8Array | undefined> {
    if (request.kind === 'css') return undefined;
    if (request.kind === 'file') return this.#pipeline.path.bytesOf(request.resource);
    const format = name.endsWith('.webp') ? 'webp' : 'png';
    const image =
      this.#made.get(token + format) ??
      (await (request.kind === 'own' ? request.make() : encodeImage(request.description, { format })));
    this.#made.set(token + format, image);
    if (name.endsWith(`.${image.extension}`)) return image.bytes;
    const cure = `Call it ${name.replace(/\w+$/, image.extension)}.`;
    throw fault(`This image is a ${image.extension.toUpperCase()} file.`, cure, locate(at));
  }

  #read(): Entry[] {
    const { path, report } = this.#pipeline;
    const list = path.find(MARKUP_IMAGES_FILE);
    const taken = new Set<string>();
    return (list ? readEntries(path.sourceOf(list)) : []).filter(({ key, value, keyAt }) => {
      if (key === 'formatVersion') {
        if (value === String(MARKUP_IMAGES_VERSION)) return false;
        const message = `This list is in format ${value}, and this skinsmith reads format ${MARKUP_IMAGES_VERSION}.`;
        const cure = Number(value) > MARKUP_IMAGES_VERSION ? 'Upgrade skinsmith.' : `Write ${MARKUP_IMAGES_VERSION}.`;
        throw fault(message, cure, locate(keyAt));
      }
      if (!FILE_NAME.test(key) || isReservedOnWindows(key)) {
        report.error(`"${key}" cannot be the name of an image.`, 'Write a plain name such as plus.png.', locate(keyAt));
      } else if (taken.has(key.toLowerCase())) {
        report.error(`${key} is listed twice.`, 'Remove or rename one of the two.', locate(keyAt));
      } else return taken.add(key.toLowerCase());
      return false;
    });
  }
}

function refuseUnknown(settings: ReadonlyMap<string, string>, known: string[], at: Position): void {
  const unknown = [...settings.keys()].find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const cure = didYouMean(unknown, known, known.length ? `It takes ${known.join(', ')}.` : 'It takes none.');
  throw fault(`This image has no attribute "${unknown}".`, cure, locate(at));
}
