import { type Diagnostic, displayPath, InputError, type Resource, Source } from '../core/index.ts';
import { parseColor, toHex } from '../gradients/index.ts';
import {
  kindOf,
  measureContrast,
  type RenderedSkin,
  readEntries,
  type Skin,
  STANDARD_GRADIENTS,
  STANDARD_PARAMETERS,
} from '../skins/index.ts';
import type { ParameterView, SkinView, ViewReply, ViewRequest } from './protocol.ts';
import type { SkinShelf } from './skin-shelf.ts';

/** What changes a skin most, so it is offered first. */
const MAIN = ['accentBackgroundColor', 'headerBackgroundColor', 'generalBackgroundColor', 'generalTextColor'];
const SETTINGS = new Map([
  ['gradientType', 'The finish of every gradient'],
  ['baseSkin', 'The skin that decides what this one does not set'],
]);

/** A skin as the studio shows it. Tells faults in the drafts from faults on disk. */
export async function viewSkin(shelf: SkinShelf, { skin, drafts }: ViewRequest): Promise<ViewReply> {
  const drafted = await orFaults(shelf.render(skin, drafts));
  if (!Array.isArray(drafted)) return { view: viewOf(drafted, shelf), faults: [], draftFaults: [] };
  const saved = drafts.length ? await orFaults(shelf.render(skin)) : drafted;
  if (Array.isArray(saved)) return { faults: saved, draftFaults: [] };
  return { view: viewOf(saved, shelf), faults: [], draftFaults: drafted };
}

/** The values in a skin file as it is on disk. */
export function savedValues({ file }: Resource, bytes: Uint8Array): Map<string, string> {
  return new Map(readEntries(Source.fromBytes(file, bytes)).map(({ key, value }) => [key, value]));
}

/** The errors among some diagnostics, with paths as the user would type them. */
export function faultsToShow(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ location, ...rest }) => ({
      ...rest,
      ...(location && { location: { ...location, file: displayPath(location.file) } }),
    }));
}

function orFaults(rendering: Promise<RenderedSkin>): Promise<RenderedSkin | Diagnostic[]> {
  return rendering.catch((error) => {
    if (error instanceof InputError) return faultsToShow(error.diagnostics);
    throw error;
  });
}

function viewOf({ skin, stylesheets }: RenderedSkin, shelf: SkinShelf): SkinView {
  return {
    name: skin.name,
    file: displayPath(shelf.require(skin.name).file),
    canSave: shelf.own.has(skin.name),
    css: stylesheets.get('css') ?? '',
    controlsCss: stylesheets.get('controls.css') ?? '',
    parameters: parametersOf(skin, shelf),
    contrast: measureContrast(skin, shelf.options.gradientTypes).map((pair) => ({
      ...pair,
      parameters: [
        pair.foreground,
        pair.background,
        ...(pair.gradient ? [STANDARD_GRADIENTS[pair.gradient].from] : []),
      ],
    })),
  };
}

function parametersOf(skin: Skin, shelf: SkinShelf): ParameterView[] {
  const resource = shelf.require(skin.name);
  const saved = savedValues(resource, resource.root.read(resource.name));
  const choices = new Map([
    ['gradientType', [...new Set(['plain', 'glass', 'plastic', ...Object.keys(shelf.options.gradientTypes ?? {})])]],
    ['baseSkin', shelf.list().flatMap(({ name }) => (name === skin.name ? [] : name))],
    ['colorScheme', ['light', 'dark']],
  ]);
  const names = new Set([...MAIN, ...SETTINGS.keys(), ...STANDARD_PARAMETERS.keys(), ...skin.parameterNames()]);
  return [...names].map((name) => {
    const standard = STANDARD_PARAMETERS.get(name);
    const base = name === 'baseSkin' ? undefined : skin.chain.slice(1).find(({ entries }) => entries.has(name));
    const value = skin.get(name) ?? '';
    const kind = kindOf(name);
    const color = !kind || kind === 'color' ? parseColor(value.replace(/[;\s]+$/, '')) : undefined;
    const offered = choices.get(name);
    return {
      name,
      group: MAIN.includes(name) || SETTINGS.has(name) ? 'Main' : (standard?.group ?? 'Other parameters'),
      description: standard?.description ?? SETTINGS.get(name) ?? '',
      isColor: kind === 'color' || color !== undefined,
      ...(offered && { choices: offered }),
      saved: saved.get(name) ?? null,
      inherited: base ? { from: base.name, text: base.entries.get(name)?.value ?? '' } : null,
      value,
      ...(color && { hex: toHex(color) }),
    };
  });
}
