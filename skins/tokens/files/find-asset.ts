import { posix } from 'node:path';
import { findIn, type Resource } from '../../../core/index.ts';

/**
 * The file that a token names: from the token's own folder, or from one above it as far as `top`, since Style
 * Dictionary's paths start at the repository's.
 */
export function findAsset({ root, name }: Resource, path: string, top = '.'): Resource | undefined {
  for (let folder = posix.dirname(name); ; folder = posix.dirname(folder)) {
    const found = findIn(root, posix.join(folder, path.replaceAll('\\', '/')));
    if (found || folder === top || folder === '.') return found;
  }
}
