import { diffCommand } from '../release/diff.ts';
import { publishCommand } from '../release/publish.ts';
import type { Releaser } from '../release/releaser.ts';

const load = () => import('../../cdk/release/release-library.ts');

const releaser: Releaser = {
  example: '@acme/ui',
  diff: async (options) => (await load()).diffLibraries(options),
  publish: async (dir, options) => (await load()).publishLibrary(dir, options),
};

export const diff = diffCommand(releaser);
export const publish = publishCommand(releaser);
