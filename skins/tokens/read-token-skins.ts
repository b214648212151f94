import { didYouMean, type Report, type Root } from '../../core/index.ts';
import { colorSchemeOf } from './color-scheme.ts';
import { openSources } from './formats/open-sources.ts';
import type { Choice, TokenSource } from './formats/token-source.ts';
import type { TokenParameter, TokenSkin, TokenSkinContent } from './model.ts';
import { permutationsOf } from './permutations.ts';
import type { TokenSettings } from './settings.ts';
import type { Layer } from './tree/layer.ts';
import { mergeLayers } from './tree/merge-layers.ts';
import { Evaluator } from './values/evaluator.ts';
import { Memory } from './values/memory.ts';
import { VariableNames } from './variable-names.ts';

/** The skins of every token source in a root. A source that cannot be read is reported, and the others are listed. */
export function readTokenSkins(root: Root, settings: TokenSettings | undefined, report: Report): TokenSkin[] {
  const failedBefore = report.failed;
  const sources = openSources(root, report);
  const settingsOf = new Map(Object.entries(settings ?? {}));
  const names = sources.map(({ name }) => name);
  for (const name of report.failed && !failedBefore ? [] : settingsOf.keys()) {
    const cure = didYouMean(name, names, "A source's name is that of its file or folder, without the ending.");
    if (!names.includes(name))
      report.error(`skin.tokens in package.json names "${name}", which is no token source.`, cure);
  }

  const skins = new Map<string, TokenSkin>();
  for (const source of sources) {
    const own = settingsOf.get(source.name) ?? {};
    const [variables, memory] = [new VariableNames(own, report), new Memory()];
    for (const [name, choice] of report.attempt(() => permutationsOf(source, own)) ?? []) {
      const twin = skins.get(name.toLowerCase());
      if (twin) {
        const message = `The skin "${name}" would be made twice: ${twin.at.source.file} gives "${twin.name}".`;
        report.error(
          message,
          'Rename a file or a context, or name the skins under skin.tokens in package.json.',
          source.node.location,
        );
        continue;
      }
      const saysScheme = ({ colorScheme }: Layer): boolean => colorScheme !== undefined;
      const said = source.allLayers.some(saysScheme) ? source.layers(choice).findLast(saysScheme) : undefined;
      const colorScheme =
        said?.colorScheme ?? colorSchemeOf([source.name, ...choice.values()]) ?? colorSchemeOf([name]);
      const read = (): TokenSkinContent => readSkin(source, choice, colorScheme, variables, memory);
      skins.set(name.toLowerCase(), { name, sourceName: source.name, colorScheme, at: source.node.position, read });
    }
  }
  return [...skins.values()];
}

function readSkin(
  source: TokenSource,
  choice: Choice,
  colorScheme: TokenSkin['colorScheme'],
  variables: VariableNames,
  memory: Memory,
): TokenSkinContent {
  const { files, node } = source;
  const tokens = new Evaluator(mergeLayers(source.layers(choice), files.report), variables, files, memory).all();
  const parameters = source.parameters?.(choice) ?? new Map<string, TokenParameter>();
  // A file that skin build wrote holds a whole skin, and needs no base.
  if (!parameters.has('gradientType')) {
    parameters.set('baseSkin', { value: colorScheme === 'dark' ? 'modernDark' : 'modernLight', at: node.position });
    if (colorScheme) parameters.set('colorScheme', { value: colorScheme, at: node.position });
  }
  for (const [name, { value }] of parameters) {
    // A token that was left out has had its warning.
    if (value.startsWith('&md.') && !tokens.has(value.slice(1))) parameters.delete(name);
  }
  return { tokens, parameters, files: [...files.names] };
}
