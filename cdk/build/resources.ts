import { extname, join, posix } from 'node:path';
import { contentHash, listFiles, readBytes } from '../../core/index.ts';
import type { ComponentModel, Library } from '../config/model.ts';
import type { Finder, Unit } from '../renderer/scope.ts';

/** In browser code, stands for the way from the file that it ends up in to the package's root. */
export const PACKAGE_ROOT = '__CDK_PACKAGE_ROOT__/';
export const SHEET = /\.(?:css|scss|xcss|ecss)$/;

const INLINE_LIMIT = 4096;
const IMAGE_TYPES: Record<string, string> = {
  '.svg': 'svg+xml',
  '.png': 'png',
  '.gif': 'gif',
  '.jpg': 'jpeg',
  '.jpeg': 'jpeg',
  '.webp': 'webp',
  '.avif': 'avif',
};

/** The files in a folder of the component and in the library's folder of that name, which the component's hide. */
export function filesFor({ sourceDir }: Library, { dir }: ComponentModel, folder: string): Map<string, string> {
  const folders = [join(sourceDir, folder), join(dir, folder)];
  return new Map(folders.flatMap((root) => listFiles(root).map((name) => [name, join(root, name)])));
}

/** Finds what `{{resource}}` names. Small images become data URLs; the others are added to `copies`. */
export function resourceFinder(
  library: Library,
  component: ComponentModel,
  target: Unit['target'],
  copies: Map<string, Uint8Array>,
): Finder<string> {
  const files = filesFor(library, component, 'resources');
  return {
    names: () => [...files.keys()].filter((name) => !SHEET.test(name)),
    find(name) {
      const file = files.get(posix.normalize(name));
      if (!file) return undefined;
      const [bytes, ending] = [readBytes(file), extname(name).toLowerCase()];
      if (IMAGE_TYPES[ending] && bytes.length <= (library.config.inlineLimit ?? INLINE_LIMIT)) {
        return JSON.stringify(`data:image/${IMAGE_TYPES[ending]};base64,${bytes.toString('base64')}`);
      }
      const path = `resources/${posix.parse(name).name.replace(/[^\w-]/g, '_')}-${contentHash(bytes)}${ending}`;
      copies.set(path, bytes);
      // Bundlers know this form, and copy the file.
      if (target === 'browser') return `new URL(${JSON.stringify(PACKAGE_ROOT + path)}, import.meta.url).href`;
      return `(context.base + ${JSON.stringify(path)})`;
    },
  };
}
