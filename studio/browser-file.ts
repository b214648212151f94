import { join } from 'node:path';
import { ownRoot, readBytes } from '../core/index.ts';

/** A file of `browser/`, as the build bundled it. */
export const browserFile = (name: string): Uint8Array => readBytes(join(ownRoot, 'dist/studio', name));
