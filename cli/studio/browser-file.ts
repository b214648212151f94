import { join } from 'node:path';
import { ownRoot } from '../../core/own-package.ts';
import { readBytes } from '../../core/source.ts';

/** A file of `browser/`, as the build bundled it. */
export const browserFile = (name: string): Uint8Array => readBytes(join(ownRoot, 'dist/studio', name));
