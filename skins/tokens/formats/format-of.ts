import { Report, type Root } from '../../../core/index.ts';
import { type Node, TokenFiles } from '../files/token-file.ts';
import { RESOLVER_ENDING } from '../find-sources.ts';
import { warnOfRepeats } from '../tree/merge-layers.ts';
import { readLayer } from '../tree/read-layer.ts';
import { holdsToken } from '../tree/read-token.ts';
import { figmaModeOf } from './figma-modes.ts';
import { isFigmaVariables } from './figma-variables.ts';
import { isMaterialTheme } from './material.ts';
import { exportedSkinOf } from './own-export.ts';
import { isResolver } from './resolver.ts';
import { saysItIsStudios, studioPartsOf } from './studio.ts';

export type TokenFormat = 'resolver' | 'skinsmith' | 'material' | 'figma-variables' | 'figma-mode' | 'studio' | 'plain';

/** Goes by what a file holds, since tools give their exports any name. */
export function formatOf(top: Node): TokenFormat | undefined {
  if (isResolver(top) || RESOLVER_ENDING.test(top.file.resource.name)) return 'resolver';
  if (exportedSkinOf(top) !== undefined) return 'skinsmith';
  if (isMaterialTheme(top)) return 'material';
  if (isFigmaVariables(top)) return 'figma-variables';
  if (figmaModeOf(top) !== undefined) return 'figma-mode';
  if (studioPartsOf(top)) return 'studio';
  return holdsToken(top.value) ? 'plain' : undefined;
}

export interface TokenFileFacts {
  format: TokenFormat;
  /** Whether only its aliases tell the format, so that it may be a plain file whose aliases lead to others. */
  isGuess: boolean;
  /** For a file that `skin build` wrote, its skin. */
  skin: string | undefined;
}

/** What a file is, if it can be read and holds tokens. Reports nothing. */
export function inspectTokenFile(root: Root, name: string): TokenFileFacts | undefined {
  const quiet = new Report();
  const top = quiet.attempt(() => new TokenFiles(root, quiet).open(name).top);
  const format = top && formatOf(top);
  return format && { format, isGuess: format === 'studio' && !saysItIsStudios(top), skin: exportedSkinOf(top) };
}

/** Warns where the tokens of one of these files replace those of an earlier one. */
export function warnOfRepeatsIn(root: Root, names: readonly string[], report: Report): void {
  const files = new TokenFiles(root, report);
  const layers = names.map((name) => readLayer(files.open(name).top, files));
  warnOfRepeats(layers, 'If the files are themes, make each a context of a modifier in the resolver.', report);
}
