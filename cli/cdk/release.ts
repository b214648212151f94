import { loadLibraryRelease } from '../../release/lazy.ts';
import { diffCommand } from '../releasing/diff.ts';
import { publishCommand } from '../releasing/publish.ts';
import type { Releaser } from '../releasing/releaser.ts';

const releaser: Releaser = {
  example: '@acme/ui',
  diff: async (options) => (await loadLibraryRelease()).diffLibraries(options),
  publish: async (dir, options) => (await loadLibraryRelease()).publishLibrary(dir, options),
};

export const diff = diffCommand(releaser);
export const publish = publishCommand(releaser);
