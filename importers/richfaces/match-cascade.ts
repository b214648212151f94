import type { Skin } from '../../skins/index.ts';
import type { Draft } from './draft.ts';
import { setEntries } from './mend-skin.ts';
import type { Settings } from './settings.ts';
import { componentSheets } from './stock.ts';

/** The built-in skins' extended sheets go with our standard controls, not with RichFaces' cascade. */
const OUR_OWN = /^resource:\/+skinsmith\//;

const dropsComponents = (skin: Skin): boolean => skin.get('loadStyleSheets')?.toLowerCase() === 'false';

/** Edits the skins where a build would otherwise load other sheets than RichFaces did, or in another order. */
export function matchCascade(draft: Draft, skins: readonly Skin[], pageSheets: string[], settings: Settings): void {
  const change = ({ name }: Skin, values: [key: string, value: string][], reason: string): void =>
    setEntries(draft.skins.copyOf(`${name}.skin.properties`), values, reason);
  const { config } = draft;
  const { extended: loadsExtended } = settings.controls;
  const extendedOf = (skin: Skin): string[] =>
    [skin.get('extendedStyleSheet') ?? []].flat().filter((path) => !OUR_OWN.test(path));
  const late = pageSheets.filter((name) => config.sheets?.includes(name));
  const movesExtended = loadsExtended && skins.some((skin) => extendedOf(skin).length);
  // "sheets" come before a skin's own sheet, and loadStyleSheets=false drops them. Neither was so for a page's sheets.
  const movesLate = late.length > 0 && skins.some((skin) => skin.get('generalStyleSheet') || dropsComponents(skin));

  if (movesExtended || movesLate) {
    config.sheets = config.sheets?.filter((name) => !late.includes(name));
    // Every skin gets the line, so that none inherits another's.
    for (const skin of skins) {
      const extended = loadsExtended ? extendedOf(skin) : [];
      const paths = [skin.get('generalStyleSheet') ?? [], extended, late.map((name) => `resource:///${name}`)].flat();
      const values: [string, string][] = [['generalStyleSheet', paths.join(', ')]];
      if (extended.length) values.push(['extendedStyleSheet', '']);
      change(
        skin,
        values,
        "The order in which RichFaces loads them: the general sheet, the extended one, the pages' own.",
      );
    }
  }
  const hasVersion4Sheets = componentSheets(config.sheets ?? [], 4).length > 0;
  for (const skin of skins) {
    if (!loadsExtended && skin.get('extendedStyleSheet')) {
      change(
        skin,
        [['extendedStyleSheet', '']],
        'At CONTROL_SKINNING_LEVEL basic, RichFaces does not load this sheet.',
      );
    }
    if ((settings.strategy?.value === 'ALL' || hasVersion4Sheets) && dropsComponents(skin)) {
      change(skin, [['loadStyleSheets', '']], 'RichFaces ignores this in version 4, and under the strategy ALL.');
    }
  }
  draft.commit();
}

/** A build would take `color-scheme: light` from our own DEFAULT, where RichFaces leaves it to the page. */
export function leaveColorScheme(draft: Draft, skins: readonly Skin[]): void {
  const bases = skins.filter((skin) => !skin.entry('colorScheme')).flatMap((skin) => draft.furthestBaseOf(skin) ?? []);
  for (const copy of new Set(bases)) setEntries(copy, [['colorScheme', '']], 'RichFaces leaves this to the page.');
  draft.commit();
}
