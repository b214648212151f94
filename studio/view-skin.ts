import { type Diagnostic, displayPath, InputError } from '../core/index.ts';
import { measureContrast, type Output, type Skin, STANDARD_GRADIENTS } from '../skins/index.ts';
import type { SkinView, ViewReply, ViewRequest } from './protocol.ts';
import { openSaved } from './saved-skin.ts';
import type { ShownSkin, SkinShelf } from './skin-shelf.ts';
import { parameterViews } from './view-parameters.ts';

/** A skin as the studio shows it. Tells faults in the drafts from faults on disk. */
export async function viewSkin(shelf: SkinShelf, request: ViewRequest, bridge?: Output): Promise<ViewReply> {
  const { skin, drafts, dark } = request;
  const view = async (shown: ShownSkin, applied: ViewRequest['drafts']): Promise<SkinView> => {
    if (!bridge) return viewOf(shown, shelf);
    // The parameters stay those that the project builds with.
    const { stylesheets } = await shelf.render(skin, { drafts: applied, dark, bridge });
    return { ...viewOf(shown, shelf), bridge: bridge.name, css: stylesheets.get('css') ?? '', controlsCss: '' };
  };
  const drafted = await orFaults(shelf.render(skin, { drafts, dark }));
  if (!Array.isArray(drafted)) return { view: await view(drafted, drafts), faults: [], draftFaults: [] };
  const saved = drafts.length ? await orFaults(shelf.render(skin, { dark })) : drafted;
  if (Array.isArray(saved)) return { faults: saved, draftFaults: [] };
  return { view: await view(saved, []), faults: [], draftFaults: drafted };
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

export const schemeOf = (skin: Skin): SkinView['scheme'] =>
  /^(?:only )?dark(?: only)?$/i.test(skin.get('colorScheme') ?? '') ? 'dark' : 'light';

function orFaults(rendering: Promise<ShownSkin>): Promise<ShownSkin | Diagnostic[]> {
  return rendering.catch((error) => {
    if (error instanceof InputError) return faultsToShow(error.diagnostics);
    throw error;
  });
}

function viewOf({ skin, stylesheets, side }: ShownSkin, shelf: SkinShelf): SkinView {
  const saved = openSaved(shelf.require(skin.name));
  return {
    name: skin.name,
    file: displayPath(saved.file),
    canSave: shelf.own.has(skin.name),
    hasSeed: skin.get('seedColor') !== undefined,
    scheme: schemeOf(skin),
    ...(side && { side }),
    css: stylesheets.get('css') ?? '',
    controlsCss: stylesheets.get('controls.css') ?? '',
    parameters: parameterViews(skin, side, saved, shelf),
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
