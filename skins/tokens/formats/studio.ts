import { didYouMean } from '../../../core/index.ts';
import { isObject, objectOf, shown, textOf } from '../files/json.ts';
import type { Node, TokenFiles } from '../files/token-file.ts';
import { warnOfRepeats } from '../tree/merge-layers.ts';
import { readLayer } from '../tree/read-layer.ts';
import { isToken } from '../tree/read-token.ts';
import { lowerKebab } from '../variable-names.ts';
import { fixedContent, type Modifier, type TokenContent } from './token-source.ts';

/** What Tokens Studio saves, in one file or as a folder. */
export interface StudioParts {
  sets: Map<string, Node>;
  themes: Node | undefined;
  metadata: Node | undefined;
}

/** The parts of a single file, if it is Tokens Studio's. */
export function studioPartsOf(top: Node): StudioParts | undefined {
  if (!saysItIsStudios(top) && !aliasesSkipSets(top)) return undefined;
  const sets = new Map(top.members().filter(([name, set]) => !name.startsWith('$') && isObject(set.value)));
  return { sets, themes: top.get('$themes'), metadata: top.get('$metadata') };
}

export function saysItIsStudios(top: Node): boolean {
  const given = objectOf(top.value);
  return '$themes' in given || 'tokenSetOrder' in objectOf(given.$metadata);
}

/** Older exports have sets at the top and nothing that says so, but that no alias names one. */
function aliasesSkipSets(top: Node): boolean {
  const sets = top.members().map(([, set]) => set);
  let found = false;
  for (const [, path = ''] of top.file.source.text.matchAll(/["'\s(]\{([^{}"':\n]+)\}/g)) {
    const steps = path.replace(/\.value$/, '').split('.');
    if (top.get(...steps).value !== undefined) return false;
    const targets = sets.map((set) => set.get(...steps).value).filter(isToken);
    // button.color.primary may well follow color.primary of another file, but never itself.
    if (targets.some((target) => JSON.stringify(target).includes(`{${path}}`))) return false;
    found ||= targets.length > 0;
  }
  return found && !sets.some(({ value }) => isToken(value));
}

export function readStudio({ sets, themes, metadata }: StudioParts, files: TokenFiles): TokenContent {
  const listed = metadata?.get('tokenSetOrder').members() ?? [];
  const order = new Set([...listed.flatMap(([, name]) => textOf(name.value) ?? []), ...sets.keys()]);
  const ordered = [...order].flatMap((name) => {
    const node = sets.get(name);
    return node ? [{ name, node }] : [];
  });
  if (themes?.value !== undefined && !Array.isArray(themes.value)) {
    throw themes.fault('"$themes" must be a list.', 'Export the tokens from Tokens Studio again.');
  }
  const groups = readThemes(themes?.members().map(([, theme]) => theme) ?? [], sets, files);
  if (!groups.length) {
    const layers = ordered.map(({ node }) => readLayer(node, files));
    warnOfRepeats(layers, 'For a skin from each set, make themes of them in Tokens Studio.', files.report);
    return fixedContent(layers);
  }

  const used = new Set(
    groups.flatMap(({ themes }) => [...themes.values()].flatMap((statuses) => [...statuses.keys()])),
  );
  const layers = ordered.flatMap(({ name, node }) => {
    if (used.has(name)) return [{ name, layer: readLayer(node, files) }];
    files.report.warn(
      `No theme uses the set "${name}", so its tokens are in no skin.`,
      'Enable it in a theme.',
      node.location,
    );
    return [];
  });
  return {
    modifiers: groups,
    allLayers: layers.map(({ layer }) => layer),
    layers(choice) {
      const chosen = groups.map(({ name, themes }) => themes.get(choice.get(name) ?? ''));
      const has = (name: string, status: string): boolean => chosen.some((theme) => theme?.get(name) === status);
      const sources = layers.filter(({ name }) => has(name, 'source') && !has(name, 'enabled'));
      return [...sources, ...layers.filter(({ name }) => has(name, 'enabled'))].map(({ layer }) => layer);
    },
  };
}

interface ThemeGroup extends Modifier {
  /** For each theme, the status of each set that it uses. */
  themes: Map<string, Map<string, string>>;
}

function readThemes(themes: Node[], sets: StudioParts['sets'], files: TokenFiles): ThemeGroup[] {
  const groups = new Map<string, ThemeGroup>();
  for (const theme of themes) {
    const context = lowerKebab(textOf(theme.get('name').value) ?? '');
    const name = lowerKebab(textOf(theme.get('group').value) ?? '') || 'theme';
    const group: ThemeGroup = groups.get(name) ?? { name, contexts: [], themes: new Map(), node: theme };
    if (!context || group.themes.has(context)) {
      const message = context ? `Two themes of one group are called "${context}".` : 'This theme has no name.';
      throw theme.get('name').fault(message, 'Give each theme a name of its own, with a letter or a digit in it.');
    }
    group.contexts.push(context);
    group.themes.set(context, statusesOf(theme.get('selectedTokenSets'), sets, files));
    groups.set(name, group);
  }
  return [...groups.values()];
}

function statusesOf(selected: Node, sets: StudioParts['sets'], { report }: TokenFiles): Map<string, string> {
  const statuses = new Map<string, string>();
  for (const [set, { value: status, location }] of selected.members()) {
    if (status === 'disabled') continue;
    if (status !== 'enabled' && status !== 'source') {
      report.warn(
        `The set "${set}" is left out: it is ${shown(status)}.`,
        'Write "enabled", "source" or "disabled".',
        location,
      );
    } else if (sets.has(set)) statuses.set(set, status);
    else
      report.warn(
        `A theme uses the set "${set}", which does not exist.`,
        didYouMean(set, sets.keys(), 'Export it too.'),
        location,
      );
  }
  return statuses;
}
