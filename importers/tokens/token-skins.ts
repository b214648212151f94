import { basename } from 'node:path';
import { Report, type Source } from '../../core/index.ts';
import { readTokens, tokenSkinText } from '../../skins/index.ts';

/**
 * Skin files, by name, from design tokens. Each file that `skin build` wrote is a skin. Those of other tools make one
 * together, named after the first, since their aliases cross from file to file.
 */
export function tokenSkins(files: readonly Source[], report: Report): [name: string, text: string][] {
  const ours = files.filter((file) => new Report().attempt(() => readTokens(file).name) !== undefined);
  const others = files.filter((file) => !ours.includes(file));
  return [...ours.map((file) => [file]), ...(others.length ? [others] : [])].map((group) => {
    const skin = readTokens(...group);
    report.add(...skin.skipped);
    const stem = basename(group[0]?.file ?? '').replace(/(?:\.tokens)?(?:\.json)?$/i, '');
    return [skin.name ?? stem, tokenSkinText(skin)];
  });
}
