import { loadSkinRelease } from '../../release/lazy.ts';
import { diffCommand } from '../releasing/diff.ts';
import { publishCommand } from '../releasing/publish.ts';
import type { Releaser } from '../releasing/releaser.ts';

const releaser: Releaser = {
  example: '@acme/skin',
  diff: async (options) => (await loadSkinRelease()).diffSkins(options),
  publish: async (dir, options) => (await loadSkinRelease()).publishSkins(dir, options),
};

export const diff = diffCommand(releaser);
export const publish = publishCommand(releaser);
