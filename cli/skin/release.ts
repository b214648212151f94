import { diffCommand } from '../release/diff.ts';
import { publishCommand } from '../release/publish.ts';
import type { Releaser } from '../release/releaser.ts';

const load = () => import('../../skins/release/release-skins.ts');

const releaser: Releaser = {
  example: '@acme/skin',
  diff: async (options) => (await load()).diffSkins(options),
  publish: async (dir, options) => (await load()).publishSkins(dir, options),
};

export const diff = diffCommand(releaser);
export const publish = publishCommand(releaser);
