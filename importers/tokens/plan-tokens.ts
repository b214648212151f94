import { byCodeUnit, locate, type Report, type Root } from '../../core/index.ts';
import { parseColor } from '../../gradients/index.ts';
import {
  type DesignToken,
  formatEntry,
  readTokenSkins,
  type SkinConfig,
  sourceNameOf,
  type TokenSkin,
  warnOfRepeatsIn,
} from '../../skins/index.ts';
import { Arrangement, type Copy } from './arrange.ts';
import { guessParts } from './guess-parts.ts';
import type { TokenInput } from './inputs.ts';

export interface TokenPlan {
  /** The token files and what they name, by path in the project. */
  sources: Map<string, Uint8Array>;
  /** For each source, the skin file that says which token plays which part. */
  skinFiles: Map<string, string>;
  skins: string[];
  /** What the project needs beside the files: the sources' settings, and the pairs. */
  config: Pick<SkinConfig, 'tokens' | 'pairs'>;
}

/** Reads every skin of the tokens as a build will. Throws an InputError if one would not build. */
export function planTokens(
  inputs: readonly TokenInput[],
  report: Report,
  hasSkinFile = (_path: string): boolean => false,
): TokenPlan {
  const { copies, merged, themed } = new Arrangement(inputs);
  if (themed) {
    const message = `The files of ${themed} make a light and a dark skin: a guess, by their names.`;
    report.warn(message, `If a file belongs elsewhere, move it in skins/${themed}.resolver.json.`);
  }
  const settings = settingsOf(inputs, copies);
  const skins = readTokenSkins(rootOf(copies), settings, report);
  if (!skins.length && !report.failed)
    report.error(
      'There is no token file to import.',
      'Tokens are read from JSON and JSON5: save them as one of these.',
    );
  report.attempt(() => warnOfRepeatsIn(rootOf(copies), merged, report));
  const skinFiles = new Map<string, string>();
  for (const name of new Set(skins.map(({ sourceName }) => sourceName))) {
    const path = `skins/${name}.skin.properties`;
    const tokens = report.attempt(() =>
      tokensOfAll(
        skins.filter(({ sourceName }) => sourceName === name),
        report,
      ),
    );
    if (tokens && !hasSkinFile(path)) skinFiles.set(path, skinFileFor(name, tokens, report));
  }
  report.throwIfFailed();
  const sources = new Map([...copies].map(([name, { bytes }]) => [`skins/${name}`, bytes]));
  const pairs = pairsOf(skins);
  const config = { ...(settings && { tokens: settings }), ...(pairs && { pairs }) };
  return { sources, skinFiles, skins: skins.map(({ name }) => name).sort(byCodeUnit), config };
}

function settingsOf(inputs: readonly TokenInput[], copies: ReadonlyMap<string, Copy>): SkinConfig['tokens'] {
  const entries = [...copies].flatMap(([name, { from }]) => {
    const { settings = {} } = inputs.find(({ files }) => files.some(({ file }) => file === from)) ?? {};
    const [top = '', ...below] = name.split('/');
    return Object.keys(settings).length ? [[below.length ? top : sourceNameOf(top), settings] as const] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** A source whose only skins are a light and a dark one is also a pair, under its own name. */
function pairsOf(skins: readonly TokenSkin[]): SkinConfig['pairs'] {
  const entries = [...new Set(skins.map(({ sourceName }) => sourceName))].flatMap((source) => {
    const own = skins.filter(({ sourceName }) => sourceName === source);
    const [light, dark] = ['light', 'dark'].map((side) => own.find(({ colorScheme }) => colorScheme === side)?.name);
    const isFree = !skins.some(({ name }) => name.toLowerCase() === source.toLowerCase());
    return own.length === 2 && light && dark && isFree ? [[source, { light, dark }] as const] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** The tokens that all these skins have, or nothing where the format itself says which plays which part. */
function tokensOfAll(skins: readonly TokenSkin[], report: Report): DesignToken[] | undefined {
  let shared: DesignToken[] | undefined;
  let hasParts = false;
  for (const skin of skins) {
    const { tokens, parameters } = skin.read();
    hasParts ||= parameters.has('seedColor') || parameters.has('gradientType');
    if (!tokens.size && !hasParts)
      report.error(`No token of ${skin.name} can be used.`, 'See the warnings.', locate(skin.at));
    // A colour that is translucent in any skin cannot be the seed.
    shared = (shared ?? [...tokens.values()]).flatMap((token) => {
      const here = tokens.get(token.path);
      if (!here || here.type !== token.type) return [];
      return here.type === 'color' && parseColor(here.value)?.alpha !== 1 ? here : token;
    });
  }
  return hasParts ? undefined : shared;
}

function skinFileFor(name: string, tokens: readonly DesignToken[], report: Report): string {
  const guesses = guessParts(tokens);
  for (const [parameter, { path, at }] of guesses) {
    const cure = `If another token plays that part, change the line in skins/${name}.skin.properties.`;
    report.warn(`${parameter} follows the token "${path}": a guess, by its name.`, cure, locate(at));
  }
  const example = tokens.find(({ type }) => type === 'color')?.path ?? 'color.brand';
  return [
    `# Which token plays which part in the skins of ${name}. &PATH follows a token.`,
    ...(guesses.size ? ['# The import guessed these by their names.'] : []),
    ...[...guesses].map(([parameter, { path }]) => formatEntry(parameter, `&${path}`)),
    ...(guesses.has('seedColor')
      ? []
      : [
          "# To derive the components' colours from your brand's, name its token:",
          `# ${formatEntry('seedColor', `&${example}`)}`,
        ]),
    '',
  ].join('\n');
}

/** The copies as they will lie in `skins/`. Messages name the files that they came from. */
function rootOf(copies: ReadonlyMap<string, Copy>): Root {
  const list = (folder: string): string[] =>
    [...copies.keys()].filter((name) => !folder || name.startsWith(`${folder}/`)).sort(byCodeUnit);
  return {
    find: (name) => (copies.has(name) ? name : undefined),
    read: (name) => copies.get(name)?.bytes ?? new Uint8Array(),
    list,
    entries: (folder) => [
      ...new Set(list(folder).map((name) => name.slice(folder ? folder.length + 1 : 0).replace(/\/.*/s, ''))),
    ],
    pathOf: (name) => copies.get(name)?.from ?? `skins/${name}`,
  };
}
